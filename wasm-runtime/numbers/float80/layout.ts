// _FLOAT: the x87's 80-bit format, in a vector.
//
//   lane 0: | significand, with its integer bit on top |   lane 1: | ignored: 48 | sign: 1 | exponent: 15 |
//
// A finite value is significand * 2^(exponent - BIAS - 63). Denormals store exponent 0 and mean 1.
import { highWord, lowWord, shiftRightSticky, TOP_BIT } from "../wide";

export type F80 = v128;

export const BIAS = 16383;
export const SIGN = 0x8000;
/** The exponent of infinities and NaNs. */
export const SPECIAL = 0x7fff;
export const QUIET_BIT: u64 = 0x4000000000000000;

export function makeF80(signAndExponent: i32, significand: u64): F80 {
  return i64x2.replace_lane(i64x2.splat(significand), 1, <u32>signAndExponent);
}

export function significandOf(value: F80): u64 {
  return i64x2.extract_lane(value, 0);
}

export function signAndExponentOf(value: F80): i32 {
  return i16x8.extract_lane_u(value, 4);
}

/** SIGN or 0. */
export function signOf(value: F80): i32 {
  return signAndExponentOf(value) & SIGN;
}

export function exponentOf(value: F80): i32 {
  return signAndExponentOf(value) & SPECIAL;
}

export function zero(sign: i32): F80 {
  return makeF80(sign, 0);
}

export function one(sign: i32): F80 {
  return makeF80(sign | BIAS, TOP_BIT);
}

export function infinity(sign: i32): F80 {
  return makeF80(sign | SPECIAL, TOP_BIT);
}

/** What the x87 gives for an invalid operation. */
export function invalid(): F80 {
  return makeF80(SIGN | SPECIAL, TOP_BIT | QUIET_BIT);
}

export function isNormal(value: F80): bool {
  return <u32>(exponentOf(value) - 1) < <u32>(SPECIAL - 1) && <i64>significandOf(value) < 0;
}

export function isZero(value: F80): bool {
  return !(significandOf(value) | exponentOf(value));
}

export function isInfinite(value: F80): bool {
  return exponentOf(value) == SPECIAL && significandOf(value) == TOP_BIT;
}

/** Also true of the unnormals: patterns that lack their integer bit, which the x87 treats as invalid. */
export function isNotANumber(value: F80): bool {
  if (<i64>significandOf(value) >= 0) return exponentOf(value) != 0;
  return exponentOf(value) == SPECIAL && significandOf(value) != TOP_BIT;
}

export function isFiniteF80(value: F80): bool {
  return !exponentOf(value) || isNormal(value);
}

/** The significand of a finite value other than zero, shifted until its top bit is set. */
export function leadingBits(value: F80): u64 {
  return significandOf(value) << clz(significandOf(value));
}

/** floor(log2 |value|) of a finite value other than zero. */
export function binaryExponent(value: F80): i32 {
  return max(exponentOf(value), 1) - BIAS - <i32>clz(significandOf(value));
}

export function withSign(value: F80, sign: i32): F80 {
  return makeF80(sign | exponentOf(value), significandOf(value));
}

export function negateF80(value: F80): F80 {
  return makeF80(signAndExponentOf(value) ^ SIGN, significandOf(value));
}

export function absF80(value: F80): F80 {
  return withSign(value, 0);
}

/** 1 if a number with these dropped bits rounds up, to nearest and ties to even; else 0. */
export function roundingStep(kept: u64, dropped: u64): u64 {
  return u64(dropped > TOP_BIT - (kept & 1));
}

function roundAtLimits(sign: i32, exponent: i32, high: u64, low: u64): F80 {
  if (exponent >= SPECIAL) return infinity(sign);
  if (exponent > 0) return makeF80(sign | (exponent + 1), TOP_BIT);
  const shifted = shiftRightSticky(high, low, 1 - exponent);
  const significand = highWord(shifted) + roundingStep(highWord(shifted), lowWord(shifted));
  return makeF80(sign | (<i32>(significand >> 63)), significand);
}

/** Rounds a 128-bit significand whose top bit is set. The biased exponent may be out of range. */
export function roundToF80(sign: i32, exponent: i32, high: u64, low: u64): F80 {
  const significand = high + roundingStep(high, low);
  if (<u32>(exponent - 1) < <u32>(SPECIAL - 1) && significand) return makeF80(sign | exponent, significand);
  return roundAtLimits(sign, exponent, high, low);
}

/** value * 2^power, for a finite value. */
export function scaleF80(value: F80, power: i32): F80 {
  if (isZero(value)) return zero(signOf(value));
  return roundToF80(signOf(value), binaryExponent(value) + BIAS + power, leadingBits(value), 0);
}
