// Estimates an 80-bit expression in f64, and tracks how far the estimate can be trusted.
//
// QB64-PE computes `integer / integer` and `^` in 80 bits, so most 80-bit expressions hold no _FLOAT at all.

import { binary, call, capture, compare, constant, constantValue, convert, double, sequence, unary } from "../build.ts";
import { bitLength, calculate, compareFractions, fromNumber, toNumber } from "../float80.ts";
import type { Action, BinaryOperation, Expression, ExpressionOf } from "../nodes.ts";
import { isFloatValue } from "../types.ts";

export interface Estimate {
  value: Expression;
  /** At least the size of the value, grown by any cancellation. The error is a few of its last bits. */
  scale: Expression;
  /** What to add to the value to make it right to some 100 bits. Absent after a function such as SIN. */
  correction?: Expression;
  /** The 80-bit expression again, over the same held operands. */
  exact: Expression;
  /** How many inexact steps the value has been through. */
  roundings: number;
  /** Present if it is an exact whole number below 2 to this power. */
  wholeBits?: number;
  /** It is one exact whole number divided by another, so it is never wrongly on either side of a half. */
  isQuotient?: boolean;
  /** What must hold at run time for all the above: that 64-bit operands are small enough for an f64. */
  guards: Expression[];
}

/** Makes an operand safe to use more than once. */
export type Hold = (value: Expression) => Expression;

const EXACT_BITS = 52;
const NOTHING = double(0);

/** The f64 form of each runtime function that has one. */
const DOUBLE_FORM = /^(power|exp|a?(sin|cos|tan)h?|atan2|hypot)F80$/;

function integerBits(node: Expression): number {
  if (node.kind === "integer") return bitLength(node.value);
  if (node.type.endsWith("32")) return 32;
  if (node.kind === "convert" && node.operand.type === "i32" && node.type === "i64") return 32;
  if (node.kind !== "binary" || node.type !== "i64") return 64;
  const [left, right] = [integerBits(node.left), integerBits(node.right)];
  const bits: Record<string, number> = {
    add: Math.max(left, right) + 1,
    subtract: Math.max(left, right) + 1,
    multiply: left + right,
    divide: left,
    remainder: right,
  };
  return bits[node.operation] ?? 64;
}

function leaf(value: Expression, exact: Expression, rest: Partial<Estimate> = {}): Estimate {
  return { value, scale: unary("abs", value), correction: NOTHING, exact, roundings: 0, guards: [], ...rest };
}

function estimateWidened(operand: Expression, hold: Hold): Estimate {
  const held = hold(operand);
  const [value, exact] = [convert(held, "f64"), convert(held, "f80")];
  if (isFloatValue(operand.type)) return leaf(value, exact);
  const bits = integerBits(operand);
  if (bits <= EXACT_BITS) return leaf(value, exact, { wholeBits: bits });
  return leaf(value, exact, {
    wholeBits: EXACT_BITS,
    guards: [compare("<", unary("abs", value), double(2 ** EXACT_BITS))],
  });
}

function estimateConstant(node: ExpressionOf<"float80">): Estimate | undefined {
  const { numerator, denominator } = node.value;
  const nearest = toNumber(node.value);
  if (numerator !== 0n && !(Math.abs(nearest) > 1e-300 && Math.abs(nearest) < 1e300)) return undefined;
  const isExact = compareFractions(fromNumber(nearest), node.value) === 0;
  const bits = numerator % denominator === 0n ? bitLength(numerator / denominator) : Infinity;
  const correction = isExact ? NOTHING : double(toNumber(calculate("subtract", node.value, fromNumber(nearest))));
  return leaf(double(nearest), node, {
    correction,
    roundings: Number(!isExact),
    wholeBits: bits <= EXACT_BITS ? bits : undefined,
  });
}

function isPowerOfTwo(node: Expression): boolean {
  const value = constantValue(node);
  return value !== undefined && value.numerator !== 0n && Number.isInteger(Math.log2(Math.abs(toNumber(value))));
}

const plus = (a: Expression, b: Expression): Expression =>
  a === NOTHING ? b : b === NOTHING ? a : binary("add", a, b);
const times = (small: Expression, factor: Expression): Expression =>
  small === NOTHING ? small : binary("multiply", small, factor);
const negated = (small: Expression): Expression => (small === NOTHING ? small : unary("negate", small));

/** What this step lost, and what it made of its operands' corrections. */
function correctionOf(
  operation: BinaryOperation,
  left: Estimate,
  right: Estimate,
  value: Expression,
): Expression | undefined {
  const [a, b, aRest, bRest] = [left.value, right.value, left.correction, right.correction];
  if (!aRest || !bRest) return undefined;
  if (operation === "add") return plus(call("sumError", "f64", a, b, value), plus(aRest, bRest));
  if (operation === "subtract")
    return plus(call("sumError", "f64", a, unary("negate", b), value), plus(aRest, negated(bRest)));
  if (operation === "multiply")
    return plus(call("productError", "f64", a, b, value), plus(times(aRest, b), times(bRest, a)));
  const remainder = call("quotientRemainder", "f64", a, b, value);
  return binary("divide", plus(remainder, plus(aRest, negated(times(bRest, value)))), b);
}

function scaleOf(operation: BinaryOperation, left: Estimate, right: Estimate, value: Expression): Expression {
  if (left.roundings + right.roundings === 0) return unary("abs", value);
  if (operation === "add" || operation === "subtract") return binary("add", left.scale, right.scale);
  const product = binary("multiply", left.scale, right.scale);
  return operation === "multiply" ? product : binary("divide", product, binary("multiply", right.value, right.value));
}

function estimateArithmetic(
  { operation }: ExpressionOf<"binary">,
  left: Estimate,
  right: Estimate,
  hold: Hold,
): Estimate {
  const value = hold(binary(operation, left.value, right.value));
  const [a, b] = [left.wholeBits ?? Infinity, right.wholeBits ?? Infinity];
  const bits = operation === "divide" ? Infinity : operation === "multiply" ? a + b : Math.max(a, b) + 1;
  const scales = operation === "multiply" || operation === "divide";
  const isExact = bits <= EXACT_BITS || (scales && isPowerOfTwo(right.value) && right.roundings === 0);
  const roundings = left.roundings + right.roundings + Number(!isExact);
  return {
    value,
    scale: scaleOf(operation, left, right, value),
    correction: roundings === 0 ? NOTHING : correctionOf(operation, left, right, value),
    exact: { kind: "binary", type: "f80", operation, left: left.exact, right: right.exact },
    roundings,
    wholeBits: bits <= EXACT_BITS ? bits : undefined,
    isQuotient: operation === "divide" && a + b < Infinity,
    guards: [...left.guards, ...right.guards],
  };
}

function squareOf(value: Expression): Expression {
  const before: Action[] = [];
  const held = capture(value, before);
  return sequence(before, binary("multiply", held, held));
}

function estimateCall(node: ExpressionOf<"call">, args: Estimate[], hold: Hold): Estimate {
  const [base, exponent] = args;
  const isSquare =
    node.name === "powerF80" &&
    exponent.roundings === 0 &&
    exponent.value.kind === "float" &&
    exponent.value.value === 2;
  const operands = args.map((arg) => arg.value);
  const value = hold(isSquare ? squareOf(base.value) : call(node.name.replace("F80", "F64"), "f64", ...operands));
  const inexact = args.filter(({ roundings }) => roundings > 0);
  // An error in an argument can grow on its way through.
  const scale = inexact.reduce(
    (total, arg) =>
      binary("multiply", binary("add", total, constant(1, "f64")), binary("add", arg.scale, constant(16, "f64"))),
    unary("abs", value),
  );
  const roundings = args.reduce((total, arg) => total + arg.roundings, 1);
  return {
    value,
    scale: isSquare ? scaleOf("multiply", base, base, value) : scale,
    correction: isSquare ? correctionOf("multiply", base, base, value) : undefined,
    exact: { ...node, args: args.map((arg) => arg.exact) },
    roundings,
    guards: args.flatMap((arg) => arg.guards),
  };
}

/** Undefined if a real _FLOAT takes part. */
export function estimate(node: Expression, hold: Hold): Estimate | undefined {
  switch (node.kind) {
    case "float80":
      return estimateConstant(node);
    case "convert":
      return estimateWidened(node.operand, hold);
    case "unary": {
      const { operation } = node;
      const inner = (operation === "negate" || operation === "abs") && estimate(node.operand, hold);
      if (!inner) return undefined;
      const keeps = inner.correction && (operation === "negate" || inner.correction === NOTHING);
      const correction = keeps ? negated(inner.correction!) : undefined;
      return { ...inner, value: unary(operation, inner.value), correction, exact: { ...node, operand: inner.exact } };
    }
    case "binary": {
      const [left, right] = [estimate(node.left, hold), estimate(node.right, hold)];
      return left && right && estimateArithmetic(node, left, right, hold);
    }
    case "call": {
      const args = DOUBLE_FORM.test(node.name) ? node.args.map((arg) => estimate(arg, hold)) : [undefined];
      return args.every((arg) => arg !== undefined) ? estimateCall(node, args, hold) : undefined;
    }
    default:
      return undefined;
  }
}
