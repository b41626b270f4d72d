// Functions that return part of their argument. None copies.
import { byteAt, EMPTY, lengthOf, SPACE, startOf, Str, view } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";

export function left(text: Str, count: i32): Str {
  return view(startOf(text), max(0, min(count, lengthOf(text))));
}

export function right(text: Str, count: i32): Str {
  const length = max(0, min(count, lengthOf(text)));
  return view(startOf(text) + lengthOf(text) - length, length);
}

export function midToEnd(text: Str, position: i32): Str {
  const skipped = min(max(position, 1) - 1, lengthOf(text));
  return view(startOf(text) + skipped, lengthOf(text) - skipped);
}

/** Positions before the first count towards the length, as in QB64-PE. */
export function mid(text: Str, position: i32, count: i32): Str {
  const first = max(position, 1) - 1;
  const end = min(<i64>position - 1 + count, <i64>lengthOf(text));
  return end > first ? view(startOf(text) + first, <i32>end - first) : EMPTY;
}

/** `mid` with a count of 1, as in every loop over a string's characters. */
export function midCharacter(text: Str, position: i32): Str {
  const isInside = <u32>(position - 1) < <u32>lengthOf(text);
  return view(startOf(text) + select<i32>(position - 1, 0, isInside), i32(isInside));
}

export function trimLeft(text: Str): Str {
  let skipped = 0;
  while (skipped < lengthOf(text) && byteAt(text, skipped) == SPACE) skipped++;
  return view(startOf(text) + skipped, lengthOf(text) - skipped);
}

/** The length without trailing spaces. It uses SIMD, since a fixed-length string may end with hundreds. */
// @noinline
function lengthBeforePadding(text: Str): i32 {
  let length = lengthOf(text);
  for (; length >= 16; length -= 16) {
    const others = i8x16.bitmask(i8x16.ne(v128.load(startOf(text) + length - 16), i8x16.splat(<i8>SPACE)));
    if (others) return length + 16 - clz(others);
  }
  const others = i8x16.bitmask(i8x16.ne(v128.load(startOf(text)), i8x16.splat(<i8>SPACE)));
  return 32 - clz(others & ((1 << length) - 1));
}

export function trimRight(text: Str): Str {
  const isPadded = lengthOf(text) && byteAt(text, lengthOf(text) - 1) == SPACE;
  return isPadded ? view(startOf(text), lengthBeforePadding(text)) : text;
}

export function trim(text: Str): Str {
  return trimRight(trimLeft(text));
}

export function codeAt(text: Str, position: i32): i32 {
  if (<u32>(position - 1) < <u32>lengthOf(text)) return byteAt(text, position - 1);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}
