// Double-double arithmetic: a number as the sum of two DOUBLEs, which holds about 105 bits.
//
// The maths functions work to some 72 bits in it and round once, so that their DOUBLE and _FLOAT results are
// almost always the nearest ones. Their tables are filled from series, an entry at a time, on first use.
import { addF80 } from "../float80/arithmetic";
import { f64ToF80 } from "../float80/convert";
import { binaryExponent, F80, isZero, leadingBits, signOf } from "../float80/layout";

/** A high and a low part. The high part is their sum, rounded to a DOUBLE. */
export type Pair = v128;

export function pair(high: f64, low: f64): Pair {
  return f64x2.replace_lane(f64x2.splat(high), 1, low);
}

export function exactly(value: f64): Pair {
  return pair(value, 0);
}

export function high(value: Pair): f64 {
  return f64x2.extract_lane(value, 0);
}

export function low(value: Pair): f64 {
  return f64x2.extract_lane(value, 1);
}

/** What rounding lost from sum = a + b. */
export function sumError(a: f64, b: f64, sum: f64): f64 {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** The leading 26 bits, so that products of such halves are exact. */
export function upperHalf(value: f64): f64 {
  const spread = value * 134217729.0;
  return spread - (spread - value);
}

/** What rounding lost from product = a * b. */
export function productError(a: f64, b: f64, product: f64): f64 {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  return aUpper * bUpper - product + aUpper * (b - bUpper) + (a - aUpper) * bUpper + (a - aUpper) * (b - bUpper);
}

/** What is left of a after taking out quotient * b, where the quotient is a / b rounded. */
export function quotientRemainder(a: f64, b: f64, quotient: f64): f64 {
  const product = quotient * b;
  return a - product - inline.always(productError(quotient, b, product));
}

/**
 * Rounds value + error to 64 bits and then to 53, as the x87 does when it stores a DOUBLE. `value` must be that sum
 * rounded once.
 */
export function roundTwice(value: f64, error: f64): f64 {
  // The last bit of `rounder` has the weight of the value's 64th bit, so adding and subtracting it rounds the error
  // there.
  const rounder = reinterpret<f64>(reinterpret<u64>(value) & reinterpret<u64>(<f64>Infinity)) * (1.5 / 2048);
  return select<f64>(value + (error + rounder - rounder), value, abs(error) > 0);
}

/** The largest low part of an argument that the functions such as `sinCorrection` accept. */
export const LARGEST_TAIL: f64 = 1e-11;

/** What must be added to `estimate` to reach `value`. */
export function correctionTo(estimate: f64, value: Pair): f64 {
  return high(value) - estimate + low(value);
}

export function normalize(larger: f64, smaller: f64): Pair {
  const sum = larger + smaller;
  return pair(sum, smaller - (sum - larger));
}

export function negate(value: Pair): Pair {
  return f64x2.neg(value);
}

/** Exact when the factor is a power of two. */
export function scale(value: Pair, factor: f64): Pair {
  return f64x2.mul(value, f64x2.splat(factor));
}

export function add(a: Pair, b: Pair): Pair {
  const sum = high(a) + high(b);
  return normalize(sum, sumError(high(a), high(b), sum) + (low(a) + low(b)));
}

export function subtract(a: Pair, b: Pair): Pair {
  return add(a, negate(b));
}

export function multiply(a: Pair, b: Pair): Pair {
  const product = high(a) * high(b);
  const error = inline.always(productError(high(a), high(b), product));
  return normalize(product, error + (high(a) * low(b) + low(a) * high(b)));
}

export function divide(a: Pair, b: Pair): Pair {
  const quotient = high(a) / high(b);
  const remainder = inline.always(quotientRemainder(high(a), high(b), quotient));
  return normalize(quotient, (remainder + (low(a) - quotient * low(b))) / high(b));
}

export function root(value: Pair): Pair {
  const estimate = sqrt(high(value));
  if (estimate == 0) return value;
  const square = estimate * estimate;
  const error = inline.always(productError(estimate, estimate, square));
  return normalize(estimate, (high(value) - square - error + low(value)) / (2 * estimate));
}

/** 2^power, for powers from -1022 to 1023. */
export function powerOfTwo(power: i32): f64 {
  return reinterpret<f64>((<u64>(power + 1023)) << 52);
}

/** value / 2^power, for a finite value. The result must be below 2^1023, and counts as zero below 2^-900. */
export function scaledPair(value: F80, power: i32): Pair {
  const exponent = binaryExponent(value) - power;
  if (isZero(value) || exponent < -900) return exactly(0);
  const bits = leadingBits(value);
  const unit = signOf(value) ? -powerOfTwo(exponent - 63) : powerOfTwo(exponent - 63);
  return normalize(<f64>(<i64>(bits >> 11)) * (unit * 2048), <f64>((<i32>bits) & 2047) * unit);
}

export function toPair(value: F80): Pair {
  return scaledPair(value, 0);
}

export function pairToF80(value: Pair): F80 {
  return low(value) == 0 ? f64ToF80(high(value)) : addF80(f64ToF80(high(value)), f64ToF80(low(value)));
}

/** Whether adding the term would no longer change the sum. */
export function isNegligible(term: Pair, sum: Pair): bool {
  return abs(high(term)) <= abs(high(sum)) * 1e-33;
}

/** x + x * ratio / 3! + x * ratio^2 / 5! + ...: the sine if the ratio is -x^2, and sinh if it is x^2. */
export function oddSeries(x: Pair, ratio: Pair): Pair {
  let sum = x;
  for (let term = x, n = 2; !isNegligible(term, sum); n += 2) {
    term = divide(multiply(term, ratio), exactly(n * (n + 1)));
    sum = add(sum, term);
  }
  return sum;
}
