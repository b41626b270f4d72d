// The operators: what type each computes in, and what type its result is said to have.

import { binary, call, compare, conditional, constant, convert, isZero, join, unary } from "../../ir/tree/build.ts";
import type { BinaryOperation, Expression, Relation } from "../../ir/tree/nodes.ts";
import {
  DOUBLE,
  FLOAT,
  type FloatType,
  INTEGER64,
  isText,
  LONG,
  type NumberType,
  OFFSET,
  SINGLE,
  STRING,
  UINTEGER64,
  UOFFSET,
} from "../../ir/types.ts";
import type { BinaryOperator, UnaryOperator } from "../../syntax/tree.ts";
import type { Context, Value } from "../context.ts";
import { fromFlag, type NumberValue, requireNumber, toFlag, toWhole, unify } from "./conversions.ts";
import { describe } from "../message-phrases.ts";

const ARITHMETIC: Record<string, BinaryOperation> = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide" };
const BITWISE: Record<string, BinaryOperation> = { AND: "and", OR: "or", XOR: "xor", EQV: "xor", IMP: "or" };

const isRelation = (operator: string): operator is Relation => /^[<=>]/.test(operator);
const isOffset = (type: NumberType): boolean => type.kind === "integer" && type.family === "offset";
const floatsAmong = (types: NumberType[]): FloatType[] =>
  types.filter((type) => type.kind === "float").sort((a, b) => a.bits - b.bits);
const complement = (value: Expression): Expression => binary("xor", value, constant(-1, value.type));

/** Integer results are said to be 64 bits wide, though they are computed, and wrap, as narrowly as 32. */
function wholeResultType(...types: NumberType[]): NumberType {
  const offsets = types.filter(isOffset);
  const allUnsigned = (list: NumberType[]): boolean => list.every((type) => type.kind === "integer" && !type.signed);
  if (offsets.length > 0) return allUnsigned(offsets) ? UOFFSET : OFFSET;
  return allUnsigned(types) && types.some(({ bits }) => bits === 64) ? UINTEGER64 : INTEGER64;
}

/** Two floats are compared in the narrower one's type, so that `s! = .1` holds. */
function compareValues(relation: Relation, left: Value, right: Value): Expression {
  if (isText(left.type)) return compare(relation, left.expression, right.expression);
  const floats = floatsAmong([left.type, right.type] as NumberType[]);
  if (floats.length < 2) return compare(relation, ...unify(left.expression, right.expression));
  const type = `f${floats[0].bits}` as const;
  return compare(relation, convert(left.expression, type), convert(right.expression, type));
}

function arithmetic(operator: string, left: NumberValue, right: NumberValue): Value {
  const { at } = left;
  const types = [left.type, right.type];
  const widestFloat = floatsAmong(types).at(-1);
  const hasOffset = types.some(isOffset);
  if (operator !== "/" && (!widestFloat || (hasOffset && operator !== "*"))) {
    return {
      type: wholeResultType(...types),
      expression: binary(ARITHMETIC[operator], ...unify(toWhole(left), toWhole(right))),
      at,
    };
  }
  const second = !widestFloat || hasOffset ? convert(right.expression, "f80") : right.expression;
  const expression = binary(ARITHMETIC[operator], ...unify(left.expression, second));
  return hasOffset
    ? { type: wholeResultType(...types), expression: convert(expression, "i64"), at }
    : { type: widestFloat ?? FLOAT, expression, at };
}

function power(base: NumberValue, exponent: NumberValue): Value {
  const asFloat = (type: NumberType, forLong: FloatType): FloatType =>
    type.kind === "float" ? type : type.bits <= 16 ? SINGLE : type.bits <= 32 ? forLong : FLOAT;
  const type = floatsAmong([asFloat(base.type, FLOAT), asFloat(exponent.type, DOUBLE)])[1];
  return {
    type,
    expression: call("powerF80", "f80", convert(base.expression, "f80"), convert(exponent.expression, "f80")),
    at: base.at,
  };
}

function wholeOperation(operator: string, left: NumberValue, right: NumberValue): Expression {
  const negatesLeft = operator === "EQV" || operator === "IMP";
  const [a, b] = unify(negatesLeft ? complement(toWhole(left)) : toWhole(left), toWhole(right));
  if (operator in BITWISE) return binary(BITWISE[operator], a, b);
  const operation = operator === "MOD" ? "remainder" : "divide";
  const cannotFail = b.kind === "integer" && b.value !== 0n && b.value !== -1n;
  return cannotFail ? binary(operation, a, b) : call(operation + a.type.toUpperCase(), a.type, a, b);
}

function checkOperands(context: Context, operator: BinaryOperator, at: number, left: Value, right: Value): void {
  if (isText(left.type) !== isText(right.type) && (operator === "+" || isRelation(operator))) {
    const verb = operator === "+" ? "add" : "compare";
    const hint = "STR$ turns a number into a string, and VAL turns a string into a number.";
    context.fail({ at }, "type-mismatch", `This tries to ${verb} ${describe(left.type)} and ${describe(right.type)}.`, {
      hint,
    });
  }
  if (operator === "ROOT")
    context.fail({ at }, "misused-keyword", "ROOT works only in a CONST.", { hint: "Write x ^ (1 / n)." });
}

export function applyBinary(
  context: Context,
  operator: BinaryOperator,
  operatorAt: number,
  first: Value,
  second: Value,
): Value {
  const { at } = first;
  const truth = (flag: Expression): Value => ({ type: LONG, expression: fromFlag(flag), at });
  checkOperands(context, operator, operatorAt, first, second);
  if (isText(first.type) && operator === "+")
    return { type: STRING, expression: join(first.expression, second.expression), at };
  if (isText(first.type) && isRelation(operator)) return truth(compareValues(operator, first, second));

  const [left, right] = [requireNumber(context, first), requireNumber(context, second)];
  if (isRelation(operator)) return truth(compareValues(operator, left, right));
  if (operator in ARITHMETIC) return arithmetic(operator, left, right);
  if (operator === "^") return power(left, right);
  if (operator === "_ANDALSO" || operator === "_ORELSE") {
    const [a, b] = [left, right].map((value) => toFlag(context, { ...value, expression: toWhole(value) }));
    const flag = operator === "_ANDALSO" ? conditional(a, b, constant(0)) : conditional(a, constant(1), b);
    return truth(compare("<>", flag, constant(0)));
  }
  return { type: wholeResultType(left.type, right.type), expression: wholeOperation(operator, left, right), at };
}

export function applyUnary(context: Context, operator: UnaryOperator, at: number, value: Value): Value {
  const operand = requireNumber(context, value);
  switch (operator) {
    case "+":
      return { type: operand.type, expression: operand.expression, at };
    case "-": {
      const type = operand.type.kind === "float" ? operand.type : wholeResultType(operand.type);
      return { type, expression: unary("negate", operand.expression), at };
    }
    case "NOT":
      return { type: wholeResultType(operand.type), expression: complement(toWhole(operand)), at };
    case "_NEGATE":
      return { type: LONG, expression: fromFlag(isZero(toWhole(operand))), at };
  }
}
