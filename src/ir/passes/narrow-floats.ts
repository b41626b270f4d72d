// Computes in f64 what QB64-PE computes in 80 bits, wherever the consumer cannot see the difference.
//
// A consumer that makes a decision (rounding, INT, a comparison) takes the f64 estimate unless it falls too near
// the boundary to be sure, and only then does the sum again in software. One that keeps a DOUBLE does likewise with
// a corrected estimate, or takes one that was rounded once as it is. One that keeps a SINGLE takes any.

import { binary, call, capture, compare, conditional, convert, double, sequence, unary } from "../build.ts";
import type { Action, Expression, ExpressionOf, Program } from "../nodes.ts";
import { isFloatValue } from "../types.ts";
import { rewriteProgram } from "../walk.ts";
import { type Estimate, estimate, type Hold } from "./estimate.ts";
import { floorByShifting, roundByShifting } from "./halving.ts";

const TOLERANCE = double(2 ** -44);
/** The most that one step of 80-bit arithmetic can be out by, relative to its result. */
const FLOAT80_ERROR = 2 ** -64;

/** Checking an estimate doubles the code, and its tolerance allows for only so many steps. */
const isTooLong = ({ roundings }: Estimate): boolean => roundings > 32;

interface Narrowing {
  operands: Expression[];
  /** Whether the estimates settle it by themselves. */
  isSafe(estimates: Estimate[]): boolean;
  /** The distance from the estimates to the nearest boundary, if the consumer has one. */
  margin?(values: Expression[]): Expression;
  /** The consumer, applied to either the estimates or the exact values. */
  finish(values: Expression[]): Expression;
}

function narrow({ operands, isSafe, margin, finish }: Narrowing): Expression | undefined {
  const estimateAll = (hold: Hold): (Estimate | undefined)[] => operands.map((operand) => estimate(operand, hold));
  const direct = estimateAll((value) => value);
  if (!direct.every((each) => each !== undefined)) return undefined;
  const safe = isSafe(direct);
  if (safe && direct.every(({ guards }) => guards.length === 0)) return finish(direct.map(({ value }) => value));
  if ((!safe && !margin) || direct.some(isTooLong)) return undefined;

  const before: Action[] = [];
  const held = estimateAll((value) => capture(value, before)) as Estimate[];
  const values = held.map(({ value }) => value);
  const scale = held.map((each) => each.scale).reduce((a, b) => binary("add", a, b));
  const tests = safe
    ? held.flatMap(({ guards }) => guards)
    : [compare(">", unary("abs", margin!(values)), binary("multiply", scale, TOLERANCE))];
  const trusted = tests.reduce((a, b) => binary("and", a, b));
  return sequence(before, conditional(trusted, finish(values), finish(held.map(({ exact }) => exact))));
}

const decidesRounding = ([{ roundings, isQuotient }]: Estimate[]): boolean => roundings === 0 || isQuotient === true;

/** How far a value is from the nearest whole number. */
function fromWhole(value: Expression): Expression {
  return binary("subtract", value, unary("floor", binary("add", value, double(0.5))));
}

/** The corrected estimate, if everything within the 80-bit result's own error of it rounds to the same DOUBLE. */
function narrowByCorrecting(operand: Expression): Expression | undefined {
  const before: Action[] = [];
  const found = estimate(operand, (value) => capture(value, before));
  if (!found?.correction || isTooLong(found)) return undefined;
  const correction = capture(found.correction, before);
  const doubt = capture(binary("multiply", found.scale, double(found.roundings * FLOAT80_ERROR)), before);
  const [low, high] = (["subtract", "add"] as const).map((way) =>
    capture(binary("add", found.value, binary(way, correction, doubt)), before),
  );
  const trusted = [compare("=", low, high), ...found.guards].reduce((a, b) => binary("and", a, b));
  return sequence(before, conditional(trusted, high, convert(found.exact, "f64")));
}

function widenedInteger(node: Expression): Expression | undefined {
  return node.kind === "convert" && !isFloatValue(node.operand.type) ? node.operand : undefined;
}

function narrowConversion(node: ExpressionOf<"convert">): Expression | undefined {
  const { operand, type } = node;
  const finish = ([value]: Expression[]): Expression => convert(value, type);
  if (!isFloatValue(type)) {
    const whole = roundByShifting(operand) ?? widenedInteger(operand);
    if (whole)
      return type === "i32" && whole.type !== "i32"
        ? call("clampSubscript", "i32", convert(whole, "i64"))
        : convert(whole, type);
    return narrow({
      operands: [operand],
      isSafe: decidesRounding,
      margin: ([value]) => fromWhole(binary("add", value, double(0.5))),
      finish,
    });
  }
  if (operand.kind === "call" && operand.name === "valF80")
    return convert(call("valF64", "f64", ...operand.args), type);
  const rough = type === "f32" || node.loose ? estimate(operand, (value) => value) : undefined;
  if (rough) return convert(rough.value, type);
  return (
    narrow({ operands: [operand], isSafe: ([{ roundings }]) => roundings <= 1, finish }) ?? narrowByCorrecting(operand)
  );
}

function narrowRounding({ operation, operand }: ExpressionOf<"unary">): Expression | undefined {
  const shifted = operation === "floor" && floorByShifting(operand);
  if (shifted) return convert(shifted, "f80");
  // Without a power or a 64-bit operand, the result is small enough to stay an f64 for its own consumer.
  const found = estimate(operand, (value) => value);
  const type = found?.guards.length === 0 && !["call", "sequence"].includes(found.value.kind) ? "f64" : "f80";
  const finish = ([value]: Expression[]): Expression => convert(unary(operation, value), type);
  const narrowed = narrow({
    operands: [operand],
    isSafe: decidesRounding,
    margin: ([value]) => fromWhole(value),
    finish,
  });
  return narrowed && convert(narrowed, "f80");
}

function narrowComparison({ relation, left, right }: ExpressionOf<"compare">): Expression | undefined {
  const settles = (a: Estimate, b: Estimate): boolean =>
    a.roundings + b.roundings === 0 || (a.isQuotient === true && b.wholeBits !== undefined);
  return narrow({
    operands: [left, right],
    isSafe: ([a, b]) => settles(a, b) || settles(b, a),
    margin: ([a, b]) => binary("subtract", a, b),
    finish: ([a, b]) => compare(relation, a, b),
  });
}

function narrowConsumer(node: Expression): Expression | undefined {
  if (node.kind === "convert" && node.operand.type === "f80") return narrowConversion(node);
  if (node.kind === "compare" && node.left.type === "f80") return narrowComparison(node);
  if (node.kind === "unary" && node.type === "f80" && ["floor", "ceil", "truncate"].includes(node.operation))
    return narrowRounding(node);
  if (node.kind === "call" && node.name === "checkedDouble")
    return narrowConversion({ kind: "convert", type: "f64", operand: node.args[0] });
  return undefined;
}

export function narrowFloats(program: Program): void {
  rewriteProgram(program, { expression: (node) => narrowConsumer(node) ?? node });
}
