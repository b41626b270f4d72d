// The fields of a PRINT USING format. A numeric field is, with every part optional but one digit:
//
//   +   ** or $$ or **$   #s and commas   . and #s   ^^^^ or ^^^^^   + or -
//
// What was last parsed stays in this file's globals.
import { AMPERSAND, ASTERISK, BACKSLASH, CARET, COMMA, DOLLAR, EXCLAMATION, HASH, MINUS } from "../../base/characters";
import { PLUS, POINT } from "../../base/characters";
import { SPACE } from "../../base/view";

export const NO_FIELD = 0;
export const NUMBER_FIELD = 1;
export const TEXT_FIELD = 2;
/** The `textWidth` of a `&` field, which takes the whole string. */
export const WHOLE_TEXT = -1;

export let fieldEnd: usize = 0;
export let textWidth: i32 = 0;
export let hasLeadingSign = false;
/** PLUS, MINUS or 0. */
export let trailingSign: i32 = 0;
export let padding: i32 = 0;
export let hasDollar = false;
export let hasCommas = false;
export let hasPoint = false;
/** Columns for the digits, commas and minus before the point. */
export let wholeWidth: i32 = 0;
export let fractionWidth: i32 = 0;
/** 0 if the field has no exponent. */
export let exponentWidth: i32 = 0;

function byteOrZero(at: usize, end: usize): i32 {
  return at < end ? <i32>load<u8>(at) : 0;
}

function runLength(at: usize, end: usize, byte: i32): i32 {
  let count = 0;
  while (byteOrZero(at + count, end) == byte) count++;
  return count;
}

/** Reads ** and $$. */
function parsePrefix(at: usize, end: usize): usize {
  const first = byteOrZero(at, end);
  const isPrefix = (first == ASTERISK || first == DOLLAR) && byteOrZero(at + 1, end) == first;
  padding = isPrefix && first == ASTERISK ? ASTERISK : SPACE;
  hasDollar = isPrefix && (first == DOLLAR || byteOrZero(at + 2, end) == DOLLAR);
  wholeWidth = !isPrefix ? 0 : first == ASTERISK ? 2 : 1;
  return at + wholeWidth + i32(hasDollar);
}

function parseNumberField(at: usize, end: usize): i32 {
  hasLeadingSign = load<u8>(at) == PLUS;
  at = parsePrefix(at + i32(hasLeadingSign), end);
  hasCommas = false;
  for (; at < end; at++, wholeWidth++) {
    if (load<u8>(at) == COMMA && wholeWidth) hasCommas = true;
    else if (load<u8>(at) != HASH) break;
  }
  hasPoint = byteOrZero(at, end) == POINT;
  fractionWidth = hasPoint ? runLength(++at, end, HASH) : 0;
  if (!wholeWidth && !fractionWidth) return NO_FIELD;
  at += fractionWidth;

  const carets = min(runLength(at, end, CARET), 5);
  exponentWidth = carets >= 4 ? carets - 2 : 0;
  if (exponentWidth) at += carets;
  const last = byteOrZero(at, end);
  trailingSign = last == PLUS || last == MINUS ? last : 0;
  fieldEnd = at + i32(trailingSign != 0);
  return NUMBER_FIELD;
}

/** Returns which kind of field starts at `at`, which is before `end`. */
export function parseField(at: usize, end: usize): i32 {
  const first = <i32>load<u8>(at);
  if (first == HASH || first == POINT || first == PLUS || first == DOLLAR || first == ASTERISK) {
    return parseNumberField(at, end);
  }
  if (first == BACKSLASH) {
    textWidth = runLength(at + 1, end, SPACE) + 2;
    fieldEnd = at + textWidth;
    return byteOrZero(fieldEnd - 1, end) == BACKSLASH ? TEXT_FIELD : NO_FIELD;
  }
  if (first != AMPERSAND && first != EXCLAMATION) return NO_FIELD;
  textWidth = first == AMPERSAND ? WHOLE_TEXT : 1;
  fieldEnd = at + 1;
  return TEXT_FIELD;
}
