// The scanner for the command strings of DRAW and PLAY. The first error is noted, and stops the string.
import { isDigit, toCapital } from "../base/characters";
import { EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { ILLEGAL_FUNCTION_CALL, OVERFLOW } from "../errors/codes";
import { pointedString, POINTER_SIZE, pointsToString } from "./variable-pointers";

export const END = -1;
/** How deeply the X command, which runs another string, may nest. */
const DEEPEST = 1000;

let next: usize = 0;
let end: usize = 0;
/** A bit for each character code below 64 that is skipped, even inside a number. */
let blanks: u64 = 0;
/** The error that stops the string, or 0. */
export let failure = 0;

export function startCommands(blankCharacters: u64): void {
  blanks = blankCharacters;
  failure = 0;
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

/** The next character that is not blank, in capitals. */
// @inline
export function peek(): i32 {
  for (; next < end; next++) {
    const character = <i32>load<u8>(next);
    if (character >= 64) return toCapital(character);
    if (!((blanks >> character) & 1)) return character;
  }
  return END;
}

/** Moves past the character that `peek` returned, and peeks at the next. */
// @inline
export function peekNext(): i32 {
  next++;
  return peek();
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

export function isAtDigit(): bool {
  return isDigit(peek());
}

/** Reads the operand of an X command, and returns the string that it points to. Empty after an error. */
export function readNestedCommands(depth: i32): Str {
  const pointer = readPointer();
  const isValid = pointer != 0 && check(pointsToString(pointer)) && check(depth < DEEPEST, OVERFLOW);
  return isValid ? pointedString(pointer) : EMPTY;
}
