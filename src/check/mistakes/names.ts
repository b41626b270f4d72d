// Warns of names that QB64-PE refuses, and that here make a variable which was not the one meant.

import { isArray } from "../../ir/types.ts";
import { asWritten, type Name, type ReferencePart } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { Scope } from "../names/scope.ts";
import { findVariable } from "../names/variables.ts";

/** Warns if a variable or a parameter that is being declared in a FUNCTION has the FUNCTION's name. */
export function warnIfHidesResult(context: Context, scope: Scope, name: Name): void {
  const { procedure, kind } = scope;
  if (kind !== "FUNCTION" || procedure.name.replace(/[^\w.].*/, "").toUpperCase() !== name.key) return;
  context.diagnostics.warn(
    context.locate(name),
    "hidden-result",
    `${asWritten(name)} is the name of this FUNCTION, so assigning to this variable does not set the result.`,
    { hint: "Give the variable another name, or take it out. The result's type comes from the FUNCTION's suffix." },
  );
}

/** Warns if a new variable `a.b` was probably meant as `a(i).b`. */
export function warnOfMissingSubscript(context: Context, name: ReferencePart): void {
  const dot = name.key.indexOf(".");
  if (dot < 0) return;
  const type = findVariable(context, { ...name, key: name.key.slice(0, dot), suffix: "" }, true)?.variable.type;
  if (!type || !isArray(type) || type.element.kind !== "record") return;
  const [array, member] = [name.spelling.slice(0, dot), asWritten(name).slice(dot)];
  context.diagnostics.warn(
    context.locate(name),
    "missing-subscript",
    `${array} is an array, so with no subscript ${asWritten(name)} is a separate variable and not a member.`,
    { hint: `Say which element, as in ${array}(1)${member}.` },
  );
}
