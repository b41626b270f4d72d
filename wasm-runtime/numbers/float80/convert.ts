// Conversions between _FLOAT and the machine's own floats and integers.
import { highWord, lowWord, shiftRightSticky, TOP_BIT } from "../wide";
import { BIAS, binaryExponent, exponentOf, F80, invalid, isInfinite, isNormal, isNotANumber, isZero } from "./layout";
import { leadingBits, makeF80, QUIET_BIT, roundingStep, SIGN, significandOf, signOf, SPECIAL, zero } from "./layout";

/** magnitude * 2^power, which must be in the normal range. */
export function fromMagnitude(sign: i32, magnitude: u64, power: i32): F80 {
  if (!magnitude) return zero(sign);
  const shift = clz(magnitude);
  return makeF80(sign | (BIAS + 63 + power - <i32>shift), magnitude << shift);
}

export function u64ToF80(value: u64): F80 {
  return fromMagnitude(0, value, 0);
}

export function i64ToF80(value: i64): F80 {
  return fromMagnitude(value < 0 ? SIGN : 0, abs(value), 0);
}

export function f64ToF80(value: f64): F80 {
  const bits = reinterpret<u64>(value);
  const sign = (<i32>(bits >> 48)) & SIGN;
  const exponent = (<i32>(bits >> 52)) & 0x7ff;
  const significand = (bits << 11) | TOP_BIT;
  if (<u32>(exponent - 1) < 0x7fe) return makeF80(sign | (exponent + BIAS - 1023), significand);
  if (exponent) return makeF80(sign | SPECIAL, isNaN(value) ? significand | QUIET_BIT : significand);
  return fromMagnitude(sign, bits & ~TOP_BIT, -1074);
}

/** The bits of the nearest value in an IEEE format of that shape. */
function narrow(value: F80, fractionBits: i32, exponentBits: i32): u64 {
  if (exponentOf(value) && <i64>significandOf(value) >= 0) value = invalid();
  const sign = u64(signOf(value) != 0) << (fractionBits + exponentBits);
  const special = (1 << exponentBits) - 1;
  const infinite = sign | ((<u64>special) << fractionBits);
  if (isZero(value)) return sign;
  if (isNotANumber(value)) return infinite | ((significandOf(value) | QUIET_BIT) >> (63 - fractionBits));
  const exponent = binaryExponent(value) + (special >> 1);
  if (isInfinite(value) || exponent >= special) return infinite;
  const shifted = shiftRightSticky(leadingBits(value), 0, 63 - fractionBits + max(1 - exponent, 0));
  const significand = highWord(shifted) + roundingStep(highWord(shifted), lowWord(shifted));
  return sign | (((<u64>max(exponent - 1, 0)) << fractionBits) + significand);
}

export function f80ToF64(value: F80): f64 {
  const exponent = exponentOf(value) - BIAS + 1022;
  if (<u32>exponent >= 0x7fe || !isNormal(value)) return reinterpret<f64>(narrow(value, 52, 11));
  // The integer bit, and a carry out of the rounding, step the exponent.
  const kept = significandOf(value) >> 11;
  const magnitude = ((<u64>exponent) << 52) + kept + roundingStep(kept, significandOf(value) << 53);
  return reinterpret<f64>(((<u64>signOf(value)) << 48) | magnitude);
}

export function f80ToF32(value: F80): f32 {
  const exponent = exponentOf(value) - BIAS + 126;
  if (<u32>exponent >= 0xfe || !isNormal(value)) return reinterpret<f32>(<u32>narrow(value, 23, 8));
  const kept = significandOf(value) >> 40;
  const magnitude = (exponent << 23) + <i32>(kept + roundingStep(kept, significandOf(value) << 24));
  return reinterpret<f32>((signOf(value) << 16) | magnitude);
}
