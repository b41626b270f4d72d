// Helpers for text whose length is not known ahead, and for lists of names.

import { allocateScratch } from "../memory/scratch";
import { copyBytes } from "../memory/bytes";
import { appendString } from "../strings/variables";
import { byteAt, lengthOf, pin, startOf, Str, view } from "../strings/view";

export const TAB = 9;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const QUOTE = 34;
export const AMPERSAND = 38;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
export const LETTER_D = 68;
export const LETTER_E = 69;
export const LETTER_F = 70;

/** A string variable, in which one piece of text at a time is put together. */
const draft = memory.data(8, 8);
const oneByte = memory.data(1);

export function startDraft(): void {
  shortenDraft(0);
}

export function shortenDraft(length: i32): void {
  store<i32>(draft, length, 4);
}

export function addToDraft(text: Str): void {
  appendString(draft, text);
}

export function addByteToDraft(byte: i32): void {
  store<u8>(oneByte, byte);
  appendString(draft, view(oneByte, 1));
}

/** Valid until the draft next changes. */
export function currentDraft(): Str {
  return load<Str>(draft);
}

export function finishDraft(): Str {
  return pin(currentDraft());
}

export function join(first: Str, second: Str): Str {
  const start = allocateScratch(lengthOf(first) + lengthOf(second));
  copyBytes(start, startOf(first), lengthOf(first));
  copyBytes(start + lengthOf(first), startOf(second), lengthOf(second));
  return view(start, lengthOf(first) + lengthOf(second));
}

/** Unchecked, as is `after`. */
export function before(text: Str, index: i32): Str {
  return view(startOf(text), index);
}

export function after(text: Str, count: i32): Str {
  return view(startOf(text) + count, lengthOf(text) - count);
}

/** The text's length when the byte is not in it. */
export function indexOfByte(text: Str, byte: i32): i32 {
  let index = 0;
  while (index < lengthOf(text) && byteAt(text, index) != byte) index++;
  return index;
}

export function lastByteOf(text: Str): i32 {
  return lengthOf(text) ? byteAt(text, lengthOf(text) - 1) : -1;
}

export function startsWith(text: Str, prefix: Str): bool {
  return lengthOf(text) >= lengthOf(prefix) && !memory.compare(startOf(text), startOf(prefix), lengthOf(prefix));
}

export function toCapital(byte: i32): i32 {
  return <u32>(byte - 97) < 26 ? byte - 32 : byte;
}

/** 16 or more for a byte that is no hexadecimal digit. */
export function digitValue(byte: i32): u32 {
  if (<u32>(byte - ZERO) < 10) return byte - ZERO;
  return <u32>(toCapital(byte) - 65) < 6 ? toCapital(byte) - 55 : 16;
}

/** The base that the letter after `&` stands for, or 0. */
export function baseOfLetter(byte: i32): u32 {
  const letter = toCapital(byte);
  return letter == 72 ? 16 : letter == 79 ? 8 : letter == 66 ? 2 : 0;
}

/** The value of the decimal digits that start the text, after any minus sign. It stops growing near 2^30. */
export function leadingInteger(text: Str): i32 {
  const negative = lengthOf(text) > 0 && byteAt(text, 0) == MINUS;
  let value = 0;
  for (let i = <i32>negative; i < lengthOf(text) && digitValue(byteAt(text, i)) < 10; i++) {
    value = min(value, 100_000_000) * 10 + byteAt(text, i) - ZERO;
  }
  return negative ? -value : value;
}

/** Adds the number with at least this many digits. */
export function addIntegerToDraft(value: i64, digits: i32 = 1): void {
  if (value < 0) addByteToDraft(MINUS);
  const size = abs(value);
  if (size > 9 || digits > 1) addIntegerToDraft(size / 10, digits - 1);
  addByteToDraft(ZERO + <i32>(size % 10));
}

// A list is a string in which a zero byte ends each item, as WASI gives arguments and the environment.

export function firstItem(list: Str): Str {
  return before(list, indexOfByte(list, 0));
}

export function laterItems(list: Str): Str {
  return after(list, min(indexOfByte(list, 0) + 1, lengthOf(list)));
}

/** Empty past the last item. */
export function itemAt(list: Str, index: i32): Str {
  for (; index > 0 && lengthOf(list); index--) list = laterItems(list);
  return firstItem(list);
}

export function countItems(list: Str): i32 {
  let count = 0;
  for (; lengthOf(list); list = laterItems(list)) count++;
  return count;
}

export function appendItem(listVariable: usize, item: Str): void {
  appendString(listVariable, item);
  appendString(listVariable, ascii("\u0000"));
}
