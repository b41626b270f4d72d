// The ^ operator, SQR and _HYPOT.
import { divideF80, equalF80, lessF80, multiplyF80, propagateNaN } from "../float80/arithmetic";
import { f64ToF80, f80ToF64 } from "../float80/convert";
import { absF80, BIAS, binaryExponent, exponentOf, F80, infinity, isInfinite, isNotANumber } from "../float80/layout";
import { isZero, leadingBits, one, roundToF80, scaleF80, SIGN, signAndExponentOf } from "../float80/layout";
import { significandOf, signOf, withSign, zero } from "../float80/layout";
import { highWord, lowWord, normalizedProduct, productShift, TOP_BIT, wide } from "../wide";
import { add, exactly, high, LARGEST_TAIL, low, multiply, normalize, Pair, pairToF80, root } from "./double-double";
import { scaledPair, toPair } from "./double-double";
import { expCorrection, expOfPair, illegalArgument, logOfF80, logOfPair, QUICK_EXP_LIMIT } from "./exponential";
import { quickExp } from "./exponential";

/** Whole powers below 2^this are multiplied out. */
const SHORT_POWER_BITS = 10;
const LARGEST_EXACT_DOUBLE = 9007199254740992.0;

export function squareRoot(x: f64): f64 {
  return x < 0 ? illegalArgument() : sqrt(x);
}

/** The power of two of the lowest bit that is set: 0 for an odd number, and negative for a fraction. */
function lowestBit(value: F80): i32 {
  return isZero(value) ? 1 : binaryExponent(value) - 63 + <i32>ctz(leadingBits(value));
}

/** Squares and multiplies in 128 bits, so every result that a _FLOAT can hold is exact. */
function wholePower(sign: i32, base: F80, power: i32): F80 {
  const factor = wide(leadingBits(base), 0);
  let result = factor;
  let exponent = binaryExponent(base);
  for (let bit = 30 - clz(power); bit >= 0; bit--) {
    result = normalizedProduct(result, result);
    exponent = 2 * exponent + 1 - productShift;
    if ((power >> bit) & 1) {
      result = normalizedProduct(result, factor);
      exponent += binaryExponent(base) + 1 - productShift;
    }
  }
  return roundToF80(sign, exponent + BIAS, highWord(result), lowWord(result));
}

/** Powers from -3 to 3. glibc multiplies these out in 64 bits, and the same roundings give the same last bit. */
function tinyPower(base: F80, power: i32, isNegative: bool): F80 {
  const factor = isNegative ? divideF80(one(0), base) : withSign(base, signOf(base));
  const product = power == 1 ? factor : multiplyF80(factor, factor);
  return power == 3 ? multiplyF80(product, factor) : product;
}

function rootOfF80(x: F80): F80 {
  const half = binaryExponent(x) >> 1;
  return scaleF80(pairToF80(root(scaledPair(x, 2 * half))), half);
}

export function powerF80(base: F80, power: F80): F80 {
  if (signAndExponentOf(power) == BIAS + 1 && significandOf(power) == TOP_BIT) return multiplyF80(base, base);
  const isWhole = !isNotANumber(power) && lowestBit(power) >= 0;
  if (!isWhole && lessF80(base, zero(0))) return f64ToF80(illegalArgument());
  const sign = isWhole && lowestBit(power) == 0 ? signOf(base) : 0;
  if (isZero(power) || equalF80(base, one(0))) return one(0);
  if (isNotANumber(base) || isNotANumber(power)) return propagateNaN(base, power);

  const powerBits = exponentOf(power) - BIAS + 1;
  if (isZero(base) || isInfinite(base) || powerBits > 100) {
    if (equalF80(base, one(SIGN))) return one(0);
    return lessF80(absF80(base), one(0)) == (signOf(power) != 0) ? infinity(sign) : zero(sign);
  }
  if (isWhole && powerBits <= SHORT_POWER_BITS) {
    const count = <i32>(significandOf(power) >> (64 - powerBits));
    if (count <= 3) return tinyPower(base, count, signOf(power) != 0);
    if (!signOf(power)) return wholePower(sign, base, count);
  }
  if (signAndExponentOf(power) == BIAS - 1 && significandOf(power) == TOP_BIT) return rootOfF80(base);
  return withSign(expOfPair(multiply(logOfF80(base), toPair(power))), sign);
}

/** base^count for a count that is not negative, or NaN unless that is a whole number which a DOUBLE holds. */
function exactPower(base: f64, count: i32): f64 {
  if (base != trunc(base)) return NaN;
  // If the last product is below 2^53, then none of the products was rounded.
  let product = 1.0;
  for (let square = base, rest = count; rest; rest >>= 1, square *= square) if (rest & 1) product *= square;
  return abs(product) < LARGEST_EXACT_DOUBLE ? product : NaN;
}

/** The DOUBLE that `powerF80` would be rounded to. */
export function roundedPower(base: f64, power: f64): f64 {
  const exact = power >= 0 && power < 64 && power == trunc(power) ? exactPower(base, <i32>power) : NaN;
  return isNaN(exact) ? f80ToF64(powerF80(f64ToF80(base), f64ToF80(power))) : exact;
}

/** base^count for a positive count, or NaN if that is too near the limits of DOUBLE. */
function wholePowerF64(base: f64, count: i32): f64 {
  const exact = exactPower(base, count);
  if (!isNaN(exact)) return exact;
  let result = exactly(base);
  for (let bit = 30 - clz(count); bit >= 0; bit--) {
    result = inline.always(multiply(result, result));
    if ((count >> bit) & 1) result = inline.always(multiply(result, exactly(base)));
  }
  return abs(high(result)) > 1e-250 && abs(high(result)) < 1e250 ? high(result) : NaN;
}

// @noinline
function generalPower(base: f64, power: f64): f64 {
  if (power >= 1 && power < 64 && power == trunc(power)) {
    const result = wholePowerF64(base, <i32>power);
    if (!isNaN(result)) return result;
  } else if (base > 1e-300 && base < 1e300) {
    if (power == 0.5) return sqrt(base);
    const logarithm = multiply(logOfPair(exactly(base)), exactly(power));
    if (abs(high(logarithm)) < QUICK_EXP_LIMIT) return quickExp(high(logarithm), low(logarithm));
  }
  return f80ToF64(powerF80(f64ToF80(base), f64ToF80(power)));
}

export function powerF64(base: f64, power: f64): f64 {
  return power == 2 ? base * base : generalPower(base, power);
}

/** What to add to an estimate of a power to make it right to 66 bits, or NaN where that is not assured. */
export function powerCorrection(base: f64, baseTail: f64, power: f64, powerTail: f64, estimate: f64): f64 {
  if (!(base > 1e-100 && base < 1e100 && abs(baseTail) < base * LARGEST_TAIL)) return NaN;
  // `tinyPower` rounds the powers -1 to -3 more than once, so no correction could match it.
  if (power < 0 && power > -3.5 && abs(power - nearest(power)) < 1e-6) return NaN;
  const logarithm = multiply(logOfPair(normalize(base, baseTail)), normalize(power, powerTail));
  return abs(high(logarithm)) < 32 ? expCorrection(high(logarithm), low(logarithm), estimate) : NaN;
}

/** C's `pow`: it gives NaN where ^ raises error 5. */
export function powerOrNaN(base: f64, power: f64): f64 {
  return base < 0 && power != trunc(power) ? NaN : powerF64(base, power);
}

function hypotOfPairs(x: Pair, y: Pair): Pair {
  return inline.always(root(add(inline.always(multiply(x, x)), inline.always(multiply(y, y)))));
}

export function hypotF80(x: F80, y: F80): F80 {
  if (isInfinite(x) || isInfinite(y)) return infinity(0);
  if (isNotANumber(x) || isNotANumber(y)) return propagateNaN(x, y);
  const twos = max(binaryExponent(x), binaryExponent(y));
  return scaleF80(pairToF80(hypotOfPairs(scaledPair(x, twos), scaledPair(y, twos))), twos);
}

export function hypotF64(x: f64, y: f64): f64 {
  const size = abs(x) + abs(y);
  if (size > 1e-100 && size < 1e100) return high(hypotOfPairs(exactly(x), exactly(y)));
  return f80ToF64(hypotF80(f64ToF80(x), f64ToF80(y)));
}

export function hypotF32(x: f32, y: f32): f32 {
  if (abs(x) == Infinity || abs(y) == Infinity) return Infinity;
  return <f32>sqrt(<f64>x * x + <f64>y * y);
}
