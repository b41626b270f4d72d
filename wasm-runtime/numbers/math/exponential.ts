// EXP and LOG. Each takes the nearest of 1,024 tabled points, and a short polynomial for the rest.
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { lessOrEqualF80 } from "../float80/arithmetic";
import { f64ToF80, f80ToF64 } from "../float80/convert";
import { absF80, binaryExponent, F80, infinity, scaleF80, zero } from "../float80/layout";
import { overflow, roundSmall } from "../rounding";
import { add, correctionTo, divide, exactly, high, isNegligible, LARGEST_TAIL, low, multiply } from "./double-double";
import { normalize, oddSeries, Pair, pair, pairToF80, powerOfTwo, productError, root } from "./double-double";
import { roundTwice, scale, scaledPair, sumError, toPair } from "./double-double";

const STEPS = 1024;
// ln 2 in three parts. The first two are short enough that their products with a count of steps are exact.
const LN2_FIRST = 0.6931471787393093;
const LN2_SECOND = 1.8206359961303598e-9;
const LN2_THIRD = 2.373786426741311e-18;

/** The largest arguments that QB64-PE's EXP accepts. */
export const SINGLE_EXP_LIMIT = 88.02969;
const DOUBLE_EXP_LIMIT = 709.782712893;
/** Within this, either way, e^x is a normal DOUBLE. */
export const QUICK_EXP_LIMIT: f64 = 700;
/** Within this, the low part of a pair that holds e^x is a normal DOUBLE too. */
const CORRECTED_EXP_LIMIT: f64 = 600;
/** Beyond this, either way, e^x is out of the range of _FLOAT. */
export const FLOAT_EXP_LIMIT: f64 = 11500;

/** 2^(i / STEPS) */
const powers = memory.data(STEPS * 16, 16);
/** ln(i / STEPS), from 3/4 to 3/2. */
const logarithms = memory.data(((3 * STEPS) / 4) * 16 + 16, 16);

/** The power of two that the last `reducedExp` left out. */
export let expScale: i32 = 0;

export function illegalArgument(): f64 {
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

export function timesLn2(count: f64): Pair {
  return add(normalize(count * LN2_FIRST, count * LN2_SECOND), exactly(count * LN2_THIRD));
}

function computePower(step: i32): Pair {
  const x = timesLn2(<f64>step / STEPS);
  const sinh = oddSeries(x, multiply(x, x));
  return add(sinh, root(add(multiply(sinh, sinh), exactly(1))));
}

function powerEntry(steps: i32): usize {
  const entry = powers + ((steps & (STEPS - 1)) << 4);
  if (!load<u64>(entry)) v128.store(entry, computePower(steps & (STEPS - 1)));
  return entry;
}

/** e^(x + tail) / 2^expScale, for |x| up to FLOAT_EXP_LIMIT. */
export function reducedExp(x: f64, tail: f64): Pair {
  const count = nearest(x * (STEPS / Math.LN2));
  const steps = <i32>roundSmall(count);
  const entry = inline.always(powerEntry(steps));
  expScale = steps >> 10;

  const first = x - count * (LN2_FIRST / STEPS);
  const second = -count * (LN2_SECOND / STEPS);
  const r = first + second;
  const rTail = sumError(first, second, r) + (tail - count * (LN2_THIRD / STEPS));
  const s = r + rTail;
  const curve = s * s * (0.5 + s * (1.0 / 6) + s * s * (1.0 / 24 + s * (1.0 / 120 + s * (1.0 / 720))));

  const base = load<f64>(entry);
  const rise = base * r;
  const sum = base + rise;
  const small = inline.always(productError(base, r, rise)) + load<f64>(entry, 8) * (1 + s) + base * (rTail + curve);
  return normalize(sum, rise - (sum - base) + small);
}

/** e^x, for any x but NaN. */
export function expOfPair(x: Pair): F80 {
  if (abs(high(x)) > FLOAT_EXP_LIMIT) return high(x) > 0 ? infinity(0) : zero(0);
  const reduced = reducedExp(high(x), low(x));
  return scaleF80(pairToF80(reduced), expScale);
}

/** e^(x + tail) for a DOUBLE result, which plain arithmetic is good enough for. |x| is below QUICK_EXP_LIMIT. */
export function quickExp(x: f64, tail: f64): f64 {
  const count = nearest(x * (STEPS / Math.LN2));
  const steps = <i32>roundSmall(count);
  const entry = inline.always(powerEntry(steps));
  const r = x - count * (LN2_FIRST / STEPS) + (tail - count * ((LN2_SECOND + LN2_THIRD) / STEPS));
  const growth = r + r * r * (0.5 + r * (1.0 / 6) + r * r * (1.0 / 24));
  return (load<f64>(entry) + (load<f64>(entry) * growth + load<f64>(entry, 8))) * powerOfTwo(steps >> 10);
}

/** e^x, with no check of its range. */
export function exponential(x: f64): f64 {
  if (abs(x) < QUICK_EXP_LIMIT) return inline.always(quickExp(x, 0));
  return isNaN(x) ? x : f80ToF64(expOfPair(exactly(x)));
}

/** What to add to an estimate of e^(x + tail) to make it right to 70 bits. NaN near the ends of a DOUBLE's range. */
export function expCorrection(x: f64, tail: f64, estimate: f64): f64 {
  if (!(abs(x) < CORRECTED_EXP_LIMIT && abs(tail) < LARGEST_TAIL)) return NaN;
  return correctionTo(estimate, scale(inline.always(reducedExp(x, tail)), powerOfTwo(expScale)));
}

export function expSingle(x: f64): f64 {
  return x <= SINGLE_EXP_LIMIT ? exponential(x) : overflow();
}

export function expF80(x: F80): F80 {
  if (!lessOrEqualF80(x, f64ToF80(DOUBLE_EXP_LIMIT))) return f64ToF80(overflow());
  return f80ToF64(x) < -FLOAT_EXP_LIMIT ? zero(0) : expOfPair(toPair(x));
}

/** The DOUBLE that `expF80` would be rounded to. */
export function expF64(x: f64): f64 {
  if (!(abs(x) < QUICK_EXP_LIMIT)) return f80ToF64(expF80(f64ToF80(x)));
  const reduced = inline.always(reducedExp(x, 0));
  return inline.always(roundTwice(high(reduced), low(reduced))) * powerOfTwo(expScale);
}

/** x + x^3 / 3 + x^5 / 5 + ..., for a small x. */
export function atanhSeries(x: Pair): Pair {
  const square = multiply(x, x);
  let sum = x;
  for (let power = x, n = 3; !isNegligible(power, sum); n += 2) {
    power = multiply(power, square);
    sum = add(sum, divide(power, exactly(n)));
  }
  return sum;
}

function computeLog(step: i32): Pair {
  return scale(atanhSeries(divide(exactly(step - STEPS), exactly(step + STEPS))), 2);
}

function logEntry(step: i32): usize {
  const entry = logarithms + ((step - (3 * STEPS) / 4) << 4);
  if (!load<u64>(entry) && step != STEPS) v128.store(entry, computeLog(step));
  return entry;
}

/** ln((x + tail) * 2^twos), for x from 1 to 2. */
function reducedLog(x: f64, tail: f64, twos: i32): Pair {
  // Centring the range on 1 keeps the precision of results near zero.
  const isLarge = x >= 1.5;
  const factor = powerOfTwo(-i32(isLarge));
  const count = <f64>(twos + i32(isLarge));
  x *= factor;
  tail *= factor;
  const step = <i32>roundSmall(x * STEPS);
  const entry = inline.always(logEntry(step));

  // ln(x / point) = 2 atanh((x - point) / (x + point))
  const point = <f64>step / STEPS;
  const total = x + point;
  const difference = normalize(2 * (x - point), 2 * tail);
  const ratio = inline.always(divide(difference, pair(total, x - (total - point) + tail)));
  const r = high(ratio);
  const square = r * r;
  const curve = r * square * (1.0 / 12 + square * (1.0 / 80 + square * (1.0 / 448)));

  const octaves = count * LN2_FIRST + count * LN2_SECOND;
  const base = octaves + load<f64>(entry);
  const sum = base + r;
  const octavesTail = count * LN2_FIRST - octaves + count * LN2_SECOND + count * LN2_THIRD;
  const baseTail = octaves - base + load<f64>(entry) + load<f64>(entry, 8) + octavesTail;
  return normalize(sum, base - sum + r + baseTail + (low(ratio) + curve));
}

/** The natural logarithm of a number from 1e-300 to 1e300. */
export function logOfPair(x: Pair): Pair {
  const twos = <i32>(reinterpret<u64>(high(x)) >> 52) - 1023;
  const factor = powerOfTwo(-twos);
  return reducedLog(high(x) * factor, low(x) * factor, twos);
}

/** ln |x|, for a finite x other than zero. */
export function logOfF80(x: F80): Pair {
  const reduced = scaledPair(absF80(x), binaryExponent(x));
  return reducedLog(high(reduced), low(reduced), binaryExponent(x));
}

/** ln x for a DOUBLE result. Plain arithmetic will do, given that x is normal and not near 1. */
function quickLog(x: f64): f64 {
  const twos = (reinterpret<i64>(x) - reinterpret<i64>(0.75)) >> 52;
  const reduced = reinterpret<f64>(reinterpret<i64>(x) - (twos << 52));
  const step = nearest(reduced * STEPS);
  const entry = inline.always(logEntry(<i32>roundSmall(step)));
  const r = (reduced * STEPS - step) / step;
  const drop = r * r * (0.5 - r * (1.0 / 3) + r * r * (0.25 - r * 0.2));
  const count = <f64>(<i32>twos);
  const sum = count * LN2_FIRST + load<f64>(entry);
  const tails = count * LN2_FIRST - sum + load<f64>(entry) + (load<f64>(entry, 8) + count * (LN2_SECOND + LN2_THIRD));
  return sum + (r + (tails - drop));
}

export function logarithm(x: f64): f64 {
  if (x > 1e-300 && x < 1e300) return abs(x - 1) < 0.0625 ? high(logOfPair(exactly(x))) : inline.always(quickLog(x));
  if (x <= 0) return illegalArgument();
  return isFinite(x) ? high(logOfF80(f64ToF80(x))) : x;
}
