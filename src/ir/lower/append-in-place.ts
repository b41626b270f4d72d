// `a$ = a$ + x` adds to the variable's own buffer instead of building a new string.

import { addressOf, join, perform } from "../tree/build.ts";
import type { Action, Expression, Place, Program } from "../tree/nodes.ts";
import { invokes, isComputed, rewriteProgram } from "../tree/walk.ts";

/** True only if both give the same value and neither has an effect. */
function sameValue(a: Expression, b: Expression): boolean {
  if (a.type !== b.type) return false;
  if ((a.kind === "integer" || a.kind === "float") && a.kind === b.kind) return a.value === b.value;
  if (a.kind === "load" && b.kind === "load") return samePlace(a.place, b.place);
  if (a.kind === "convert" && b.kind === "convert") return sameValue(a.operand, b.operand);
  if (a.kind !== "binary" || b.kind !== "binary") return false;
  return a.operation === b.operation && sameValue(a.left, b.left) && sameValue(a.right, b.right);
}

function samePlace(a: Place, b: Place): boolean {
  if (a.kind === "variable" && b.kind === "variable") return a.variable === b.variable;
  if (a.kind === "member" && b.kind === "member") return a.offset === b.offset && samePlace(a.record, b.record);
  if (a.kind !== "element" || b.kind !== "element") return false;
  return (
    samePlace(a.array, b.array) && a.subscripts.every((subscript, index) => sameValue(subscript, b.subscripts[index]))
  );
}

function asAppend(action: Action): Action {
  const { value } = action;
  if (action.kind !== "assign" || action.target.type.kind !== "string" || value.kind !== "join") return action;
  const [first, ...rest] = value.parts;
  if (first.kind !== "load" || !samePlace(first.place, action.target)) return action;
  // A variable is read after any FUNCTION in the other parts has run, but an element is found before them too.
  if (invokes(value) && isComputed(action.target)) return action;
  return perform("appendString", addressOf(action.target, "write"), join(...rest));
}

export function appendsToVariable(node: Expression): boolean {
  if (node.kind === "sequence") return appendsToVariable(node.value);
  const target = node.kind === "call" && node.name === "appendString" ? node.args[0] : undefined;
  return target?.kind === "address" && !isComputed(target.place);
}

export function appendInPlace(program: Program): void {
  rewriteProgram(program, { action: asAppend });
}
