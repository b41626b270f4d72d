// Estimates an 80-bit expression in f64, and tracks how far the estimate can be trusted.
//
// QB64-PE computes `integer / integer` and `^` in 80 bits, so most 80-bit expressions hold no _FLOAT at all.

import { binary, call, compare, constant, constantValue, convert, double, unary } from "../build.ts";
import { bitLength, compareFractions, fromNumber, toNumber } from "../float80.ts";
import type { Expression, ExpressionOf } from "../nodes.ts";

export interface Estimate {
  value: Expression;
  /** At least the size of the value, grown by any cancellation. The error is a few of its last bits. */
  scale: Expression;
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
  return { value, scale: unary("abs", value), exact, roundings: 0, guards: [], ...rest };
}

function estimateWidened(operand: Expression, hold: Hold): Estimate {
  const held = hold(operand);
  const [value, exact] = [convert(held, "f64"), convert(held, "f80")];
  if (operand.type.startsWith("f")) return leaf(value, exact);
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
  return leaf(double(nearest), node, { roundings: Number(!isExact), wholeBits: bits <= EXACT_BITS ? bits : undefined });
}

function isPowerOfTwo(node: Expression): boolean {
  const value = constantValue(node);
  return value !== undefined && value.numerator !== 0n && Number.isInteger(Math.log2(Math.abs(toNumber(value))));
}

function estimateArithmetic(
  { operation }: ExpressionOf<"binary">,
  left: Estimate,
  right: Estimate,
  hold: Hold,
): Estimate {
  const value = hold(binary(operation, left.value, right.value));
  const bothWhole = left.wholeBits !== undefined && right.wholeBits !== undefined;
  const [a, b] = [left.wholeBits ?? Infinity, right.wholeBits ?? Infinity];
  const bits = operation === "divide" ? Infinity : operation === "multiply" ? a + b : Math.max(a, b) + 1;
  const scales = operation === "multiply" || operation === "divide";
  const isExact = bits <= EXACT_BITS || (scales && isPowerOfTwo(right.value) && right.roundings === 0);
  const quotientScale = (): Expression =>
    binary("divide", binary("multiply", left.scale, right.scale), binary("multiply", right.value, right.value));
  return {
    value,
    scale: operation === "divide" ? quotientScale() : binary(scales ? "multiply" : "add", left.scale, right.scale),
    exact: { kind: "binary", type: "f80", operation, left: left.exact, right: right.exact },
    roundings: left.roundings + right.roundings + Number(!isExact),
    wholeBits: bits <= EXACT_BITS ? bits : undefined,
    isQuotient: operation === "divide" && bothWhole,
    guards: [...left.guards, ...right.guards],
  };
}

function estimateCall(node: ExpressionOf<"call">, args: Estimate[], hold: Hold): Estimate {
  const value = hold(call(node.name.replace("F80", "F64"), "f64", ...args.map((arg) => arg.value)));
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
    scale,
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
      const inner = (node.operation === "negate" || node.operation === "abs") && estimate(node.operand, hold);
      return inner
        ? { ...inner, value: unary(node.operation, inner.value), exact: { ...node, operand: inner.exact } }
        : undefined;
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
