// ATN, _ATAN2, _ASIN and _ACOS, all as the angle of a point.
import { divideF80, lessOrEqualF80, propagateNaN } from "../float80/arithmetic";
import { f64ToF80, f80ToF64 } from "../float80/convert";
import { absF80, binaryExponent, F80, invalid, isInfinite, isNotANumber, isZero, negateF80 } from "../float80/layout";
import { one, signOf, withSign, zero } from "../float80/layout";
import { roundSmall } from "../rounding";
import { isTiny, PI_TAIL } from "./circular";
import { add, divide, exactly, high, isNegligible, low, multiply, negate, normalize, Pair } from "./double-double";
import { pair, pairToF80, root, scaledPair, subtract, toPair, upperHalf } from "./double-double";

const STEPS = 512;
/** atan(i / STEPS), from 0 to 1. */
const table = memory.data((STEPS + 1) * 16, 16);

/** Euler's series, whose terms at least halve for x up to 1. */
function arctangentSeries(x: f64): Pair {
  const ratio = divide(exactly(x * x), exactly(1 + x * x));
  let sum = divide(exactly(x), exactly(1 + x * x));
  for (let term = sum, n = 2; !isNegligible(term, sum); n += 2) {
    term = divide(multiply(multiply(term, ratio), exactly(n)), exactly(n + 1));
    sum = add(sum, term);
  }
  return sum;
}

function entryOf(step: i32): usize {
  const entry = table + (step << 4);
  if (!load<u64>(entry) && step) v128.store(entry, arctangentSeries(<f64>step / STEPS));
  return entry;
}

/** atan(y / x), for 0 <= y <= x. */
function shallowAngle(y: Pair, x: Pair): Pair {
  const step = <i32>roundSmall((high(y) / high(x)) * STEPS);
  const entry = entryOf(step);
  const slope = exactly(<f64>step / STEPS);
  // Rotating the point back by the tabled angle leaves a tiny angle, for which a short series is enough.
  const rest = divide(subtract(y, multiply(x, slope)), add(x, multiply(y, slope)));
  const square = high(rest) * high(rest);
  const drop = high(rest) * square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7)));
  return add(v128.load(entry), normalize(high(rest), low(rest) - drop));
}

/** The angle of a point that is on or above the x axis, and not the origin. */
function angleOf(y: Pair, x: Pair): Pair {
  const isLeft = high(x) < 0;
  const distance = isLeft ? negate(x) : x;
  if (high(y) > high(distance)) {
    const fromUpright = shallowAngle(distance, y);
    return add(pair(Math.PI / 2, PI_TAIL / 2), isLeft ? fromUpright : negate(fromUpright));
  }
  const angle = shallowAngle(y, distance);
  return isLeft ? subtract(pair(Math.PI, PI_TAIL), angle) : angle;
}

export function atan2F80(y: F80, x: F80): F80 {
  if (isNotANumber(y) || isNotANumber(x)) return propagateNaN(y, x);
  if (isInfinite(y) || isInfinite(x)) {
    y = isInfinite(y) ? one(signOf(y)) : zero(signOf(y));
    x = isInfinite(x) ? one(signOf(x)) : zero(signOf(x));
  }
  if (isZero(y)) x = one(signOf(x));
  if (!signOf(x) && binaryExponent(y) < binaryExponent(x) - 100) return divideF80(y, x);
  const twos = max(binaryExponent(y), binaryExponent(x));
  return withSign(pairToF80(angleOf(scaledPair(absF80(y), twos), scaledPair(x, twos))), signOf(y));
}

/** `angleOf` for a DOUBLE result. Plain arithmetic will do unless the angle is small. */
function quickAngle(y: f64, x: f64): f64 {
  const isSteep = y > abs(x);
  const rise = isSteep ? abs(x) : y;
  const run = isSteep ? y : abs(x);
  const step = <i32>roundSmall((rise / run) * STEPS);
  const quarters: f64 = isSteep ? 1 : x < 0 ? 2 : 0;
  if (quarters == 0 && step < STEPS / 16) return high(shallowAngle(exactly(y), exactly(x)));

  const entry = inline.always(entryOf(step));
  const slope = <f64>step / STEPS;
  const runUpper = upperHalf(run);
  const rest = (rise - slope * runUpper - slope * (run - runUpper)) / (run + slope * rise);
  const square = rest * rest;
  const tail = rest + (load<f64>(entry, 8) - rest * square * (1.0 / 3 - square * (1.0 / 5)));
  const direction: f64 = isSteep == x < 0 ? 1 : -1;
  const axis = quarters * (Math.PI / 2);
  const sum = axis + direction * load<f64>(entry);
  return sum + (axis - sum + direction * load<f64>(entry) + quarters * (PI_TAIL / 2) + direction * tail);
}

export function atan2F64(y: f64, x: f64): f64 {
  if (abs(y) > 1e-100 && abs(y) + abs(x) < 1e100) return copysign(quickAngle(abs(y), x), y);
  return f80ToF64(atan2F80(f64ToF80(y), f64ToF80(x)));
}

export function atanF80(x: F80): F80 {
  return atan2F80(x, one(0));
}

export function atanF64(x: f64): f64 {
  return atan2F64(x, 1);
}

/** sqrt(1 - x^2) */
function otherLeg(x: Pair): Pair {
  return root(multiply(subtract(exactly(1), x), add(exactly(1), x)));
}

/** glibc's answer outside -1 to 1 is a NaN without a sign. */
function outOfRange(x: F80): F80 {
  return isNotANumber(x) ? propagateNaN(x, x) : negateF80(invalid());
}

export function asinF80(x: F80): F80 {
  if (!lessOrEqualF80(absF80(x), one(0))) return outOfRange(x);
  if (isTiny(x)) return withSign(x, signOf(x));
  const height = toPair(absF80(x));
  return withSign(pairToF80(angleOf(height, otherLeg(height))), signOf(x));
}

export function acosF80(x: F80): F80 {
  if (!lessOrEqualF80(absF80(x), one(0))) return outOfRange(x);
  return pairToF80(angleOf(otherLeg(toPair(x)), toPair(x)));
}

export function asinF64(x: f64): f64 {
  if (!(abs(x) <= 1)) return isNaN(x) ? x : NaN;
  return abs(x) < 1e-12 ? x : copysign(high(angleOf(exactly(abs(x)), otherLeg(exactly(x)))), x);
}

export function acosF64(x: f64): f64 {
  if (!(abs(x) <= 1)) return isNaN(x) ? x : NaN;
  return high(angleOf(otherLeg(exactly(x)), exactly(x)));
}

export function atan2F32(y: f32, x: f32): f32 {
  return Mathf.atan2(y, x);
}

export function atanF32(x: f32): f32 {
  // For huge arguments, `Mathf.atan` falls a little short of pi / 2.
  return abs(x) < 1e7 ? Mathf.atan(x) : <f32>Math.atan(x);
}

export function asinF32(x: f32): f32 {
  return abs(x) > 1 ? NaN : <f32>Math.asin(x);
}

export function acosF32(x: f32): f32 {
  return abs(x) > 1 ? NaN : <f32>Math.acos(x);
}
