// Which characters INPUT takes for a number. QB64-PE judges each key as it is typed, and ignores one that cannot
// lead to a value of the variable's type. So these functions are asked about the beginnings of numbers.
import { AMPERSAND, baseOfLetter, digitValue, isDigit, LETTER_D, LETTER_E, MINUS, PLUS } from "../../base/characters";
import { POINT, toCapital, ZERO } from "../../base/characters";
import { byteAt, lengthOf, SPACE, Str } from "../../base/view";
import { after, before, leadingInteger } from "../../strings/pieces";

function firstByteOf(text: Str): i32 {
  return lengthOf(text) ? byteAt(text, 0) : SPACE;
}

function skipByte(text: Str, byte: i32): Str {
  return firstByteOf(text) == byte ? after(text, 1) : text;
}

function leadingDigits(text: Str): Str {
  let count = 0;
  while (count < lengthOf(text) && isDigit(byteAt(text, count))) count++;
  return before(text, count);
}

function hasNeedlessZero(digits: Str): bool {
  return lengthOf(digits) > 1 && byteAt(digits, 0) == ZERO;
}

function digitsFit(digits: Str, base: u32, largest: u64): bool {
  let value: u64 = 0;
  for (let i = 0; i < lengthOf(digits); i++) {
    const digit = digitValue(byteAt(digits, i));
    if (digit >= base || digit > largest || value > (largest - digit) / base) return false;
    value = value * base + digit;
  }
  return true;
}

function largestOf(bits: i32): u64 {
  return bits < 64 ? ((<u64>1) << bits) - 1 : u64.MAX_VALUE;
}

/** Whether the text can start an `&H`, `&O` or `&B` number that fits in this many bits. */
function beginsBasedNumber(text: Str, bits: i32): bool {
  if (lengthOf(text) == 1) return true;
  const base = baseOfLetter(byteAt(text, 1));
  if (!base) return false;
  const digits = after(text, 2);
  return (lengthOf(digits) - 1) * <i32>ctz(base) < bits && digitsFit(digits, base, largestOf(bits));
}

export function beginsInteger(text: Str, bits: i32, signed: bool): bool {
  if (firstByteOf(text) == AMPERSAND) return beginsBasedNumber(text, bits);
  const digits = signed ? skipByte(text, MINUS) : text;
  const largest = signed ? largestOf(bits - 1) + <u64>(digits != text) : largestOf(bits);
  return !hasNeedlessZero(digits) && digitsFit(digits, 10, largest);
}

/** Compares the digits of `whole` then `fraction` with those of `limit`, as far as both go. */
function compareDigits(whole: Str, fraction: Str, limit: Str): i32 {
  for (let i = 0; i < min(lengthOf(limit), lengthOf(whole) + lengthOf(fraction)); i++) {
    const digit = i < lengthOf(whole) ? byteAt(whole, i) : byteAt(fraction, i - lengthOf(whole));
    if (digit != byteAt(limit, i)) return digit - byteAt(limit, i);
  }
  return 0;
}

/** Whether a number fits a SINGLE or a DOUBLE. Its digits have no leading zero, and it is below 10^magnitude. */
function isInRange(whole: Str, fraction: Str, magnitude: i32, single: bool): bool {
  const highest = single ? 39 : 309;
  const lowest = single ? -44 : -323;
  if (magnitude == highest) return compareDigits(whole, fraction, single ? ascii("3402823") : ascii("17976931")) <= 0;
  if (magnitude == lowest) return compareDigits(whole, fraction, single ? ascii("1401298") : ascii("4940656")) >= 0;
  return magnitude < highest && magnitude > lowest;
}

export function beginsFloat(text: Str, bits: i32): bool {
  if (firstByteOf(text) == AMPERSAND) return beginsBasedNumber(text, 64);
  const single = bits == 32;
  let rest = skipByte(text, MINUS);
  let whole = leadingDigits(rest);
  if (hasNeedlessZero(whole)) return false;
  rest = after(rest, lengthOf(whole));
  whole = skipByte(whole, ZERO);

  const hasPoint = firstByteOf(rest) == POINT;
  rest = skipByte(rest, POINT);
  let fraction = leadingDigits(rest);
  const places = lengthOf(fraction);
  rest = after(rest, places);
  if (!lengthOf(whole)) while (firstByteOf(fraction) == ZERO) fraction = after(fraction, 1);
  const zeros = places - lengthOf(fraction);
  const significant = lengthOf(whole) + lengthOf(fraction);

  let exponent = 0;
  if (lengthOf(rest)) {
    const letter = toCapital(byteAt(rest, 0));
    if (letter != LETTER_E && (letter != LETTER_D || single)) return false;
    if (!significant || (hasPoint && !places)) return false;
    rest = after(rest, 1);
    const negative = firstByteOf(rest) == MINUS;
    const digits = skipByte(rest, negative ? MINUS : PLUS);
    if (leadingDigits(digits) != digits || hasNeedlessZero(digits)) return false;
    exponent = negative ? -leadingInteger(digits) : leadingInteger(digits);
  }

  if (bits > 64) return true;
  if (zeros > (single ? 43 : 322)) return false;
  const onlyPointZero = places == 1 && firstByteOf(fraction) == ZERO;
  if (places && !onlyPointZero && significant > (single ? 8 : 16)) return false;
  return !significant || isInRange(whole, fraction, lengthOf(whole) - zeros + exponent, single);
}
