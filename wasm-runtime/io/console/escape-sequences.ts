// The sequences in which a terminal sends special keys. There are two families: xterm's, and that of rxvt and the Linux
// console, which Node also uses for the Windows console.
import { CARET, digitValue, DOLLAR, ESCAPE, isDigit, isLetter, LETTER_A, LETTER_O } from "../../base/characters";
import { OPEN_BRACKET, TILDE } from "../../base/characters";
import { byteAt, lengthOf } from "../../base/view";
import { MILLISECOND } from "../../base/wasi";
import { indexOfByte } from "../../strings/pieces";
import { ALT, CONTROL, F1, SHIFT } from "./scan-codes";
import { END_OF_INPUT, peekSameRead, peekStdin, stdinIsTerminal, takeStdinByte, waitForStdin } from "./stdin";

export const NOTHING_TYPED = -1;
/** `@` is the lowest of the bytes that end a sequence. */
const AT_SIGN = 64;
const FIRST_SHIFTED_NUMBER = 25;
/** A lone Escape is told from the start of a sequence by the silence after it. */
const SEQUENCE_GAP: i64 = 20 * MILLISECOND;

/** The modifiers that were held with the last key, as the flags of ./scan-codes.ts. */
export let keyModifiers = 0;

export function clearModifiers(): void {
  keyModifiers = 0;
}

function peekInSequence(): i32 {
  return waitForStdin(SEQUENCE_GAP) ? peekStdin() : END_OF_INPUT;
}

function takeInSequence(): i32 {
  return waitForStdin(SEQUENCE_GAP) ? takeStdinByte() : END_OF_INPUT;
}

/** For `ESC [ letter` and `ESC O letter`: the arrows, Home, End, Shift-Tab and F1 to F4. */
function scanCodeOfLetter(letter: i32): i32 {
  const index = indexOfByte(ascii("ABCDHFZPQRS"), letter);
  return byteAt(ascii("HPMKGO\u000f;<=>\u0000"), index);
}

/** For `ESC [ number ~`: the editing keys from 1 on, the function keys from 11 on, and Shift-F3 to F10 from 25 on. */
function scanCodeOfNumber(number: i32): i32 {
  const codes = ascii("\u0000GRSOIQGO\u0000\u0000;<=>?\u0000@ABCD\u0000\u0085\u0086=>\u0000?@\u0000ABCD");
  if (number >= FIRST_SHIFTED_NUMBER) keyModifiers |= SHIFT;
  return number < lengthOf(codes) ? byteAt(codes, number) : 0;
}

/** xterm's second number is 1, plus 1 for Shift, 2 for Alt and 4 for Ctrl. */
function modifiersOfParameter(parameter: i32): i32 {
  const bits = max(parameter - 1, 0);
  return (bits & 1 ? SHIFT : 0) | (bits & 2 ? ALT : 0) | (bits & 4 ? CONTROL : 0);
}

/** Takes what follows `ESC [` or `ESC O`. Returns 0 for a sequence that is no key of BASIC's. */
function takeScanCode(): i32 {
  let byte = takeInSequence();
  if (byte == OPEN_BRACKET) {
    const index = takeInSequence() - LETTER_A;
    return <u32>index < 5 ? F1 + index : 0;
  }
  let number = 0;
  let parameter = 0;
  let inFirstNumber = true;
  for (; byte != END_OF_INPUT && byte < AT_SIGN && byte != DOLLAR; byte = takeInSequence()) {
    if (!isDigit(byte)) inFirstNumber = false;
    else if (inFirstNumber) number = min(number, 100) * 10 + digitValue(byte);
    else parameter = min(parameter, 100) * 10 + digitValue(byte);
  }
  keyModifiers |= modifiersOfParameter(parameter);
  // rxvt ends with `$` for Shift, `^` for Ctrl and `@` for both.
  if (byte == DOLLAR || byte == AT_SIGN) keyModifiers |= SHIFT;
  if (byte == CARET || byte == AT_SIGN) keyModifiers |= CONTROL;
  const isNumbered = byte == TILDE || byte == DOLLAR || byte == CARET || byte == AT_SIGN;
  return isNumbered ? scanCodeOfNumber(number) : scanCodeOfLetter(byte);
}

/** Reads the rest of a sequence whose Escape has just been read. Returns a key, or NOTHING_TYPED. */
export function takeEscapeSequence(): i32 {
  // Alt puts an Escape before a key. In a pipe the two are separate keys.
  if (stdinIsTerminal() && peekSameRead() == ESCAPE && peekSameRead(1) == OPEN_BRACKET) {
    keyModifiers = ALT;
    takeStdinByte();
  } else if (stdinIsTerminal() && isLetter(peekSameRead()) && peekSameRead() != LETTER_O) {
    keyModifiers = ALT;
    return takeStdinByte();
  }
  const opening = peekInSequence();
  if (opening != OPEN_BRACKET && opening != LETTER_O) return ESCAPE;
  takeStdinByte();
  const scanCode = takeScanCode();
  return scanCode ? scanCode << 8 : NOTHING_TYPED;
}
