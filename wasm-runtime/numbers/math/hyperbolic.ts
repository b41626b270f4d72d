// The hyperbolic functions and their inverses. _TANH of a SINGLE or DOUBLE, which programs call in hot loops, comes
// from AssemblyScript's library: it is quicker, and within about two units in the last place.
import { equalF80, lessF80, propagateNaN } from "../float80/arithmetic";
import { f64ToF80, f80ToF64 } from "../float80/convert";
import { absF80, BIAS, exponentOf, F80, infinity, invalid, isInfinite, isNotANumber, one } from "../float80/layout";
import { scaleF80, signOf, withSign } from "../float80/layout";
import { isTiny } from "./circular";
import { add, divide, exactly, high, low, multiply, oddSeries, Pair, pairToF80, powerOfTwo } from "./double-double";
import { root, scale, subtract, toPair } from "./double-double";
import { atanhSeries, expScale, FLOAT_EXP_LIMIT, logOfF80, logOfPair, reducedExp, timesLn2 } from "./exponential";

/** Below this the closed forms lose bits to cancellation, and the series are short. */
const SMALL = 0.03125;

/** (e^x + sign * e^-x) / 2^expScale, for a positive x. */
function reducedExpSum(x: Pair, sign: f64): Pair {
  const grown = reducedExp(high(x), low(x));
  return expScale > 60 ? grown : add(grown, divide(exactly(sign * powerOfTwo(-2 * expScale)), grown));
}

/** sinh |x| or cosh x. */
function halfExpSum(x: F80, sign: f64): F80 {
  if (abs(f80ToF64(x)) > FLOAT_EXP_LIMIT) return infinity(0);
  const sum = reducedExpSum(toPair(absF80(x)), sign);
  return scaleF80(pairToF80(sum), expScale - 1);
}

function smallSinh(x: Pair): Pair {
  return oddSeries(x, multiply(x, x));
}

/** sqrt(x^2 + 1) */
function coshOfSinh(x: Pair): Pair {
  return root(add(multiply(x, x), exactly(1)));
}

export function sinhF80(x: F80): F80 {
  if (isNotANumber(x) || isTiny(x)) return unchanged(x);
  if (abs(f80ToF64(x)) < SMALL) return pairToF80(smallSinh(toPair(x)));
  return withSign(halfExpSum(x, -1), signOf(x));
}

export function coshF80(x: F80): F80 {
  return isNotANumber(x) ? unchanged(x) : halfExpSum(x, 1);
}

export function tanhF80(x: F80): F80 {
  if (isNotANumber(x) || isTiny(x)) return unchanged(x);
  if (abs(f80ToF64(x)) > 30) return one(signOf(x));
  const size = toPair(absF80(x));
  if (high(size) < SMALL) {
    const sinh = smallSinh(toPair(x));
    return pairToF80(divide(sinh, coshOfSinh(sinh)));
  }
  const reduced = reducedExp(2 * high(size), 2 * low(size));
  const grown = scale(reduced, powerOfTwo(expScale));
  return withSign(pairToF80(divide(subtract(grown, exactly(1)), add(grown, exactly(1)))), signOf(x));
}

function unchanged(x: F80): F80 {
  return isNotANumber(x) ? propagateNaN(x, x) : withSign(x, signOf(x));
}

/** Whether x is so large that x^2 + 1 rounds to x^2. */
function isHuge(x: F80): bool {
  return exponentOf(x) > BIAS + 50;
}

function logOfTwice(x: F80): F80 {
  return isInfinite(x) ? infinity(0) : pairToF80(add(logOfF80(x), timesLn2(1)));
}

export function asinhF80(x: F80): F80 {
  if (isNotANumber(x) || isTiny(x)) return unchanged(x);
  if (isHuge(x)) return withSign(logOfTwice(x), signOf(x));
  const size = toPair(absF80(x));
  const cosh = coshOfSinh(size);
  const result = high(size) < SMALL ? atanhSeries(divide(size, cosh)) : logOfPair(add(size, cosh));
  return withSign(pairToF80(result), signOf(x));
}

export function acoshF80(x: F80): F80 {
  if (isNotANumber(x)) return unchanged(x);
  if (lessF80(x, one(0))) return invalid();
  if (isHuge(x)) return logOfTwice(x);
  const cosh = toPair(x);
  return pairToF80(logOfPair(add(cosh, root(multiply(subtract(cosh, exactly(1)), add(cosh, exactly(1)))))));
}

export function atanhF80(x: F80): F80 {
  if (isNotANumber(x) || isTiny(x)) return unchanged(x);
  if (!lessF80(absF80(x), one(0))) return equalF80(absF80(x), one(0)) ? infinity(signOf(x)) : invalid();
  const tanh = toPair(x);
  if (abs(high(tanh)) < SMALL) return pairToF80(atanhSeries(tanh));
  return pairToF80(scale(logOfPair(divide(add(exactly(1), tanh), subtract(exactly(1), tanh))), 0.5));
}

export function sinhF64(x: f64): f64 {
  return f80ToF64(sinhF80(f64ToF80(x)));
}

export function sinhF32(x: f32): f32 {
  return <f32>sinhF64(x);
}

export function coshF64(x: f64): f64 {
  return f80ToF64(coshF80(f64ToF80(x)));
}

export function coshF32(x: f32): f32 {
  return <f32>coshF64(x);
}

export function tanhF64(x: f64): f64 {
  return Math.tanh(x);
}

export function tanhF32(x: f32): f32 {
  return Mathf.tanh(x);
}

export function asinhF64(x: f64): f64 {
  return f80ToF64(asinhF80(f64ToF80(x)));
}

export function asinhF32(x: f32): f32 {
  return <f32>asinhF64(x);
}

export function acoshF64(x: f64): f64 {
  return f80ToF64(acoshF80(f64ToF80(x)));
}

export function acoshF32(x: f32): f32 {
  return <f32>acoshF64(x);
}

export function atanhF64(x: f64): f64 {
  return f80ToF64(atanhF80(f64ToF80(x)));
}

export function atanhF32(x: f32): f32 {
  return <f32>atanhF64(x);
}
