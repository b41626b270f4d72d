// The draft is the runtime's string builder, for text whose length is not known ahead. There is only one, so between
// `startDraft` and its last use nothing may be called that starts another.
import { digitOfValue, MINUS, ZERO } from "../base/characters";
import { Str, view } from "../base/view";
import { appendItem } from "./lists";
import { pin } from "./pieces";
import { appendString } from "./variables";

/** A string variable. */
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

/** Adds the number with at least this many digits. */
export function addIntegerToDraft(value: i64, digits: i32 = 1): void {
  if (value < 0) addByteToDraft(MINUS);
  const size = abs(value);
  if (size > 9 || digits > 1) addIntegerToDraft(size / 10, digits - 1);
  addByteToDraft(ZERO + <i32>(size % 10));
}

/** Adds the value's lowest `digits` hexadecimal digits. */
export function addHexToDraft(value: u32, digits: i32): void {
  while (digits--) addByteToDraft(digitOfValue((value >> (4 * digits)) & 15));
}

/** Adds an item to the list that the draft holds. */
export function addItemToDraft(item: Str): void {
  appendItem(draft, item);
}

/** A view of the draft's text, valid until the draft next changes. */
export function currentDraft(): Str {
  return load<Str>(draft);
}

export function finishDraft(): Str {
  return pin(currentDraft());
}
