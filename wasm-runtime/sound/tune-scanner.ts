// Reads the characters and numbers of a PLAY string. Blanks and semicolons count for nothing, even inside a number.

import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { pointedNumber, POINTER_SIZE } from "../graphics/variable-pointers";
import { toCapital } from "../io/text";
import { lengthOf, SPACE, startOf, Str, view } from "../strings/view";

export const END = -1;
const TAB = 9;
const CARRIAGE_RETURN = 13;

let next: usize = 0;
let end: usize = 0;
/** The error that stops the string, or 0. */
export let failure = 0;
/** NaN when there is none. A number that follows no command waits here for the next one that takes a number. */
let number: f64 = 0;

export function startTune(): void {
  failure = 0;
  number = NaN;
}

export function scan(text: Str): void {
  next = startOf(text);
  end = next + lengthOf(text);
}

export function unscanned(): Str {
  return view(next, <i32>(end - next));
}

export function check(holds: bool, error: i32 = ILLEGAL_FUNCTION_CALL): bool {
  if (!holds && !failure) failure = error;
  return !failure;
}

/** In capitals. */
function peek(): i32 {
  for (; next < end; next++) {
    const character = <i32>load<u8>(next);
    const isBlank = character == SPACE || (character >= TAB && character <= CARRIAGE_RETURN);
    if (!isBlank && character != <i32>tag(";")) return toCapital(character);
  }
  return END;
}

export function readCharacter(): i32 {
  const character = peek();
  if (character != END) next++;
  return character;
}

export function accept(character: u64): bool {
  if (peek() != <i32>character) return false;
  next++;
  return true;
}

/** Returns where the bytes of a VARPTR$ start, or 0. */
export function readPointer(): usize {
  if (!check(<i32>(end - next) >= POINTER_SIZE)) return 0;
  next += POINTER_SIZE;
  return next - POINTER_SIZE;
}

export function hasNumber(): bool {
  return !isNaN(number);
}

function isAtDigit(): bool {
  return <u32>(peek() - <i32>tag("0")) < 10;
}

/** Reads digits, or `=` and a VARPTR$, if they come next. */
export function gatherNumber(): void {
  if (accept(tag("="))) {
    const pointer = check(!hasNumber()) ? readPointer() : 0;
    number = pointer ? trunc(pointedNumber(pointer)) : NaN;
    check(abs(number) <= i32.MAX_VALUE && !isAtDigit());
  }
  while (isAtDigit()) number = (hasNumber() ? number * 10 : 0) + (readCharacter() - <i32>tag("0"));
}

/** NaN as `otherwise` means that a number must be there. After a failure the result is `least`. */
export function readNumber(least: f64, most: f64, otherwise: f64 = NaN): f64 {
  gatherNumber();
  const value = hasNumber() ? number : otherwise;
  number = NaN;
  return check(value >= least && value <= most) ? value : least;
}
