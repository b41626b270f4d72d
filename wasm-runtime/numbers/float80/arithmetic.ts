// The four operations and the comparisons of _FLOAT, bit for bit as the x87 does them.
import { lowWord, multiplyHigh, shiftRightSticky, TOP_BIT } from "../wide";
import { BIAS, binaryExponent, exponentOf, F80, infinity, invalid, isInfinite, isNormal, isNotANumber } from "./layout";
import { isZero, leadingBits, makeF80, negateF80, QUIET_BIT, roundToF80, signAndExponentOf } from "./layout";
import { significandOf, signOf, withSign, zero } from "./layout";

/** The result of an operation on a NaN: that NaN, or of two the one with the larger significand. */
export function propagateNaN(a: F80, b: F80): F80 {
  const aBits = isNotANumber(a) ? significandOf(a) : TOP_BIT;
  const bBits = isNotANumber(b) ? significandOf(b) : TOP_BIT;
  if (!(aBits & bBits & TOP_BIT)) return invalid();
  const chosen = aBits > bBits || (aBits == bBits && signOf(b)) ? a : b;
  return makeF80(signAndExponentOf(chosen), significandOf(chosen) | QUIET_BIT);
}

/** Adds magnitudes, or subtracts them if `opposite`. `smaller` has an exponent that is less by `gap`. */
function addOrdered(sign: i32, opposite: bool, exponent: i32, larger: u64, gap: i32, smaller: u64): F80 {
  let aligned = smaller >> gap;
  let low = (smaller << 1) << (63 - gap);
  if (gap > 63) {
    aligned = 0;
    low = lowWord(shiftRightSticky(smaller, 0, gap));
  }
  let high: u64;
  if (opposite) {
    high = larger - aligned - u64(low != 0);
    low = -low;
    if (!high) {
      if (!low) return zero(0);
      high = low;
      low = 0;
      exponent -= 64;
    }
    const shift = clz(high);
    high = (high << shift) | ((low >> 1) >> (63 - shift));
    low <<= shift;
    exponent -= <i32>shift;
  } else {
    high = larger + aligned;
    if (high < larger) {
      low = (high << 63) | (low >> 1) | (low & 1);
      high = TOP_BIT | (high >> 1);
      exponent++;
    }
  }
  return inline.always(roundToF80(sign, exponent, high, low));
}

function addUnpacked(aSign: i32, aExponent: i32, a: u64, bSign: i32, bExponent: i32, b: u64): F80 {
  const gap = aExponent - bExponent;
  const aIsLarger = gap ? gap > 0 : a >= b;
  const sign = aIsLarger ? aSign : bSign;
  const exponent = max(aExponent, bExponent);
  return inline.always(addOrdered(sign, aSign != bSign, exponent, aIsLarger ? a : b, abs(gap), aIsLarger ? b : a));
}

function biasedExponent(value: F80): i32 {
  return binaryExponent(value) + BIAS;
}

// @noinline
function addUnusual(a: F80, b: F80): F80 {
  if (isZero(b) && isNormal(a)) return withSign(a, signOf(a));
  if (isZero(a) && isNormal(b)) return withSign(b, signOf(b));
  if (isNotANumber(a) || isNotANumber(b)) return propagateNaN(a, b);
  if (isZero(a)) return withSign(b, isZero(b) ? signOf(a) & signOf(b) : signOf(b));
  if (isInfinite(b)) return isInfinite(a) && signOf(a) != signOf(b) ? invalid() : infinity(signOf(b));
  if (isZero(b) || isInfinite(a)) return withSign(a, signOf(a));
  return addUnpacked(signOf(a), biasedExponent(a), leadingBits(a), signOf(b), biasedExponent(b), leadingBits(b));
}

export function addF80(a: F80, b: F80): F80 {
  if (!isNormal(a) || !isNormal(b)) return addUnusual(a, b);
  return inline.always(
    addUnpacked(signOf(a), exponentOf(a), significandOf(a), signOf(b), exponentOf(b), significandOf(b)),
  );
}

export function subtractF80(a: F80, b: F80): F80 {
  return isNotANumber(b) ? propagateNaN(a, b) : addF80(a, negateF80(b));
}

function multiplyUnpacked(sign: i32, exponent: i32, a: u64, b: u64): F80 {
  const high = inline.always(multiplyHigh(a, b));
  const low = a * b;
  const shift = ~high >> 63;
  return inline.always(
    roundToF80(sign, exponent + 1 - <i32>shift, (high << shift) | ((low >> 63) & shift), low << shift),
  );
}

// @noinline
function multiplyUnusual(sign: i32, a: F80, b: F80): F80 {
  if (isNotANumber(a) || isNotANumber(b)) return propagateNaN(a, b);
  const hasZero = isZero(a) || isZero(b);
  if (isInfinite(a) || isInfinite(b)) return hasZero ? invalid() : infinity(sign);
  if (hasZero) return zero(sign);
  return multiplyUnpacked(sign, biasedExponent(a) + binaryExponent(b), leadingBits(a), leadingBits(b));
}

export function multiplyF80(a: F80, b: F80): F80 {
  const sign = signOf(a) ^ signOf(b);
  if (!isNormal(a) || !isNormal(b)) return multiplyUnusual(sign, a, b);
  return inline.always(
    multiplyUnpacked(sign, exponentOf(a) + exponentOf(b) - BIAS, significandOf(a), significandOf(b)),
  );
}

/** One 32-bit digit of long division: (remainder * 2^32 + next) / divisor, where remainder < divisor. */
function quotientDigit(remainder: u64, next: u64, divisor: u64): u64 {
  const digit = remainder / (divisor >> 32);
  const available = ((remainder - digit * (divisor >> 32)) << 32) | next;
  const needed = digit * <u32>divisor;
  // Dividing by the divisor's upper half alone overshoots by two at most.
  return digit - (needed > available ? 1 + u64(needed - available > divisor) : 0);
}

function divideUnpacked(sign: i32, exponent: i32, a: u64, b: u64): F80 {
  // If the dividend is not smaller than the divisor, halving it keeps the quotient within 64 bits.
  const halved = u64(a >= b);
  const next = (a & halved) << 31;
  let remainder = a >> halved;
  const upper = inline.always(quotientDigit(remainder, next, b));
  remainder = ((remainder << 32) | next) - upper * b;
  const lower = inline.always(quotientDigit(remainder, 0, b));
  remainder = (remainder << 32) - lower * b;
  // A quotient is never exactly half way.
  const dropped = (u64(remainder > b - remainder) << 63) | u64(remainder != 0);
  return inline.always(roundToF80(sign, exponent - 1 + <i32>halved, (upper << 32) | lower, dropped));
}

// @noinline
function divideUnusual(sign: i32, a: F80, b: F80): F80 {
  if (isNotANumber(a) || isNotANumber(b)) return propagateNaN(a, b);
  if (isInfinite(a)) return isInfinite(b) ? invalid() : infinity(sign);
  if (isZero(b)) return isZero(a) ? invalid() : infinity(sign);
  if (isZero(a) || isInfinite(b)) return zero(sign);
  return divideUnpacked(sign, biasedExponent(a) - binaryExponent(b), leadingBits(a), leadingBits(b));
}

export function divideF80(a: F80, b: F80): F80 {
  const sign = signOf(a) ^ signOf(b);
  if (!isNormal(a) || !isNormal(b)) return divideUnusual(sign, a, b);
  return divideUnpacked(sign, exponentOf(a) - exponentOf(b) + BIAS, significandOf(a), significandOf(b));
}

const UNORDERED = 2;

/** -1, 0, 1 or UNORDERED. */
function compare(a: F80, b: F80): i32 {
  if (!isNormal(a) || !isNormal(b)) {
    if (isNotANumber(a) || isNotANumber(b)) return UNORDERED;
    if (isZero(a) && isZero(b)) return 0;
  }
  const ifLarger = signOf(a) ? -1 : 1;
  if (signOf(a) != signOf(b)) return ifLarger;
  if (exponentOf(a) != exponentOf(b)) return exponentOf(a) > exponentOf(b) ? ifLarger : -ifLarger;
  if (significandOf(a) == significandOf(b)) return 0;
  return significandOf(a) > significandOf(b) ? ifLarger : -ifLarger;
}

export function equalF80(a: F80, b: F80): bool {
  return compare(a, b) == 0;
}

export function lessF80(a: F80, b: F80): bool {
  return compare(a, b) < 0;
}

export function lessOrEqualF80(a: F80, b: F80): bool {
  return compare(a, b) <= 0;
}
