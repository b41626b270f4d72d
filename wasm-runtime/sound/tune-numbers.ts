// The numbers in a PLAY string.
import { ZERO } from "../base/characters";
import { accept, check, isAtDigit, readCharacter, readPointer, startCommands } from "../language/commands";
import { pointedNumber } from "../language/variable-pointers";

/** From the tab to the carriage return, the space and the semicolon. */
const BLANKS: u64 = 0x0800_0001_0000_3e00;

/** NaN when there is none. A number that follows no command waits here for the next one that takes a number. */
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

/** NaN as `otherwise` means that a number must be there. After a failure the result is `least`. */
export function readNumber(least: f64, most: f64, otherwise: f64 = NaN): f64 {
  gatherNumber();
  const value = hasNumber() ? number : otherwise;
  number = NaN;
  return check(value >= least && value <= most) ? value : least;
}
