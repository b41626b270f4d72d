// Reading the text of a number. The result stays in this file's globals until the next scan:
// a sign, and then the digits in `digitBuffer` as a whole number, times 10^scannedPower.
import { AMPERSAND, isBlank, LETTER_B, LETTER_D, LETTER_H, LETTER_O, MINUS, PLUS, POINT } from "../../base/characters";
import { SMALL_A, ZERO } from "../../base/characters";
import { byteAt, lengthOf, SPACE, startOf, Str } from "../../base/view";
import { DIGIT_CAPACITY, digitBuffer } from "./digits";

const LOWER_CASE = 32;
const END = -1;
/** Any exponent beyond this gives zero or infinity, however many digits come before it. */
const EXPONENT_LIMIT: i64 = 1 << 40;
const POWER_LIMIT: i64 = 100000;

/** How many digits `scannedHead` holds. */
export const HEAD_DIGITS = 19;

export let scannedNegative = false;
/** How many digits are in `digitBuffer`. Leading zeros are not counted. */
export let scannedCount: i32 = 0;
/** The value of the first digits; or all the bits of an &H, &O or &B number. */
export let scannedHead: u64 = 0;
export let scannedPower: i32 = 0;
/** The bits in a digit of an &H, &O or &B number, or 0 for a decimal one. */
export let scannedRadixBits: i32 = 0;
/** Whether an &H, &O or &B number had more than 64 bits. */
export let scannedTooWide = false;

export function skipBlanks(at: usize, end: usize): usize {
  while (at < end && isBlank(load<u8>(at))) at++;
  return at;
}

function peek(at: usize, end: usize): i32 {
  return at < end ? <i32>load<u8>(at) : END;
}

/** Scans an &H, &O or &B number whose ampersand is at `at`, and returns its end. */
function scanRadix(at: usize, end: usize): usize {
  const letter = peek(at + 1, end) & ~LOWER_CASE;
  const bits = letter == LETTER_H ? 4 : letter == LETTER_O ? 3 : letter == LETTER_B ? 1 : 0;
  if (!bits) return at;
  scannedRadixBits = bits;
  scannedTooWide = false;
  for (at += 2; at < end; at++) {
    const byte = <u32>load<u8>(at);
    const letterIndex = (byte | LOWER_CASE) - SMALL_A;
    const digit = byte - ZERO < 10 ? byte - ZERO : letterIndex < 6 ? letterIndex + 10 : 16;
    if (digit >> bits) break;
    if (scannedHead >> (64 - bits)) scannedTooWide = true;
    scannedHead = (scannedHead << bits) | digit;
  }
  return at;
}

/** Scans the exponent that starts at `at`, after its letter, and adds it to `power`, the scale of the digits so far. */
function scanExponent(at: usize, end: usize, allowBlanks: bool, power: i64): usize {
  if (allowBlanks) at = skipBlanks(at, end);
  const sign = peek(at, end);
  if (sign == MINUS || sign == PLUS) at++;
  let exponent: i64 = 0;
  for (; at < end; at++) {
    const byte = <i32>load<u8>(at);
    if (<u32>(byte - ZERO) < 10) exponent = min(exponent * 10 + byte - ZERO, EXPONENT_LIMIT);
    else if (!allowBlanks || !isBlank(byte)) break;
  }
  setPower(sign == MINUS ? power - exponent : power + exponent);
  return at;
}

function setPower(power: i64): void {
  scannedPower = <i32>max(min(power, POWER_LIMIT), -POWER_LIMIT);
}

/** Reads as much as can be part of a number, and returns the address after that. VAL allows blanks inside one. */
export function scanNumber(text: Str, allowBlanks: bool): usize {
  const end = startOf(text) + lengthOf(text);
  let at = inline.always(skipBlanks(startOf(text), end));
  const first = peek(at, end);
  scannedNegative = first == MINUS;
  scannedRadixBits = scannedCount = scannedPower = 0;
  scannedHead = 0;
  if (first == AMPERSAND) return scanRadix(at, end);
  if (first == MINUS || first == PLUS) at++;

  let head: u64 = 0;
  let count = 0;
  let power = 0;
  let afterPoint = 0;
  for (; at < end; at++) {
    const byte = <i32>load<u8>(at);
    const digit = <u32>(byte - ZERO);
    if (digit < 10) {
      power -= afterPoint;
      if (count < HEAD_DIGITS) {
        head = head * 10 + digit;
        store<u8>(digitBuffer + count, byte);
        count += i32(head != 0);
      } else if (count < DIGIT_CAPACITY) {
        store<u8>(digitBuffer + count++, byte);
      } else {
        // Past the buffer's end, rounding needs to know only whether any digit is not zero.
        if (digit) store<u8>(digitBuffer + DIGIT_CAPACITY - 1, byte);
        power++;
      }
    } else if (byte == POINT && !afterPoint) {
      afterPoint = 1;
    } else if (!allowBlanks || !isBlank(byte)) {
      break;
    }
  }
  scannedHead = head;
  scannedCount = count;
  if (<u32>((peek(at, end) & ~LOWER_CASE) - LETTER_D) < 3) return scanExponent(at + 1, end, allowBlanks, power);
  setPower(power);
  return at;
}

/** The number whose digits are a word's bytes, with the first digit in the lowest. */
function valueOfEight(digits: u64): u64 {
  const twos = ((digits * 2561) >> 8) & 0x00ff00ff00ff00ff;
  const fours = ((twos * 6553601) >> 16) & 0x0000ffff0000ffff;
  return (fours * 42949672960001) >> 32;
}

/**
 * A fast path for up to 16 bytes in the form that STR$ makes: a space or a minus, digits, and perhaps a point. It sets
 * only the sign, the head and the power. Returns false, with nothing set, for any other text.
 */
export function scanShort(text: Str): bool {
  const length = lengthOf(text);
  if (length > 16) return false;
  // A load that is wider than the store which has just made the text would stall.
  const bytes = length <= 8 ? v128.load64_zero(startOf(text)) : v128.load(startOf(text));
  const values = i8x16.sub(bytes, i8x16.splat(<i8>ZERO));
  const isDigit = i8x16.lt_u(values, i8x16.splat(10));
  const all = (1 << length) - 1;
  const point = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(<i8>POINT))) & all;
  const isNegative = byteAt(text, 0) == MINUS;
  const sign = i32(isNegative) | i32(byteAt(text, 0) == SPACE);
  if ((((i8x16.bitmask(isDigit) | point | sign) & all) ^ all) | (point & (point - 1))) return false;

  // The digits move to the right end, and those before the point one place further, which closes its gap.
  const places = max(length - 1 - ctz(point), 0);
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const isBeforePoint = i8x16.lt_s(lanes, i8x16.splat(<i8>(point ? 16 - places : 0)));
  const sources = i8x16.add(i8x16.add(lanes, i8x16.splat(<i8>(length - 16))), isBeforePoint);
  const digits = i8x16.swizzle(v128.and(values, isDigit), sources);
  const upper = inline.always(valueOfEight(i64x2.extract_lane(digits, 0)));
  scannedHead = upper * 100000000 + inline.always(valueOfEight(i64x2.extract_lane(digits, 1)));
  scannedNegative = isNegative;
  scannedPower = -places;
  scannedRadixBits = scannedCount = 0;
  return true;
}

/** The value of a scanned digit, counted from 0. Past the last come zeros. */
export function scannedDigit(index: i32): u32 {
  return <u32>index < <u32>scannedCount ? load<u8>(digitBuffer + index) - ZERO : 0;
}

/** The value of the digits from `first` up to `end`, 19 at most. */
export function scannedDigits(first: i32, end: i32): u64 {
  let value: u64 = 0;
  for (let i = first; i < end; i++) value = value * 10 + scannedDigit(i);
  return value;
}

/** Forgets the digits after the first `count`, which is 19 at most. */
export function cutScannedDigits(count: i32): void {
  if (scannedCount <= count) return;
  scannedHead = scannedDigits(0, count);
  scannedPower += scannedCount - count;
  scannedCount = count;
}
