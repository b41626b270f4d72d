// Computes in f64 what QB64-PE computes in 80 bits, wherever the consumer of the value gets the same answer.
//
// The consumers are conversions, comparisons, INT and its kin. For each, either the operands' types prove that the
// f64 estimate settles the answer, or a test at run time does, and the expression is done again in software if it fails.

import { binary, call, compare, convert, double, isZero, likely, sequence, unary } from "../../tree/build.ts";
import type { Expression, ExpressionOf, Program } from "../../tree/nodes.ts";
import { isFloatValue } from "../../types.ts";
import { rewriteProgram } from "../../tree/walk.ts";
import { DOUBLE_BITS, isModerate, SINGLE_BITS } from "./bits.ts";
import { correctionOf, isCorrectable } from "./corrections.ts";
import { errorBound, hasRelativeError, scaleOf } from "./error-bounds.ts";
import { Estimate, magnitude } from "./estimate.ts";
import { floorByShifting, roundByShifting } from "./halving.ts";
import { isRounding, isSmallWhole, roundsAlike, type Term, termOf, type TermOf, withoutSign } from "./terms.ts";

/** The consumer, applied to either the estimates or the 80-bit values. */
type Finish = (values: Expression[]) => Expression;

function guarded(estimate: Estimate, quick: Expression, finish: Finish): Expression {
  const { actions, guards } = estimate;
  if (guards.length === 0) return sequence(actions, quick);
  const passes = guards.reduce((a, b) => binary("and", a, b));
  return sequence(actions, likely(passes, quick, estimate.exact(finish)));
}

/** `test` adds the consumer's own guards. Without it, the estimates are known to settle the answer. */
function narrow(terms: Term[], finish: Finish, test?: (estimate: Estimate) => Expression[]): Expression {
  const estimate = new Estimate(terms, Boolean(test));
  const guards = test?.(estimate) ?? [];
  estimate.guards.push(...guards);
  return guarded(estimate, finish(terms.map((term) => estimate.value(term))), finish);
}

/** The step, if the term is one step on exact operands, with nothing near the ends of a DOUBLE's range. */
function onlyRoundedStep(term: Term): TermOf<"arithmetic"> | undefined {
  const step = withoutSign(term);
  if (step.kind !== "arithmetic" || step.left.roundings + step.right.roundings > 0) return undefined;
  return [step, step.left, step.right].every(({ bits }) => isModerate(bits)) ? step : undefined;
}

/**
 * Whether rounding a quotient to `wide` bits can never put it halfway between two numbers of `narrow` bits. Unless it
 * is there already, the dividend and the halfway point times the divisor differ within their first `wide - 1` bits.
 */
function quotientAvoidsTies({ operation, left, right }: TermOf<"arithmetic">, wide: number, narrow: number): boolean {
  return operation === "divide" && Math.max(left.bits.precision, narrow + 1 + right.bits.precision) < wide;
}

function narrowToSingle(term: Term): Expression {
  const finish: Finish = ([value]) => convert(value, "f32");
  const step = onlyRoundedStep(term);
  if (term.roundings === 0 || (step && quotientAvoidsTies(step, DOUBLE_BITS.precision, SINGLE_BITS.precision)))
    return narrow([term], finish);
  return narrow([term], finish, (estimate) => {
    const [value, error] = [estimate.value(term), estimate.hold(errorBound(estimate, term))];
    const [low, high] = [binary("subtract", value, error), binary("add", value, error)];
    const roundsToOne = compare("=", finish([low]), finish([high]));
    // Two zeros are equal whatever their signs, so a result that may have cancelled must be clear of zero.
    const mayCancel = !hasRelativeError(term) && !term.isNonNegative;
    return mayCancel ? [roundsToOne, compare(">", magnitude(value), error)] : [roundsToOne];
  });
}

/** Takes the corrected estimate if everything within the 80-bit value's own error of it rounds to the same DOUBLE. */
function narrowByCorrecting(term: Term, finish: Finish): Expression {
  const estimate = new Estimate([term], true);
  const correction = estimate.hold(correctionOf(estimate, term));
  const doubt = estimate.hold(binary("multiply", scaleOf(estimate, term), double((term.roundings + 0.25) * 2 ** -64)));
  // Subtracting keeps the sign of a zero.
  const low = estimate.hold(binary("subtract", estimate.value(term), binary("subtract", doubt, correction)));
  estimate.guards.push(compare("=", low, binary("add", estimate.value(term), binary("add", doubt, correction))));
  return guarded(estimate, low, finish);
}

/** Whether the term is the sum or difference of exact operands. Its error is then exact, at any size. */
function isOneSum(term: Term): boolean {
  const isSum = term.kind === "arithmetic" && (term.operation === "add" || term.operation === "subtract");
  return isSum && term.roundings === 1 && term.left.roundings + term.right.roundings === 0;
}

/**
 * This is the step of a FOR with a DOUBLE counter. Rounding twice rarely changes a sum, and saying so with a branch
 * lets the next iteration start before that is known.
 */
function narrowSum(term: Term, finish: Finish): Expression {
  const estimate = new Estimate([term], true);
  const sum = estimate.value(term);
  const roundedTwice = call("roundTwice", "f64", sum, estimate.hold(correctionOf(estimate, term)));
  return guarded(estimate, likely(compare("=", roundedTwice, sum), sum, { ...roundedTwice }), finish);
}

/** The most digits of a divisor for which the correction of a quotient decides its 64th bit. */
const SHORT_DIVISOR = 38;

/** These take exact DOUBLEs, and give the DOUBLE that the 80-bit function would. */
const ROUNDED_FORMS: Record<string, string> = { exp: "expF64", power: "roundedPower" };

function narrowToDouble(term: Term, finish: Finish): Expression | undefined {
  if (term.kind === "function" && term.name in ROUNDED_FORMS && term.args.every(({ roundings }) => roundings === 0))
    return narrow(term.args, (args) =>
      args[0].type === "f64"
        ? call(ROUNDED_FORMS[term.name], "f64", ...args)
        : finish([call(`${term.name}F80`, "f80", ...args)]),
    );
  const step = onlyRoundedStep(term);
  if (term.roundings === 0 || (step && (step.trueBits.precision <= 64 || quotientAvoidsTies(step, 64, 53))))
    return narrow([term], finish);
  if (isOneSum(term)) return narrowSum(term, finish);
  if (step === term && (step.operation !== "divide" || step.right.bits.precision <= SHORT_DIVISOR)) {
    const estimate = new Estimate([term], true);
    const roundedTwice = call("roundTwice", "f64", estimate.value(term), correctionOf(estimate, term));
    return guarded(estimate, roundedTwice, finish);
  }
  return isCorrectable(term) ? narrowByCorrecting(term, finish) : undefined;
}

function narrowToInteger(term: Term, finish: Finish): Expression {
  if (roundsAlike(term)) return narrow([term], finish);
  return narrow([term], finish, (estimate) => {
    const value = estimate.value(term);
    const fromHalf = binary("subtract", binary("subtract", value, unary("floor", value)), double(0.5));
    return [compare(">", magnitude(fromHalf), errorBound(estimate, term))];
  });
}

function narrowComparison(a: Term, b: Term, finish: Finish): Expression {
  const inexact = [a, b].filter(({ roundings }) => roundings > 0);
  if (inexact.length === 0 || (roundsAlike(a) && isSmallWhole(b)) || (roundsAlike(b) && isSmallWhole(a)))
    return narrow([a, b], finish);
  return narrow([a, b], finish, (estimate) => {
    // Rounding keeps order, so a sum that is not rounded to the other side's very value compares as it would in 80 bits.
    if (inexact.length === 1 && isOneSum(inexact[0])) {
      const isApart = compare("<>", estimate.value(a), estimate.value(b));
      return [binary("or", isApart, isZero(correctionOf(estimate, inexact[0])))];
    }
    const error = inexact.map((term) => errorBound(estimate, term)).reduce((x, y) => binary("add", x, y));
    return [compare(">", magnitude(binary("subtract", estimate.value(a), estimate.value(b))), error)];
  });
}

/** An integer that was only widened, or divided by a power of two, needs no floats. */
function withoutFloats({ operand, type }: ExpressionOf<"convert">): Expression | undefined {
  const isWidened = operand.kind === "convert" && !isFloatValue(operand.operand.type);
  const whole = isWidened ? operand.operand : roundByShifting(operand);
  if (!whole) return undefined;
  const isSubscript = type === "i32" && whole.type !== "i32";
  return isSubscript ? call("clampSubscript", "i32", convert(whole, "i64")) : convert(whole, type);
}

class Narrower {
  /** INT and its kin before narrowing. An expression round one takes it in whole, so that one test serves both. */
  private readonly originals = new WeakMap<Expression, Expression>();

  consumer(node: Expression): Expression | undefined {
    if (node.kind === "convert" && node.operand.type === "f80") return this.conversion(node);
    if (node.kind === "unary" && node.type === "f80" && isRounding(node.operation)) return this.rounding(node);
    if (node.kind === "compare" && node.left.type === "f80") {
      const [a, b] = [this.termOf(node.left), this.termOf(node.right)];
      return a && b && narrowComparison(a, b, ([left, right]) => compare(node.relation, left, right));
    }
    return node.kind === "call" && node.name === "checkedDouble" ? this.checkedDouble(node) : undefined;
  }

  /** CDBL, which is error 6 beyond a DOUBLE's range. An estimate that has overflowed never passes its test. */
  private checkedDouble(node: ExpressionOf<"call">): Expression | undefined {
    const term = this.termOf(node.args[0]);
    return term && isCorrectable(term) ? narrowByCorrecting(term, (args) => ({ ...node, args })) : undefined;
  }

  private termOf(node: Expression): Term | undefined {
    return termOf(node, (part) => this.originals.get(part) ?? part);
  }

  private conversion(node: ExpressionOf<"convert">): Expression | undefined {
    const { operand, type } = node;
    const finish: Finish = ([value]) => convert(value, type);
    if (isFloatValue(type) && operand.kind === "call" && operand.name === "valF80")
      return call(`val${type.toUpperCase()}`, type, ...operand.args);
    const whole = isFloatValue(type) ? undefined : withoutFloats(node);
    const term = whole ? undefined : this.termOf(operand);
    if (!term) return whole;
    if (type === "f32") return narrowToSingle(term);
    return type === "f64" ? narrowToDouble(term, finish) : narrowToInteger(term, finish);
  }

  private rounding(node: ExpressionOf<"unary">): Expression | undefined {
    const shifted = node.operation === "floor" && floorByShifting(node.operand);
    if (shifted) return convert(shifted, "f80");
    const term = this.termOf(node);
    if (!term) return undefined;
    const narrowed = narrow([term], ([value]) => convert(value, "f80"));
    this.originals.set(narrowed, node);
    return narrowed;
  }
}

export function narrowFloat80(program: Program): void {
  const narrower = new Narrower();
  rewriteProgram(program, { expression: (node) => narrower.consumer(node) ?? node });
}
