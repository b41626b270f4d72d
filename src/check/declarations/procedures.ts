// The headers of SUBs and FUNCTIONs, which are read before any body so that calls may come first.

import type { Variable } from "../../ir/tree/nodes.ts";
import type { Type } from "../../ir/types.ts";
import { asWritten, type Header } from "../../syntax/tree.ts";
import type { Context, Signature } from "../context.ts";
import { isBuiltinStatement } from "../keywords.ts";
import { warnIfHidesResult } from "../mistakes/names.ts";
import type { Scope } from "../names/scope.ts";
import { declaredType } from "../names/type-names.ts";
import { refuseReservedName } from "../names/variables.ts";

function addParameter(context: Context, scope: Scope, { target, type, byValue }: Header["parameters"][number]): void {
  const [name, member] = target.parts;
  if (member) context.fail(member, "bad-declaration", "A parameter is a plain name.");
  if (byValue)
    context.fail(name, "bad-declaration", "BYVAL is only for DECLARE LIBRARY.", {
      hint: "To pass a copy, put brackets round the argument.",
    });
  refuseReservedName(context, name);
  warnIfHidesResult(context, scope, name);
  const element = declaredType(context, name, type);
  const isArray = name.args !== undefined;
  if (scope.find(name.key, isArray, element))
    context.fail(name, "duplicate-name", `There are two parameters named ${name.spelling}.`);
  // A fixed-length parameter takes whatever string it is given, as in QB64-PE.
  const scalar: Type = element.kind === "fixedString" ? { kind: "string" } : element;
  const variable: Variable = {
    name: asWritten(name),
    type: isArray ? { kind: "dynamicArray", element } : scalar,
    lifetime: "call",
    byReference: true,
  };
  if (!isArray && element.kind === "fixedString")
    context.fixedParameters.set(variable, { length: element.length, isPointedAt: false });
  scope.procedure.parameters.push(variable);
  scope.add(name.key, { variable, location: context.locate(name), declared: true }, type !== undefined);
  context.noteDefinition({ kind: "parameter", entity: variable, scope }, name);
}

/** QB64-PE calls a SUB of this name as it draws each frame. */
export const FRAME_HANDLER = "_GL";

export const isFrameHandler = ({ name, isFunction }: Header): boolean => !isFunction && name.key === FRAME_HANDLER;

export function declareProcedure(context: Context, header: Header, scope: Scope): Signature {
  const { name, isFunction } = header;
  const table = isFunction ? context.functions : context.subs;
  const earlier = table.get(name.key);
  if (earlier) {
    const notes = [{ location: earlier.location, message: "the first is here" }];
    context.fail(name, "duplicate-name", `There are two ${earlier.scope.kind}s named ${name.spelling}.`, { notes });
  }
  if (isFrameHandler(header)) {
    if (header.parameters.length > 0)
      context.fail(name, "bad-declaration", "SUB _GL is called for each frame, so it has no parameters.");
  } else if (isFunction || name.key.startsWith("_")) refuseReservedName(context, name);
  if (!isFunction && isBuiltinStatement(name.key))
    context.fail(name, "reserved-name", `${name.key} is a keyword, so it cannot be used as a name.`);
  if (!isFunction && (name.suffix || header.type))
    context.fail(name, "bad-declaration", "A SUB has no result, so it has no type.");

  if (header.isDef && !name.key.startsWith("FN"))
    context.fail(name, "bad-declaration", "The name after DEF must start with FN.");

  scope.seesMain = header.isDef ?? false;
  const { procedure } = scope;
  if (isFunction) {
    const type = declaredType(context, name, header.type);
    if (type.kind === "record")
      context.fail(header.type!, "bad-declaration", "A FUNCTION cannot return a TYPE.", {
        hint: "Pass the record as a parameter.",
      });
    procedure.result = { name: procedure.name, type, lifetime: "call" };
  }
  for (const parameter of header.parameters) addParameter(context, scope, parameter);
  const signature = { procedure, scope, location: context.locate(name) };
  table.set(name.key, signature);
  context.noteDefinition({ kind: isFunction ? "function" : "sub", entity: signature }, name);
  return signature;
}
