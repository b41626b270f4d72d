// The numbers in a PLAY string.
import { ZERO } from "../base/characters";
import { accept, check, isAtDigit, readCharacter, readPointer, startCommands } from "../language/command-strings";
import { pointedNumber } from "../language/variable-pointers";

/** A bit for each character that PLAY skips: codes 9 to 13, the space and the semicolon. */
const BLANKS: u64 = 0x0800_0001_0000_3e00;

/** The number that has been read and not yet used, or NaN. A stray one is kept for the next command that takes one. */
let number: f64 = 0;

export function startTune(): void {
  startCommands(BLANKS);
  number = NaN;
}

export function hasNumber(): bool {
  return !isNaN(number);
}

/** Reads digits, or `=` and a VARPTR$, if they come next. */
export function gatherNumber(): void {
  if (accept(tag("="))) {
    const pointer = check(!hasNumber()) ? readPointer() : 0;
    number = pointer ? trunc(pointedNumber(pointer)) : NaN;
    check(abs(number) <= i32.MAX_VALUE && !isAtDigit());
  }
  while (isAtDigit()) number = (hasNumber() ? number * 10 : 0) + (readCharacter() - ZERO);
}

/**
 * Reads a number in this range, or `otherwise` if there is none; NaN makes it required. Returns `least` on an error.
 */
export function readNumber(least: f64, most: f64, otherwise: f64 = NaN): f64 {
  gatherNumber();
  const value = hasNumber() ? number : otherwise;
  number = NaN;
  return check(value >= least && value <= most) ? value : least;
}
