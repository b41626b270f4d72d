// Checks that a value is of the kind that its use needs, and converts it.

import { addressOf, binary, compare, constant, convert, convertForStore, load, unary } from "../../ir/tree/build.ts";
import type { Expression, Place } from "../../ir/tree/nodes.ts";
import { isFloatValue, isNumber, isText, type NumberType, type ValueType } from "../../ir/types.ts";
import type { Context, Value } from "../context.ts";
import { MEM } from "../declarations/mem-type.ts";
import { describe } from "../message-phrases.ts";

export type NumberValue = Value & { type: NumberType };

/** QB64-PE reads an element of a _BIT array into 64 bits, and computes with those. */
function valueIn(place: Place): Expression {
  const { kind, type } = place;
  const isBitElement = kind === "element" && type.kind === "integer" && type.family === "bit";
  return isBitElement ? convert(load(place), type.signed ? "i64" : "u64") : load(place);
}

export function valueOfPlace(place: Place, at: number): Value {
  const isScalar = isNumber(place.type) || isText(place.type);
  return { type: place.type, expression: isScalar ? valueIn(place) : addressOf(place, "read"), place, at };
}

export function requireNumber(context: Context, value: Value): NumberValue {
  if (isNumber(value.type)) return value as NumberValue;
  const hint = isText(value.type) ? "VAL turns a string into a number." : undefined;
  context.fail(value, "type-mismatch", `A number is needed here, not ${describe(value.type)}.`, { hint });
}

export function toText(context: Context, value: Value): Expression {
  if (isText(value.type)) return value.expression;
  const hint = isNumber(value.type) ? "STR$ turns a number into a string." : undefined;
  context.fail(value, "type-mismatch", `A string is needed here, not ${describe(value.type)}.`, { hint });
}

export function toNumber(context: Context, value: Value, type: NumberType): Expression {
  return convertForStore(requireNumber(context, value).expression, type);
}

/** The value in the type that it is said to have, which is how it is printed. */
export const asShown = (value: NumberValue): Expression => convertForStore(value.expression, value.type);

export const toDouble = (value: NumberValue): Expression => convert(value.expression, "f64");

/** Rounds a float; an integer stays as it is. */
export function toWhole({ expression }: NumberValue): Expression {
  return isFloatValue(expression.type) ? convert(expression, "i64") : expression;
}

const RANKS: ValueType[] = ["i32", "u32", "i64", "u64", "f32", "f64", "f80"];

/** The type in which C++ would combine the operands. */
export function commonType(...operands: Expression[]): ValueType {
  return RANKS[Math.max(...operands.map(({ type }) => RANKS.indexOf(type)))];
}

export function unify(left: Expression, right: Expression): [Expression, Expression] {
  const type = commonType(left, right);
  return [convert(left, type), convert(right, type)];
}

/** Turns a flag, which is 1 or 0, into BASIC's truth value, which is -1 or 0. */
export const fromFlag = (flag: Expression): Expression => unary("negate", flag);

/** If a truth value is built only from comparisons, gives it as a flag of 1 or 0, which saves testing it again. */
function flagOf(node: Expression): Expression | undefined {
  if (node.kind === "unary" && node.operation === "negate" && node.operand.kind === "compare") return node.operand;
  if (node.kind !== "binary" || !["and", "or", "xor"].includes(node.operation)) return undefined;
  const [left, right] = [flagOf(node.left), flagOf(node.right)];
  return left && right && binary(node.operation, left, right);
}

/** 1 if the value is not zero, else 0. */
export function toFlag(context: Context, value: Value): Expression {
  const { expression } = requireNumber(context, value);
  return flagOf(expression) ?? compare("<>", expression, constant(0, expression.type));
}

export function toMem(context: Context, value: Value): Expression {
  return value.type === MEM
    ? value.expression
    : context.fail(value, "type-mismatch", `A _MEM block is needed here, not ${describe(value.type)}.`);
}
