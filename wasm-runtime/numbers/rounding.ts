// Rounding to whole numbers, and the conversions that check their range: CINT, CLNG, CSNG, CDBL.
import { OVERFLOW } from "../errors/codes";
import { raise } from "../errors/trapping";
import { lessOrEqualF80, propagateNaN } from "./float80/arithmetic";
import { f64ToF80, f80ToF64, fromMagnitude } from "./float80/convert";
import { absF80, BIAS, exponentOf, F80, isNotANumber, roundingStep, SIGN, significandOf } from "./float80/layout";
import { signOf, withSign } from "./float80/layout";
import { highWord, lowWord, shiftRightSticky, TOP_BIT, Wide } from "./wide";

export const LARGEST_SINGLE = 3.402823466e38;
/** Adding this to a number below 2^51 rounds it, and leaves it in the sum's low bits. */
export const ROUNDER: f64 = 6755399441055744.0;

/** The whole part and the fraction of a magnitude below 2^64. */
function splitAtPoint(value: F80): Wide {
  return inline.always(shiftRightSticky(significandOf(value), 0, BIAS + 63 - exponentOf(value)));
}

/** Rounds to a whole number: away from zero if the value's sign is `awaySign`, and otherwise towards it. */
function toWhole(value: F80, awaySign: i32): F80 {
  if (isNotANumber(value)) return propagateNaN(value, value);
  const sign = signOf(value);
  if (exponentOf(value) >= BIAS + 63) return withSign(value, sign);
  const parts = splitAtPoint(value);
  return fromMagnitude(sign, highWord(parts) + u64(sign == awaySign && lowWord(parts) != 0), 0);
}

export function floorF80(value: F80): F80 {
  return toWhole(value, SIGN);
}

export function ceilF80(value: F80): F80 {
  return toWhole(value, 0);
}

export function truncateF80(value: F80): F80 {
  return toWhole(value, -1);
}

/**
 * Rounds to nearest, ties to even. Values from 2^63 to 2^64 give their unsigned bits, and others out of range -2^63.
 */
export function roundF80(value: F80): i64 {
  if (exponentOf(value) > BIAS + 63 || isNotANumber(value)) return TOP_BIT;
  const parts = splitAtPoint(value);
  const magnitude = highWord(parts) + roundingStep(highWord(parts), lowWord(parts));
  return signOf(value) ? -min(magnitude, TOP_BIT) : magnitude;
}

// @noinline
function roundLarge(value: f64): i64 {
  if (value >= 0) return value < 18446744073709551616.0 ? <u64>nearest(value) : TOP_BIT;
  return isNaN(value) ? TOP_BIT : <i64>nearest(value);
}

/** Like `roundF80`, for a magnitude below 2^51. */
export function roundSmall(value: f64): i64 {
  return reinterpret<i64>(value + ROUNDER) - reinterpret<i64>(ROUNDER);
}

/** Like `roundF80`. */
export function roundF64(value: f64): i64 {
  return abs(value) < 2251799813685248.0 ? roundSmall(value) : roundLarge(value);
}

export function overflow(): i32 {
  raise(OVERFLOW);
  return 0;
}

export function checkedInteger(value: f64): i32 {
  return value >= -32768.5 && value < 32767.5 ? <i32>roundSmall(value) : overflow();
}

export function checkedLong(value: f64): i32 {
  return value >= -2147483648.5 && value < 2147483647.5 ? <i32>roundSmall(value) : overflow();
}

export function checkedSingle(value: f64): f64 {
  return abs(value) <= LARGEST_SINGLE ? value : overflow();
}

export function checkedDouble(value: F80): f64 {
  return lessOrEqualF80(absF80(value), f64ToF80(f64.MAX_VALUE)) ? f80ToF64(value) : overflow();
}

export function checkedInteger64(value: F80): i64 {
  return exponentOf(value) < BIAS + 63 || isNotANumber(value) ? roundF80(value) : overflow();
}
