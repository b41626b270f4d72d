// INSTR and _INSTRREV. Each step tests sixteen places for two of the needle's bytes, its probes.
import { byteAt, lengthOf, startOf, Str, view } from "../base/view";
import { firstDifference } from "./compare";

function probeAt(needle: Str, index: i32): v128 {
  return i8x16.splat(<i8>byteAt(needle, index));
}

/** Marks each of sixteen places where both probes match. */
function matchesOf(first: usize, firstProbe: v128, second: usize, secondProbe: v128): v128 {
  return v128.and(i8x16.eq(v128.load(first), firstProbe), i8x16.eq(v128.load(second), secondProbe));
}

/** A bit for each of the sixteen places from `start` on where the needle's bytes at both indexes match. */
function candidates(start: usize, needle: Str, first: i32, second: i32): i32 {
  return i8x16.bitmask(matchesOf(start + first, probeAt(needle, first), start + second, probeAt(needle, second)));
}

/** The first index at which the text from `start` on differs from the needle, or else at least its length. */
function mismatchAt(start: usize, needle: Str): i32 {
  return firstDifference(view(start, lengthOf(needle)), needle, lengthOf(needle));
}

/** Skips 64 places at a time while none matches both probes, and returns the address at which it stopped. */
// @noinline
function skipAhead(start: usize, last: usize, needle: Str, first: i32, second: i32): usize {
  const a = probeAt(needle, first);
  const b = probeAt(needle, second);
  const gap = second - first;
  const end = last + first - 64;
  let at = start + first;
  for (; at <= end; at += 64) {
    const other = at + gap;
    let any = v128.and(i8x16.eq(v128.load(at), a), i8x16.eq(v128.load(other), b));
    any = v128.or(any, v128.and(i8x16.eq(v128.load(at, 16), a), i8x16.eq(v128.load(other, 16), b)));
    any = v128.or(any, v128.and(i8x16.eq(v128.load(at, 32), a), i8x16.eq(v128.load(other, 32), b)));
    any = v128.or(any, v128.and(i8x16.eq(v128.load(at, 48), a), i8x16.eq(v128.load(other, 48), b)));
    if (v128.any_true(any)) break;
  }
  return at - first;
}

/**
 * Returns the needle's position from 1, or 0. The probes start as its first and last bytes. In a delimited list those
 * are often separators, which match everywhere, so the byte that ruled out the latest candidate replaces the older
 * probe.
 */
// @noinline
function search(text: Str, from: i32, needle: Str): i32 {
  if (lengthOf(needle) > lengthOf(text)) return 0;
  const last = startOf(text) + lengthOf(text) - lengthOf(needle);
  let older = 0;
  let newer = lengthOf(needle) - 1;
  for (let block = startOf(text) + from; block <= last; block += 16) {
    let bits = inline.always(candidates(block, needle, older, newer));
    if (!bits && last - block >= 80) block = skipAhead(block + 16, last, needle, older, newer) - 16;
    for (; bits; bits &= bits - 1) {
      const start = block + ctz(bits);
      if (start > last) return 0;
      const mismatch = inline.always(mismatchAt(start, needle));
      if (mismatch >= lengthOf(needle)) return <i32>(start - startOf(text)) + 1;
      older = newer;
      newer = mismatch;
    }
  }
  return 0;
}

export function findFrom(position: i32, text: Str, needle: Str): i32 {
  if (position > lengthOf(text)) return 0;
  if (!lengthOf(needle)) return max(position, 0);
  let from = max(position, 1) - 1;
  // Most searches are for one character that lies within the next sixteen.
  if (lengthOf(needle) == 1) {
    const bits = i8x16.bitmask(i8x16.eq(v128.load(startOf(text) + from), probeAt(needle, 0)));
    from += ctz(bits | 0x10000);
    if (from >= lengthOf(text)) return 0;
    if (bits) return from + 1;
  }
  return search(text, from, needle);
}

export function find(text: Str, needle: Str): i32 {
  return inline.always(findFrom(1, text, needle));
}

/** _INSTRREV. A position outside the text searches from its end. */
export function findLastFrom(position: i32, text: Str, needle: Str): i32 {
  const lastPosition = lengthOf(text) - lengthOf(needle) + 1;
  if (!lengthOf(text) || lastPosition < 1) return 0;
  const end = position < 1 || position > lengthOf(text) ? lastPosition : min(position, lastPosition);
  if (!lengthOf(needle)) return end - 1;
  for (let block = (end - 1) & ~15; block >= 0; block -= 16) {
    let bits = candidates(startOf(text) + block, needle, 0, lengthOf(needle) - 1);
    while (bits) {
      const bit = 31 - clz(bits);
      const index = block + bit;
      if (index < end && mismatchAt(startOf(text) + index, needle) >= lengthOf(needle)) return index + 1;
      bits ^= 1 << bit;
    }
  }
  return 0;
}

export function findLast(text: Str, needle: Str): i32 {
  return findLastFrom(0, text, needle);
}
