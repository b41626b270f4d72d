// Taking text apart and joining it, for the runtime's own use. Indexes count from 0.
import { copyBytes, copyMany } from "../base/bytes";
import { digitValue, MINUS, ZERO } from "../base/characters";
import { byteAt, lengthOf, startOf, Str, view } from "../base/view";
import { allocateScratch } from "../memory/scratch";
import { lowerCase } from "./building";
import { stringsEqual } from "./compare";
import { find } from "./search";

export function join(first: Str, second: Str): Str {
  const start = allocateScratch(lengthOf(first) + lengthOf(second));
  copyBytes(start, startOf(first), lengthOf(first));
  copyBytes(start + lengthOf(first), startOf(second), lengthOf(second));
  return view(start, lengthOf(first) + lengthOf(second));
}

/** The text up to an index. Neither this nor `after` checks its bounds. */
export function before(text: Str, index: i32): Str {
  return view(startOf(text), index);
}

export function after(text: Str, count: i32): Str {
  return view(startOf(text) + count, lengthOf(text) - count);
}

/** The index of the byte's first occurrence, or the text's length if there is none. */
export function indexOfByte(text: Str, byte: i32): i32 {
  if (<u32>byte > 255) return lengthOf(text);
  for (let index = 0; index < lengthOf(text); index += 16) {
    const bits = i8x16.bitmask(i8x16.eq(v128.load(startOf(text) + index), i8x16.splat(<i8>byte)));
    if (bits) return min(index + ctz(bits), lengthOf(text));
  }
  return lengthOf(text);
}

export function isAmong(byte: i32, choices: Str): bool {
  return indexOfByte(choices, byte) < lengthOf(choices);
}

export function lastByteOf(text: Str): i32 {
  return lengthOf(text) ? byteAt(text, lengthOf(text) - 1) : -1;
}

export function startsWith(text: Str, prefix: Str): bool {
  return lengthOf(text) >= lengthOf(prefix) && stringsEqual(before(text, lengthOf(prefix)), prefix);
}

/** Whether the text holds the word anywhere, in either case. The word is given in small letters. */
export function mentions(text: Str, word: Str): bool {
  return find(lowerCase(text), word) > 0;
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

/** A temporary copy, which stays as it is whatever happens to the original. */
export function pin(text: Str): Str {
  const copy = inline.always(allocateScratch(lengthOf(text)));
  if (lengthOf(text) <= 16) v128.store(copy, v128.load(startOf(text)));
  else copyMany(copy, startOf(text), lengthOf(text));
  return view(copy, lengthOf(text));
}
