// The codes of ASCII's characters, and what kind each one is.
import { SPACE } from "./view";

export const BELL = 7;
export const BACKSPACE = 8;
export const TAB = 9;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const CONTROL_Z = 26;
export const ESCAPE = 27;
export const EXCLAMATION = 33;
export const QUOTE = 34;
export const HASH = 35;
export const DOLLAR = 36;
export const PERCENT = 37;
export const AMPERSAND = 38;
export const ASTERISK = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const COLON = 58;
export const EQUALS = 61;
export const QUESTION_MARK = 63;
export const LETTER_A = 65;
export const LETTER_B = 66;
export const LETTER_D = 68;
export const LETTER_E = 69;
export const LETTER_F = 70;
export const LETTER_H = 72;
export const LETTER_O = 79;
export const LETTER_W = 87;
export const LETTER_X = 88;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CARET = 94;
export const UNDERSCORE = 95;
export const SMALL_A = 97;
export const TILDE = 126;
export const DELETE = 127;

export function isBlank(byte: i32): bool {
  return byte == SPACE || byte == TAB;
}

export function isDigit(byte: i32): bool {
  return <u32>(byte - ZERO) < 10;
}

export function isLetter(byte: i32): bool {
  return <u32>(toCapital(byte) - LETTER_A) < 26;
}

export function toCapital(byte: i32): i32 {
  return <u32>(byte - SMALL_A) < 26 ? byte - (SMALL_A - LETTER_A) : byte;
}

/** The value of a hexadecimal digit in either case, or 16 for any other byte. */
export function digitValue(byte: i32): u32 {
  if (isDigit(byte)) return byte - ZERO;
  return <u32>(toCapital(byte) - LETTER_A) < 6 ? toCapital(byte) - LETTER_A + 10 : 16;
}

/** The character for a digit from 0 to 15. Letters are capitals. */
export function digitOfValue(value: i32): i32 {
  return value + (value < 10 ? ZERO : LETTER_A - 10);
}

/** The base that the letter after `&` stands for, or 0. */
export function baseOfLetter(byte: i32): u32 {
  const letter = toCapital(byte);
  return letter == LETTER_H ? 16 : letter == LETTER_O ? 8 : letter == LETTER_B ? 2 : 0;
}
