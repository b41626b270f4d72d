// SIN, COS and TAN. An angle is split into whole steps of a turn, whose sines are tabled, and a small remainder.
import { propagateNaN } from "../float80/arithmetic";
import { f64ToF80, u64ToF80 } from "../float80/convert";
import { BIAS, exponentOf, F80, invalid, isFiniteF80, isInfinite, signOf, withSign } from "../float80/layout";
import { ROUNDER, roundSmall } from "../rounding";
import { highWord, lowWord } from "../wide";
import { add, correctionTo, divide, exactly, high, LARGEST_TAIL, low, multiply, negate } from "./double-double";
import { normalize, oddSeries, Pair, pair, pairToF80, powerOfTwo, productError, scale } from "./double-double";
import { sumError, toPair } from "./double-double";
import { fractionOfTurn } from "./huge-angles";

const STEP_BITS = 11;
const STEPS = 1 << STEP_BITS;
const QUARTER = STEPS / 4;
const HALF = STEPS / 2;

export const PI_TAIL = 1.2246467991473532e-16;
/** The leading bits of pi: so few that their product with a count of steps is exact. */
export const PI_FIRST = 3.141592651605606;
/** The rest of pi, to a DOUBLE's precision. */
export const PI_REST = 1.984187036896401e-9 + 1.2246467864107189e-16;
// One step in four parts. The first three are short enough that their products with a count of steps are exact.
const STEP_FIRST = PI_FIRST / HALF;
const STEP_SECOND = 1.984187036896401e-9 / HALF;
const STEP_THIRD = 1.2246467864107189e-16 / HALF;
const STEP_FOURTH = 1.27366343270219e-24 / HALF;
/** Angles below 2^this have few enough steps for those products to be exact. Larger ones need ./huge-angles.ts. */
const MODERATE_BITS = 17;
export const MODERATE = <f64>(1 << MODERATE_BITS);
/** Below 2^this, an odd function's value rounds to its argument. */
const TINY_EXPONENT = -40;
const TINY = 1e-12;
/** Below this, the rounding errors of plain arithmetic would reach a DOUBLE sine's last bit. */
const SMALL_SINE = 0.0625;

/** For each step, its sine and its cosine. */
const table = memory.data(STEPS * 32, 16);

// The last angle that was reduced: a count of steps, and the remainder in radians as a double-double.
let steps: i32 = 0;
let rest: f64 = 0;
let restTail: f64 = 0;

function sineOfStep(step: i32): Pair {
  const within = step & (HALF - 1);
  if (within == QUARTER) return exactly(step & HALF ? -1 : 1);
  const angle = multiply(pair(Math.PI, PI_TAIL), exactly(<f64>min(within, HALF - within) / HALF));
  const sine = oddSeries(angle, negate(multiply(angle, angle)));
  return step & HALF ? negate(sine) : sine;
}

function fillEntry(entry: usize, step: i32): void {
  v128.store(entry, sineOfStep(step));
  v128.store(entry, sineOfStep(step + QUARTER), 16);
}

function entryOf(step: i32): usize {
  const entry = table + ((step & (STEPS - 1)) << 5);
  if (!(load<u64>(entry) | load<u64>(entry, 16))) fillEntry(entry, step);
  return entry;
}

function reduceModerate(angle: f64, tail: f64): void {
  const count = nearest(angle * (HALF / Math.PI));
  steps = <i32>roundSmall(count);
  const first = angle - count * STEP_FIRST - count * STEP_SECOND;
  const third = -count * STEP_THIRD;
  const partial = first + third;
  rest = partial + tail;
  restTail = sumError(first, third, partial) + sumError(partial, tail, rest) - count * STEP_FOURTH;
}

function reduce(angle: F80): void {
  if (exponentOf(angle) < BIAS + MODERATE_BITS) {
    const parts = toPair(angle);
    reduceModerate(high(parts), low(parts));
    return;
  }
  const turn = fractionOfTurn(angle);
  const upper = (<i64>(highWord(turn) << STEP_BITS)) >> STEP_BITS;
  const fraction = add(exactly(<f64>upper), scale(toPair(u64ToF80(lowWord(turn))), powerOfTwo(-64)));
  const radians = multiply(fraction, scale(pair(Math.PI, PI_TAIL), powerOfTwo(-63)));
  const direction = signOf(angle) ? -1 : 1;
  steps = direction * <i32>((highWord(turn) - upper) >> (64 - STEP_BITS));
  rest = direction * high(radians);
  restTail = direction * low(radians);
}

function reduceDouble(angle: f64): void {
  if (abs(angle) < MODERATE) inline.always(reduceModerate(angle, 0));
  else reduce(f64ToF80(angle));
}

/** The sine of the reduced angle plus `offset` steps. */
function reducedSine(offset: i32): Pair {
  const entry = inline.always(entryOf(steps + offset));
  const sine = load<f64>(entry);
  const cosine = load<f64>(entry, 16);
  const r = rest + restTail;
  const square = r * r;
  const cosineDrop = square * (0.5 - square * (1.0 / 24 - square * (1.0 / 720)));
  const sineDrop = r * square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040)));
  const rise = cosine * rest;
  const sum = sine + rise;
  const tails = inline.always(productError(cosine, rest, rise)) + load<f64>(entry, 8) + load<f64>(entry, 24) * r;
  return normalize(sum, rise - (sum - sine) + tails + (cosine * (restTail - sineDrop) - sine * cosineDrop));
}

function reducedTangent(): Pair {
  return divide(reducedSine(0), reducedSine(QUARTER));
}

function undefinedAt(angle: F80): F80 {
  return isInfinite(angle) ? invalid() : propagateNaN(angle, angle);
}

export function isTiny(x: F80): bool {
  return exponentOf(x) < BIAS + TINY_EXPONENT;
}

export function sinF80(angle: F80): F80 {
  if (!isFiniteF80(angle)) return undefinedAt(angle);
  if (isTiny(angle)) return withSign(angle, signOf(angle));
  reduce(angle);
  return pairToF80(reducedSine(0));
}

export function cosF80(angle: F80): F80 {
  if (!isFiniteF80(angle)) return undefinedAt(angle);
  reduce(angle);
  return pairToF80(reducedSine(QUARTER));
}

export function tanF80(angle: F80): F80 {
  if (!isFiniteF80(angle)) return undefinedAt(angle);
  if (isTiny(angle)) return withSign(angle, signOf(angle));
  reduce(angle);
  return pairToF80(reducedTangent());
}

function carefulSine(angle: f64, offset: i32): f64 {
  if (!isFinite(angle)) return angle - angle;
  if (abs(angle) < TINY && !offset) return angle;
  reduceDouble(angle);
  return high(reducedSine(offset));
}

// @noinline
function unusualSine(angle: f64, offset: i32): f64 {
  if (!(abs(angle) < MODERATE)) return carefulSine(angle, offset);
  const entry = entryOf(<i32>roundSmall(angle * (HALF / Math.PI)) + offset);
  if (abs(load<f64>(entry)) < SMALL_SINE) return carefulSine(angle, offset);
  return offset ? cosF64(angle) : sinF64(angle);
}

/** A sine for a DOUBLE result. Plain arithmetic will do unless the result is small. */
function quickSine(angle: f64, offset: i32): f64 {
  const rounded = angle * (HALF / Math.PI) + ROUNDER;
  const count = rounded - ROUNDER;
  const entry = table + (((<i32>reinterpret<i64>(rounded) + offset) & (STEPS - 1)) << 5);
  const sine = load<f64>(entry);
  // An entry that is not filled yet holds zero, so this test finds that too.
  if (abs(sine) < SMALL_SINE || !(abs(angle) < MODERATE)) return unusualSine(angle, offset);
  const r = angle - count * STEP_FIRST - count * (STEP_SECOND + STEP_THIRD);
  const square = r * r;
  const cosine = load<f64>(entry, 16);
  const drop = sine * (0.5 - square * (1.0 / 24)) + cosine * r * (1.0 / 6 - square * (1.0 / 120));
  return sine + (cosine * r + (load<f64>(entry, 8) - square * drop));
}

export function sinF64(angle: f64): f64 {
  return inline.always(quickSine(angle, 0));
}

export function cosF64(angle: f64): f64 {
  return inline.always(quickSine(angle, QUARTER));
}

export function tanF64(angle: f64): f64 {
  if (!isFinite(angle)) return angle - angle;
  if (abs(angle) < TINY) return angle;
  reduceDouble(angle);
  return high(reducedTangent());
}

function correctSine(angle: f64, tail: f64, offset: i32, estimate: f64): f64 {
  if (!(abs(angle) < MODERATE && abs(tail) < LARGEST_TAIL)) return NaN;
  reduceModerate(angle, tail);
  return correctionTo(estimate, reducedSine(offset));
}

/** What to add to an estimate of SIN(angle + tail) to make it right to 70 bits. NaN for a large angle. */
export function sinCorrection(angle: f64, tail: f64, estimate: f64): f64 {
  return correctSine(angle, tail, 0, estimate);
}

export function cosCorrection(angle: f64, tail: f64, estimate: f64): f64 {
  return correctSine(angle, tail, QUARTER, estimate);
}
