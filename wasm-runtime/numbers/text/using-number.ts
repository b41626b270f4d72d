// Filling the numeric field of PRINT USING that was last parsed. The exact value is rounded, halves away from
// zero. A number that does not fit is written in full after a %.
import { COMMA, DOLLAR, LETTER_F, MINUS, PERCENT, PLUS, POINT, ZERO } from "../../base/characters";
import { lengthOf, SPACE, startOf } from "../../base/view";
import { digitBuffer, put, putExponent, spellBefore, SPELLING_SIZE } from "../decimal/digits";
import { allDigits, decimalExponent, MOST_SHORT_DIGITS, roundScaled } from "../decimal/from-binary";
import { BIAS, exponentOf, F80, isZero, signOf } from "../float80/layout";
import { exponentWidth, fractionWidth, hasCommas, hasDollar, hasLeadingSign, hasPoint, padding } from "./using-field";
import { trailingSign, wholeWidth } from "./using-field";

// The digits of the value last rounded. Zeros are implied on both sides of them.
let digits: usize = 0;
let digitCount: i32 = 0;

/** How many bytes more than its field the value may need. */
export function overflowRoom(value: F80): i32 {
  return 16 + (max(exponentOf(value) - BIAS, 0) >> 1);
}

/** Keeps the first `count` of all the value's digits. Returns how many there are after rounding. */
function roundLong(value: F80, count: i32): i32 {
  const all = allDigits(value);
  digits = startOf(all);
  digitCount = min(lengthOf(all), count);
  if (lengthOf(all) <= count || <i32>load<u8>(digits + count) < ZERO + 5) return count;
  while (digitCount && load<u8>(digits + digitCount - 1) == ZERO + 9) digitCount--;
  if (digitCount) {
    store<u8>(digits + digitCount - 1, load<u8>(digits + digitCount - 1) + 1);
    return count;
  }
  store<u8>(digits, ZERO + 1);
  digitCount = 1;
  return count + 1;
}

/** Rounds to that many places after the point. Returns the count of digits before it, less any zeros after it. */
function roundToPlaces(value: F80, places: i32): i32 {
  digitCount = 0;
  const count = isZero(value) ? -1 : decimalExponent(value) + 1 + places;
  if (count > MOST_SHORT_DIGITS) return roundLong(value, count) - places;
  const rounded = count < 0 ? 0 : roundScaled(value, places, true);
  if (rounded) {
    digits = spellBefore(digitBuffer + SPELLING_SIZE, rounded);
    digitCount = <i32>(digitBuffer + SPELLING_SIZE - digits);
  }
  return digitCount - places;
}

function putDigits(target: usize, first: i32, count: i32): usize {
  for (let i = first; i < first + count; i++) {
    target = put(target, <u32>i < <u32>digitCount ? <i32>load<u8>(digits + i) : ZERO);
  }
  return target;
}

function putGrouped(target: usize, first: i32, count: i32): usize {
  const leading = ((count - 1) % 3) + 1;
  target = putDigits(target, first, leading);
  for (let i = leading; i < count; i += 3) target = putDigits(put(target, COMMA), first + i, 3);
  return target;
}

function putOpening(target: usize, value: F80, fits: bool): usize {
  if (!fits) target = put(target, PERCENT);
  return hasLeadingSign ? put(target, signOf(value) ? MINUS : PLUS) : target;
}

function putFixed(target: usize, value: F80, letter: i32): usize {
  const needsMinus = signOf(value) != 0 && !hasLeadingSign && !trailingSign;
  const room = wholeWidth - i32(needsMinus);
  const point = roundToPlaces(value, fractionWidth);
  // Zero, and a _FLOAT below one, get a 0 before the point unless `room` is exactly 0, even if the field overflows.
  const insistsOnZero = (isZero(value) || letter == LETTER_F) && room != 0;
  const whole = point <= 0 && (room > 0 || insistsOnZero) ? 1 : point;
  const width = hasCommas && whole > 0 ? whole + (whole - 1) / 3 : whole;

  target = putOpening(target, value, width <= room);
  for (let i = max(width, 0); i < room; i++) target = put(target, padding);
  if (needsMinus) target = put(target, MINUS);
  if (hasDollar) target = put(target, DOLLAR);
  target = width > whole ? putGrouped(target, 0, whole) : putDigits(target, point - whole, whole);
  return hasPoint ? putDigits(put(target, POINT), point, fractionWidth) : target;
}

function putScientific(target: usize, value: F80, letter: i32): usize {
  let whole = wholeWidth;
  let fraction = fractionWidth;
  let signColumn = 0;
  if (!hasLeadingSign && !trailingSign) {
    // The sign takes a digit's column. A lone digit after the point moves before it.
    signColumn = signOf(value) ? MINUS : SPACE;
    if (whole) whole--;
    else if (!--fraction) whole = 1;
  }
  const showsPoint = hasPoint && (fraction > 0 || !fractionWidth);
  const startsAtPoint = !whole;
  if (startsAtPoint && signColumn == SPACE) signColumn = fraction ? ZERO : 0;
  const lacksDigit = startsAtPoint && !fraction;
  if (lacksDigit) whole = 1;

  // Zero, and a _FLOAT below one, count the 0 before their point as their first digit.
  let point = isZero(value) ? i32(!startsAtPoint) : decimalExponent(value) + 1;
  if (letter == LETTER_F && !startsAtPoint) point = max(point, 1);
  const roundedPoint = roundToPlaces(value, whole + fraction - point);
  point = max(point, roundedPoint);
  const exponent = point - whole;
  const exponentFits = abs(exponent) < (exponentWidth == 2 ? 100 : 1000);

  target = putOpening(target, value, exponentFits && !(lacksDigit && signColumn == MINUS));
  if (hasDollar) target = put(target, DOLLAR);
  if (signColumn) target = put(target, signColumn);
  target = putDigits(target, roundedPoint - point, whole);
  if (showsPoint) target = putDigits(put(target, POINT), roundedPoint - point + whole, fraction);
  return putExponent(target, letter, exponent, exponentWidth);
}

/** `letter` starts the exponent, and tells the value's type. Returns the end of the text. */
export function putNumberField(target: usize, value: F80, letter: i32): usize {
  target = exponentWidth ? putScientific(target, value, letter) : putFixed(target, value, letter);
  if (!trailingSign) return target;
  return put(target, signOf(value) ? MINUS : trailingSign == PLUS ? PLUS : SPACE);
}
