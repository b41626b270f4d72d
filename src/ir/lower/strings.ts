// Lowers joining and comparing strings.

import { constant, int, type Value } from "../graph/values.ts";
import type { Expression, Relation } from "../tree/nodes.ts";
import { lowerComparison } from "./arithmetic.ts";
import { lowerExpression } from "./expressions.ts";
import { isCharacter } from "./known-calls.ts";
import type { Lowering } from "./lowering.ts";

/** One allocation for the whole chain, then one copy of each part. */
export function lowerJoin(into: Lowering, nodes: Expression[]): Value {
  const parts = nodes.map((node) => lowerExpression(into, node));
  const known = parts.reduce((total, part) => total + (part.op === "text" ? part.detail.length : 0), 0);
  let length = constant("i64", known);
  for (const part of parts) if (part.op !== "text") length = into.binary("add", length, into.binary("shr_u", part, 32));
  const start = into.callRuntime("beginJoin", [length]);
  parts.reduce((next, part) => into.callRuntime("placePart", [next, part]), start as Value);
  return into.pure("view", "i64", start, into.pure("wrap", "i32", length));
}

export function lowerStringComparison(into: Lowering, relation: Relation, left: Expression, right: Expression): Value {
  const againstZero = (order: Value): Value => lowerComparison(into, "i32", relation, order, int(0));
  const subject = lowerExpression(into, left);
  if (right.kind === "text" && right.value.length === 0) return againstZero(into.pure("length", "i32", subject));
  const byte = right.kind === "text" && right.value.length === 1 ? int(right.value.charCodeAt(0)) : undefined;
  const operands = [subject, byte ?? lowerExpression(into, right)];
  if (relation !== "=" && relation !== "<>")
    return againstZero(into.callRuntime(byte ? "orderAgainstByte" : "orderStrings", operands));
  const general = [left, right].some(isCharacter) ? "charactersEqual" : "stringsEqual";
  const equal = into.callRuntime(byte ? "equalsByte" : general, operands);
  return relation === "=" ? equal : into.compare("eq", equal, 0);
}
