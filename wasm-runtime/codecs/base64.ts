// Base64 with the standard alphabet and padding (RFC 4648).
import { byteAt, EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { allocateScratch } from "../memory/scratch";

const PADDING = 61;
const digits = memory.data(64);
/** For each character, one more than its value; 0 if it is not a digit. */
const values = memory.data(256);

function fillTables(): void {
  for (let value = 0; value < 64; value++) {
    const digit = value < 26 ? 65 + value : value < 52 ? 71 + value : value < 62 ? value - 4 : value == 62 ? 43 : 47;
    store<u8>(digits + value, digit);
    store<u8>(values + digit, value + 1);
  }
}

function digitOf(bits: u32): u32 {
  return load<u8>(digits + (bits & 63));
}

/** Encodes the top three bytes of the word as four digits. */
function encodeGroup(word: u32): u32 {
  return digitOf(word >> 26) | (digitOf(word >> 20) << 8) | (digitOf(word >> 14) << 16) | (digitOf(word >> 8) << 24);
}

export function encodeBase64(data: Str): Str {
  if (!load<u8>(digits)) fillTables();
  const size = ((<usize>lengthOf(data) + 2) / 3) << 2;
  const text = allocateScratch(size);
  let source = startOf(data);
  let target = text;
  let left = lengthOf(data);
  for (; left >= 3; left -= 3, source += 3, target += 4) store<u32>(target, encodeGroup(bswap(load<u32>(source))));
  if (left) {
    store<u32>(target, encodeGroup(bswap(load<u32>(source)) & ~(u32.MAX_VALUE >> (left << 3))));
    for (let i = left + 1; i < 4; i++) store<u8>(target + i, PADDING);
  }
  return view(text, <i32>size);
}

/** The value of the digit at an address, which is negative for a character that is not a digit. */
function valueAt(address: usize): i32 {
  return <i32>load<u8>(values + load<u8>(address)) - 1;
}

/** Returns an empty string unless the text is whole groups of four digits, with padding only at its end. */
export function decodeBase64(text: Str): Str {
  let length = lengthOf(text);
  if (!length || length & 3) return EMPTY;
  if (!load<u8>(digits)) fillTables();
  if (byteAt(text, length - 1) == PADDING) length -= byteAt(text, length - 2) == PADDING ? 2 : 1;
  const data = allocateScratch(length);
  let target = data;
  for (let at = startOf(text), left = length; left > 0; at += 4, left -= 4) {
    let group = (valueAt(at) << 18) | (valueAt(at + 1) << 12);
    if (left > 2) group |= valueAt(at + 2) << 6;
    if (left > 3) group |= valueAt(at + 3);
    if (group < 0) return EMPTY;
    store<u32>(target, bswap(group << 8));
    target += min(left, 4) - 1;
  }
  return view(data, <i32>(target - data));
}
