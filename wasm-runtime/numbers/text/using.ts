// PRINT USING, one item at a time. Each call gives the literal text before the next field, the field, and the
// literal text after it; `usingPosition` then tells where the next item starts.
import { copyBytes, fillBytes } from "../../base/bytes";
import { LETTER_D, LETTER_E, LETTER_F, UNDERSCORE } from "../../base/characters";
import { EMPTY, lengthOf, SPACE, startOf, Str, view } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL, TYPE_MISMATCH } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { allocateScratch } from "../../memory/scratch";
import { put } from "../decimal/digits";
import { f64ToF80, i64ToF80, u64ToF80 } from "../float80/convert";
import { F80, isFiniteF80 } from "../float80/layout";
import { fieldEnd, NO_FIELD, NUMBER_FIELD, parseField, TEXT_FIELD, textWidth, WHOLE_TEXT } from "./using-field";
import { overflowRoom, putNumberField } from "./using-number";

let nextPosition: i32 = 0;
let itemError: i32 = 0;
let outputStart: usize = 0;
let outputEnd: usize = 0;

/** Raises the last item's error, if it had one. That comes after the text before its field has been printed. */
export function usingPosition(): i32 {
  if (itemError) raise(itemError);
  return nextPosition;
}

/** Copies literal text from `at` on, and returns the kind of field that ends it. */
function copyLiteral(format: Str, at: usize): i32 {
  const end = startOf(format) + lengthOf(format);
  for (; at < end; at++) {
    const kind = parseField(at, end);
    if (kind != NO_FIELD) {
      nextPosition = <i32>(at - startOf(format));
      return kind;
    }
    if (load<u8>(at) == UNDERSCORE && at + 1 < end) at++;
    outputEnd = put(outputEnd, load<u8>(at));
  }
  nextPosition = 0;
  return NO_FIELD;
}

/**
 * Copies the text up to the next field, and returns whether that is of this kind. `room` is the most that the item may
 * add to the format's length.
 */
function beginItem(format: Str, position: i32, kind: i32, room: i32): bool {
  outputStart = outputEnd = allocateScratch(<usize>lengthOf(format) + room);
  const found = copyLiteral(format, startOf(format) + position);
  itemError = found == kind ? 0 : found == NO_FIELD ? ILLEGAL_FUNCTION_CALL : TYPE_MISMATCH;
  if (!itemError) return true;
  nextPosition = 0;
  return false;
}

function output(): Str {
  return view(outputStart, <i32>(outputEnd - outputStart));
}

export function usingText(format: Str, position: i32, value: Str): Str {
  if (!beginItem(format, position, TEXT_FIELD, lengthOf(value))) return output();
  const width = textWidth == WHOLE_TEXT ? lengthOf(value) : textWidth;
  const shown = min(lengthOf(value), width);
  copyBytes(outputEnd, startOf(value), shown);
  fillBytes(outputEnd + shown, SPACE, width - shown);
  outputEnd += width;
  copyLiteral(format, fieldEnd);
  return output();
}

function usingNumber(format: Str, position: i32, value: F80, letter: i32): Str {
  if (!isFiniteF80(value)) {
    nextPosition = 0;
    raise(ILLEGAL_FUNCTION_CALL);
    return EMPTY;
  }
  if (!beginItem(format, position, NUMBER_FIELD, overflowRoom(value))) return output();
  outputEnd = putNumberField(outputEnd, value, letter);
  copyLiteral(format, fieldEnd);
  return output();
}

export function usingI64(format: Str, position: i32, value: i64): Str {
  return usingNumber(format, position, i64ToF80(value), LETTER_E);
}

export function usingU64(format: Str, position: i32, value: u64): Str {
  return usingNumber(format, position, u64ToF80(value), LETTER_E);
}

export function usingF32(format: Str, position: i32, value: f32): Str {
  return usingNumber(format, position, f64ToF80(value), LETTER_E);
}

export function usingF64(format: Str, position: i32, value: f64): Str {
  return usingNumber(format, position, f64ToF80(value), LETTER_D);
}

export function usingF80(format: Str, position: i32, value: F80): Str {
  return usingNumber(format, position, value, LETTER_F);
}
