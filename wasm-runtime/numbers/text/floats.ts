// Floats as text. STR$ keeps QBasic's layout, and _TOSTR$ has that of C's %G. Both round exactly, ties to even.
import { LETTER_D, LETTER_E, LETTER_F, MINUS, POINT, ZERO } from "../../base/characters";
import { EMPTY, SPACE, Str, view } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { allocateScratch } from "../../memory/scratch";
import { digitBuffer, EIGHT_ZEROS, eightDigits, put, putExponent } from "../decimal/digits";
import { decimalExponent, roundScaled } from "../decimal/from-binary";
import { wholePowerOfTen } from "../decimal/powers";
import { f64ToF80 } from "../float80/convert";
import { F80, isFiniteF80, isInfinite, isZero, signOf } from "../float80/layout";
import { integerText } from "./integers";

const SINGLE_DIGITS = 7;
const DOUBLE_DIGITS = 16;
const FLOAT_DIGITS = 19;
/** The longest text, and what `putDigits` may write past it. */
const TEXT_SIZE = 48;

// The value last rounded. Its digits start `digitBuffer`, and are filled up to 24 with zeros that are not counted.
let digitCount: i32 = 0;
/** The power of ten of the first digit. */
let exponent: i32 = 0;

function countBeforeZeros(eight: u64): i32 {
  return 8 - <i32>(clz(eight ^ EIGHT_ZEROS) >> 3);
}

/**
 * Writes the digits to `digitBuffer`, in the groups in which they are later loaded: a load across two stores stalls.
 */
function spell(digits: u64, precision: i32): void {
  let second = EIGHT_ZEROS;
  let third = EIGHT_ZEROS;
  if (precision > 16) {
    const unit = wholePowerOfTen(precision - 16);
    third = eightDigits(<u32>((digits % unit) * wholePowerOfTen(24 - precision)));
    digits /= unit;
    precision = 16;
  }
  digits *= inline.always(wholePowerOfTen(-precision & 7));
  if (precision > 8) {
    const upper = digits / 100000000;
    second = inline.always(eightDigits(<u32>(digits - upper * 100000000)));
    digits = upper;
  }
  const first = inline.always(eightDigits(<u32>digits));
  v128.store(digitBuffer, i64x2.replace_lane(i64x2.splat(first), 1, second));
  store<u64>(digitBuffer, third, 16);
  const within16 = select<i32>(countBeforeZeros(first), 8 + countBeforeZeros(second), second == EIGHT_ZEROS);
  digitCount = third == EIGHT_ZEROS ? within16 : 16 + countBeforeZeros(third);
}

function roundToDigits(value: F80, precision: i32): void {
  exponent = inline.always(decimalExponent(value));
  let digits = inline.always(roundScaled(value, precision - 1 - exponent, false));
  if (digits == inline.always(wholePowerOfTen(precision))) {
    digits /= 10;
    exponent++;
  }
  spell(digits, precision);
}

function putDigits(target: usize): void {
  v128.store(target, v128.load(digitBuffer));
  store<u64>(target, load<u64>(digitBuffer, 16), 16);
}

/** Writes the digits with a point after the first `whole` of them, unless nothing would follow it. */
function putWithPoint(target: usize, whole: i32): usize {
  if (whole <= 0) {
    v128.store(put(target, POINT), i8x16.splat(<i8>ZERO));
    putDigits(target + 1 - whole);
    return target + 1 - whole + digitCount;
  }
  putDigits(target);
  if (digitCount <= whole) return target + whole;
  const fraction = put(target + whole, POINT);
  const later = i8x16.add(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>whole));
  v128.store(fraction, i8x16.swizzle(v128.load(digitBuffer), later));
  if (digitCount > 16) memory.copy(fraction, digitBuffer + whole, digitCount - whole);
  return target + digitCount + 1;
}

/** Lays the rounded digits out. `sign` is the first character or 0; `letter` starts the exponent, or is 0 for none. */
function layOut(sign: i32, letter: i32, zeroBeforePoint: bool): Str {
  const start = inline.always(allocateScratch(TEXT_SIZE));
  let end = sign ? put(start, sign) : start;
  if (!letter && exponent < 0 && zeroBeforePoint) end = put(end, ZERO);
  end = putWithPoint(end, letter ? 1 : exponent + 1);
  if (letter) end = putExponent(end, letter, exponent, 2);
  return view(start, <i32>(end - start));
}

function nonFiniteText(sign: i32, value: F80): Str {
  const start = allocateScratch(4);
  const word = sign ? put(start, sign) : start;
  store<u32>(word, isInfinite(value) ? tag("INF") : tag("NAN"));
  return view(start, <i32>(word - start) + 3);
}

function legacySign(value: F80): i32 {
  return signOf(value) ? MINUS : SPACE;
}

function needsLegacyExponent(precision: i32): bool {
  return exponent >= precision || digitCount - exponent > precision + 1;
}

function wholeText(value: f64): Str {
  return integerText(value < 0 ? MINUS : SPACE, <i64>abs(value));
}

export function strF32(single: f32): Str {
  if (abs(single) < 1e7 && single == trunc(single)) return wholeText(single);
  const value = f64ToF80(single);
  if (!isFinite(single)) return nonFiniteText(legacySign(value), value);
  roundToDigits(value, SINGLE_DIGITS);
  return layOut(legacySign(value), needsLegacyExponent(SINGLE_DIGITS) ? LETTER_E : 0, false);
}

/** A 16th digit of 9 is taken for noise and rounded away, unless it stands before the point. */
function roundAwayLastNine(value: F80): void {
  const before = exponent;
  if (before == DOUBLE_DIGITS - 1) return;
  roundToDigits(value, DOUBLE_DIGITS - 1);
  // QB64-PE counts the places before this carry, so .9999999999999999 shows as 1.0.
  if (exponent > before && before < 0 && before >= -DOUBLE_DIGITS) digitCount++;
}

export function strF64(double: f64): Str {
  if (abs(double) < 1e15 && double == trunc(double)) return wholeText(double);
  const value = f64ToF80(double);
  if (!isFinite(double)) return nonFiniteText(legacySign(value), value);
  roundToDigits(value, DOUBLE_DIGITS);
  if (load<u8>(digitBuffer, DOUBLE_DIGITS - 1) == ZERO + 9) roundAwayLastNine(value);
  return layOut(legacySign(value), needsLegacyExponent(DOUBLE_DIGITS) ? LETTER_D : 0, false);
}

function generalText(value: F80, precision: i32, letter: i32): Str {
  if (precision < 0) {
    raise(ILLEGAL_FUNCTION_CALL);
    return EMPTY;
  }
  const sign = signOf(value) ? MINUS : 0;
  if (isZero(value)) return integerText(sign, 0);
  if (!isFiniteF80(value)) return nonFiniteText(sign, value);
  precision = max(precision, 1);
  roundToDigits(value, precision);
  return layOut(sign, exponent < -4 || exponent >= precision ? letter : 0, true);
}

export function toStrF32(value: f32, digits: i32): Str {
  return generalText(f64ToF80(value), min(digits, SINGLE_DIGITS), LETTER_E);
}

export function toStrF64(value: f64, digits: i32): Str {
  return generalText(f64ToF80(value), min(digits, DOUBLE_DIGITS), LETTER_D);
}

export function toStrF80(value: F80, digits: i32): Str {
  return generalText(value, min(digits, FLOAT_DIGITS), LETTER_F);
}
