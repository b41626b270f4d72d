// Comparison, sixteen bytes at a time.
import { lowerCase } from "./building";
import { byteAt, lengthOf, Str } from "./view";

/** The index of the first difference, or at least `length` if there is none. */
function firstDifference(a: Str, b: Str, length: i32): i32 {
  for (let i = 0; i < length; i += 16) {
    const different = i8x16.bitmask(i8x16.eq(v128.load(<usize>a + i), v128.load(<usize>b + i))) ^ 0xffff;
    if (different) return i + ctz(different);
  }
  return length;
}

export function stringsEqual(a: Str, b: Str): bool {
  return lengthOf(a) == lengthOf(b) && firstDifference(a, b, lengthOf(a)) >= lengthOf(a);
}

/** Negative, zero or positive. */
export function orderStrings(a: Str, b: Str): i32 {
  const shared = min(lengthOf(a), lengthOf(b));
  const index = firstDifference(a, b, shared);
  return index < shared ? byteAt(a, index) - byteAt(b, index) : lengthOf(a) - lengthOf(b);
}

/** `orderStrings` against a one-character literal. */
export function orderAgainstByte(text: Str, byte: i32): i32 {
  if (!lengthOf(text)) return -1;
  const difference = byteAt(text, 0) - byte;
  return difference ? difference : lengthOf(text) - 1;
}

export function compareStrings(a: Str, b: Str): i32 {
  return max(-1, min(1, orderStrings(a, b)));
}

export function compareIgnoringCase(a: Str, b: Str): i32 {
  return compareStrings(lowerCase(a), lowerCase(b));
}
