// The IR's numeric operations, for the interpreter. What JavaScript cannot do exactly is left to the runtime.

import { wrapInteger } from "../../ir/tree/build.ts";
import type { BinaryOperation, Relation, UnaryOperation } from "../../ir/tree/nodes.ts";
import { isFloatValue, type ValueType } from "../../ir/types.ts";
import { type Argument, type Debuggee, lengthOf, type Scalar, startOf, viewOf } from "./debuggee.ts";

const bitsOf = (type: ValueType): number => Number(type.slice(1));
const wrap = (type: ValueType, value: Scalar): bigint => wrapInteger(value as bigint, bitsOf(type), type[0] === "i");
const round = (type: ValueType, value: number): number => (type === "f32" ? Math.fround(value) : value);

const FLOAT_UNARY: Partial<Record<UnaryOperation, (value: number) => number>> = {
  negate: (value) => -value,
  abs: Math.abs,
  floor: Math.floor,
  ceil: Math.ceil,
  truncate: Math.trunc,
};

/** The first four also serve for two numbers. */
const BINARY: Record<Exclude<BinaryOperation, "view">, (a: bigint, b: bigint) => bigint> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  remainder: (a, b) => a % b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
};

export class Arithmetic {
  constructor(private readonly debuggee: Debuggee) {}

  unary(operation: UnaryOperation, [type, value]: Argument): Scalar {
    if (type === "str") return BigInt((operation === "start" ? startOf : lengthOf)(value as bigint));
    if (type === "f80") return this.call(`${operation}F80`, type, [type, value]);
    if (typeof value === "number") return FLOAT_UNARY[operation]!(value);
    const whole = value as bigint;
    return operation === "negate" || (operation === "abs" && whole < 0n) ? wrap(type, -whole) : whole;
  }

  binary(operation: BinaryOperation, left: Argument, right: Argument): Scalar {
    const [[type, a], [, b]] = [left, right];
    if (operation === "view") return viewOf(Number(wrap("u32", a)), Number(b));
    if (type === "f80") return this.call(`${operation}F80`, type, left, right);
    const operand = operation.startsWith("shift") ? (b as bigint) & BigInt(bitsOf(type) - 1) : b;
    const result: Scalar = BINARY[operation](a as bigint, operand as bigint);
    return typeof a === "number" ? round(type, Number(result)) : wrap(type, result);
  }

  compare(relation: Relation, left: Argument, right: Argument): boolean {
    const holds = (order: "less" | "equal", a: Argument, b: Argument): boolean => {
      if (a[0] === "f80") return this.call(`${order}F80`, "i32", a, b) !== 0n;
      const [x, y] = [a, b].map(([type, value]) => (type === "str" ? this.debuggee.textOf(value as bigint) : value));
      return order === "less" ? x < y : x === y;
    };
    if (relation === "<>") return !holds("equal", left, right);
    if (relation.includes("=") && holds("equal", left, right)) return true;
    return relation !== "=" && (relation[0] === "<" ? holds("less", left, right) : holds("less", right, left));
  }

  convert(operand: Argument, to: ValueType): Scalar {
    const [from, value] = operand;
    if (from === to) return value;
    if (to === "f80") {
      const via = isFloatValue(from) ? "f64" : from === "u64" ? "u64" : "i64";
      return this.call(`${via}ToF80`, to, [via, value]);
    }
    if (isFloatValue(to))
      return from === "f80" ? this.call(`f80To${to.toUpperCase()}`, to, operand) : round(to, Number(value));
    if (!isFloatValue(from)) return wrap(to, value);
    const whole = from === "f80" ? this.call("roundF80", "i64", operand) : this.call("roundF64", "i64", ["f64", value]);
    return wrap(to, bitsOf(to) === 32 ? this.call("clampSubscript", "i32", ["i64", whole]) : whole);
  }

  private call(name: string, result: ValueType, ...args: Argument[]): Scalar {
    return this.debuggee.call("call", name, result, ...args);
  }
}
