// Rewrites one pure operation by what its operands are. Each rule holds for every value, with no need of ranges.

import { Builder } from "../graph/builder.ts";
import { type Comparison, constant, int, isComparison, isFloat, type MachineType, numberOf } from "../graph/values.ts";
import type { Operation, PureOperation, Value } from "../graph/values.ts";
import { foldConstants } from "./constants.ts";

const COMMUTATIVE = new Set<Operation>(["add", "mul", "and", "or", "xor", "eq", "ne"]);
/** The low bits of these depend only on the low bits of their operands. */
const MODULAR = new Set<Operation>(["add", "sub", "mul", "and", "or", "xor", "neg"]);
/** An f64 has more than twice an f32's digits, so these give the same f32 in either. */
const ROUNDS_ONCE = new Set<Operation>(["add", "sub", "mul", "div", "sqrt", "neg", "abs", "floor", "ceil", "trunc"]);
const OPPOSITES: Record<string, string> = { eq: "ne", ne: "eq", lt: "ge", ge: "lt", le: "gt", gt: "le" };
const MIRRORS: Record<string, string> = { eq: "eq", ne: "ne", lt: "gt", gt: "lt", le: "ge", ge: "le" };

/** For floats, this is the opposite only where neither operand is a NaN. */
export const oppositeOf = (op: Comparison): Comparison => (OPPOSITES[op.slice(0, 2)] + op.slice(2)) as Comparison;
/** The same test, with its operands exchanged. */
export const mirrorOf = (op: Comparison): Comparison => (MIRRORS[op.slice(0, 2)] + op.slice(2)) as Comparison;

/** Whether it is 1 or 0. */
export function isFlag(value: Value, depth = 4): boolean {
  if (value.op === "const") return value.detail === 0 || value.detail === 1;
  const isLogic = value.op === "and" || value.op === "or" || value.op === "xor" || value.op === "select";
  return (
    isComparison(value.op) || (isLogic && depth > 0 && value.args.slice(0, 2).every((arg) => isFlag(arg, depth - 1)))
  );
}

/** The f32 that an f64 was made from, or that a constant equals. */
function asSingle(value: Value): Value | undefined {
  if (value.op === "promote") return value.args[0];
  const number = numberOf(value);
  return number !== undefined && Math.fround(number) === number ? constant("f32", number) : undefined;
}

function asSigned32(value: Value): Value | undefined {
  if (value.op === "extend_s") return value.args[0];
  const number = numberOf(value);
  return number !== undefined && (number | 0) === number ? int(number) : undefined;
}

function isWidened({ op, args }: Value, depth = 4): boolean {
  if (op === "const" || op === "extend_s" || op === "extend_u") return true;
  return depth > 0 && MODULAR.has(op) && args.every((arg) => isWidened(arg, depth - 1));
}

function fitsBytes(value: Value, size: number): boolean {
  if (value.op === "load") return value.detail.size < size || (value.detail.size === size && value.detail.signed);
  return value.op === "extend8_s" || (value.op === "extend16_s" && size === 2) || isFlag(value);
}

/** A builder that simplifies each pure operation as it is added. */
export class Folder extends Builder {
  override pure(op: PureOperation, type: MachineType, ...args: Value[]): Value {
    return this.simplified(op, type, args) ?? super.pure(op, type, ...args);
  }

  /** Undefined if no rule applies. */
  simplified(op: Operation, type: MachineType, args: Value[]): Value | undefined {
    if (op === "select") return this.choice(args);
    const folded = foldConstants(op, type, args);
    if (folded) return folded;
    const [a, b] = args;
    if (!b) return this.unary(op, type, a);
    const isBackwards = (a.op === "const" && b.op !== "const") || (b.op === "slot" && a.op !== "slot" && op === "add");
    if (isComparison(op)) return isBackwards ? this.compare(mirrorOf(op), b, a) : this.comparison(op, a, b);
    if (isFloat(type)) return op === "div" ? this.byReciprocal(a, numberOf(b)) : undefined;
    if (op === "sub" && a.op === "add" && a.args.includes(b)) return a.args[a.args[0] === b ? 1 : 0];
    if (isBackwards && COMMUTATIVE.has(op)) return this.binary(op as PureOperation, b, a);
    return b.op === "const" ? this.withConstant(op, a, b) : undefined;
  }

  private choice([then, otherwise, test]: Value[]): Value | undefined {
    if (test.op === "const") return test.detail ? then : otherwise;
    if (then === otherwise) return then;
    if (!isFlag(test) || then.type !== "i32") return undefined;
    if (numberOf(then) === 1 && isFlag(otherwise)) return this.binary("or", test, otherwise);
    return numberOf(otherwise) === 0 && isFlag(then) ? this.binary("and", test, then) : undefined;
  }

  private unary(op: Operation, type: MachineType, a: Value): Value | undefined {
    switch (op) {
      case "wrap":
        if (a.op === "extend_s" || a.op === "extend_u") return a.args[0];
        // An address in a _MEM block is a 64-bit base plus a distance that was worked out in 32 bits.
        return isWidened(a) || (a.op === "add" && a.args.some((arg) => isWidened(arg)))
          ? this.pure(a.op as PureOperation, type, ...a.args.map((arg) => this.pure(op, type, arg)))
          : undefined;
      case "neg":
        return a.op === "neg" ? a.args[0] : undefined;
      case "clamp":
        return asSigned32(a);
      case "extend8_s":
      case "extend16_s":
        return fitsBytes(a, op === "extend8_s" ? 1 : 2) ? a : undefined;
      case "demote": {
        const singles = ROUNDS_ONCE.has(a.op) ? a.args.map(asSingle) : [undefined];
        return singles.every((each) => each !== undefined)
          ? this.pure(a.op as PureOperation, type, ...singles)
          : asSingle(a);
      }
      case "convert_s":
        return a.op === "extend_s" ? this.pure(op, type, a.args[0]) : undefined;
      case "length":
        return a.op === "view" ? a.args[1] : a.op === "text" ? int(a.detail.length) : undefined;
      case "start":
        return a.op === "view" ? a.args[0] : undefined;
      default:
        return undefined;
    }
  }

  private comparison(op: Comparison, a: Value, b: Value): Value | undefined {
    const narrow = a.type === "f64" ? asSingle : a.type === "i64" && !op.endsWith("_u") ? asSigned32 : undefined;
    const [x, y] = [narrow?.(a), narrow?.(b)];
    if (x && y) return this.compare(op, x, y);
    if (a.type !== "i32" || numberOf(b) !== 0 || (op !== "eq" && op !== "ne")) return undefined;
    if (a.op === "neg") return this.compare(op, a.args[0], 0);
    if (op === "ne") return isFlag(a) ? a : undefined;
    const hasOpposite = isComparison(a.op) && (!isFloat(a.args[0].type) || a.op === "eq" || a.op === "ne");
    return hasOpposite ? this.compare(oppositeOf(a.op as Comparison), a.args[0], a.args[1]) : undefined;
  }

  private byReciprocal(a: Value, divisor = 0): Value | undefined {
    const exponent = Math.round(Math.log2(Math.abs(divisor)));
    return Math.abs(exponent) < 100 && 2 ** exponent === Math.abs(divisor)
      ? this.binary("mul", a, 1 / divisor)
      : undefined;
  }

  private withConstant(op: Operation, a: Value, b: Value): Value | undefined {
    const number = numberOf(b);
    if (op === "sub") return this.binary("add", a, this.pure("neg", b.type, b));
    if (number === 0 && (op === "mul" || op === "and")) return b;
    if (number === 0 && /^(add|or|xor|sh)/.test(op)) return a;
    if ((number === 1 && (op === "mul" || op === "div_s" || op === "div_u")) || (number === -1 && op === "and"))
      return a;
    if (op === "and" && number === 1 && a.type === "i32" && isFlag(a)) return a;
    if (op === "add" && a.op === "add" && a.args[1].op === "const")
      return this.binary(op, a.args[0], this.binary(op, a.args[1], b));
    const isExtension = op === "shr_s" && a.op === "shl" && a.type === "i32" && numberOf(a.args[1]) === number;
    if (isExtension && (number === 16 || number === 24))
      return this.pure(number === 16 ? "extend16_s" : "extend8_s", "i32", a.args[0]);
    return undefined;
  }
}
