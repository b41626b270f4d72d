// String comparison, sixteen bytes at a time.
import { byteAt, lengthOf, Str } from "../base/view";
import { lowerCase } from "./building";

/** The index of the first difference, or at least `length` if there is none. */
export function firstDifference(a: Str, b: Str, length: i32): i32 {
  for (let i = 0; i < length; i += 16) {
    const different = i8x16.bitmask(i8x16.eq(v128.load(<usize>a + i), v128.load(<usize>b + i))) ^ 0xffff;
    if (different) return i + ctz(different);
  }
  return length;
}

export function stringsEqual(a: Str, b: Str): bool {
  return lengthOf(a) == lengthOf(b) && firstDifference(a, b, lengthOf(a)) >= lengthOf(a);
}

/** `stringsEqual` against a one-character literal. It has no branch; even an empty string's address can be read. */
export function equalsByte(text: Str, byte: i32): bool {
  return <bool>(i32(lengthOf(text) == 1) & i32(byteAt(text, 0) == byte));
}

/** `stringsEqual` where one of the two has at most one character. */
export function charactersEqual(a: Str, b: Str): bool {
  return <bool>(i32(lengthOf(a) == lengthOf(b)) & (i32(!lengthOf(a)) | i32(byteAt(a, 0) == byteAt(b, 0))));
}

/** Negative if `a` sorts before `b`, zero if they are equal, and otherwise positive. */
export function orderStrings(a: Str, b: Str): i32 {
  const shared = min(lengthOf(a), lengthOf(b));
  // Most strings differ in their first eight bytes, and comparing those as integers has less latency than SIMD.
  const x = load<u64>(<usize>a);
  const y = load<u64>(<usize>b);
  const bit = ctz(x ^ y) & ~7;
  if (bit < (<u64>min(shared, 8)) << 3) return <i32>((x >> bit) & 255) - <i32>((y >> bit) & 255);
  return orderByVectors(a, b, shared);
}

// @noinline
function orderByVectors(a: Str, b: Str, shared: i32): i32 {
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
