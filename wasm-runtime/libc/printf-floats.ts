// The %f, %e and %g of printf, without the sign. The exact value is rounded, halves to even.
import { LETTER_E, LETTER_F, MINUS, PLUS, POINT, toCapital, ZERO } from "../base/characters";
import { lengthOf, startOf } from "../base/view";
import { allDigits, decimalExponent } from "../numbers/decimal/from-binary";
import { F80, isZero } from "../numbers/float80/layout";
import { addByteToDraft, addIntegerToDraft } from "../strings/draft";

// The value is 0.digits * 10^point. Zeros are implied on both sides of the digits, and trailing zeros are not stored.
let digits: usize = 0;
let count = 0;
let point = 0;

function digitAt(index: i32): i32 {
  return <u32>index < <u32>count ? <i32>load<u8>(digits + index) : ZERO;
}

function dropTrailing(digit: i32): void {
  while (count && digitAt(count - 1) == digit) count--;
}

function spell(value: F80): void {
  count = 0;
  point = 1;
  if (isZero(value)) return;
  point = decimalExponent(value) + 1;
  const all = allDigits(value);
  digits = startOf(all);
  count = lengthOf(all);
  dropTrailing(ZERO);
}

/** Rounds to this many significant digits, halves to even. */
function keep(kept: i32): void {
  if (kept >= count) return;
  const next = digitAt(kept) - ZERO;
  const goesUp = next > 5 || (next == 5 && (count > kept + 1 || (digitAt(kept - 1) & 1) == 1));
  count = max(kept, 0);
  dropTrailing(goesUp ? ZERO + 9 : ZERO);
  if (!goesUp) return;
  store<u8>(digits + max(count - 1, 0), digitAt(count - 1) + 1);
  if (!count) point += count = 1;
}

/** Adds the digits to the draft, with the point after `whole` of them. `whole` may be zero or negative. */
function addDigits(whole: i32, places: i32, keepsPoint: bool): void {
  for (let i = min(whole - 1, 0); i < whole; i++) addByteToDraft(digitAt(i));
  if (places || keepsPoint) addByteToDraft(POINT);
  for (let i = 0; i < places; i++) addByteToDraft(digitAt(whole + i));
}

/** Adds a finite value to the draft. `isAlternate` is the flag #. */
export function addFloatToDraft(value: F80, letter: i32, precision: i32, isAlternate: bool): void {
  spell(value);
  let style = toCapital(letter);
  let places = precision;
  if (style == LETTER_F) keep(point + precision);
  else if (style == LETTER_E) keep(precision + 1);
  else {
    const significant = max(precision, 1);
    keep(significant);
    style = point > -4 && point <= significant ? LETTER_F : LETTER_E;
    places = max((isAlternate ? significant : count) - (style == LETTER_F ? point : 1), 0);
  }
  if (style == LETTER_F) return addDigits(point, places, isAlternate);
  addDigits(1, places, isAlternate);
  addByteToDraft(LETTER_E + letter - toCapital(letter));
  addByteToDraft(point < 1 ? MINUS : PLUS);
  addIntegerToDraft(abs(point - 1), 2);
}
