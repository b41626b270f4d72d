// INSTR and _INSTRREV. Each step tests sixteen places for the needle's first and last bytes.
import { stringsEqual } from "./compare";
import { byteAt, lengthOf, startOf, Str, view } from "./view";

/** A bit for each of the sixteen places from `index` on where the needle may begin. */
function candidates(text: Str, index: i32, needle: Str): i32 {
  const last = lengthOf(needle) - 1;
  const start = startOf(text) + index;
  const heads = i8x16.eq(v128.load(start), i8x16.splat(<i8>byteAt(needle, 0)));
  const tails = i8x16.eq(v128.load(start + last), i8x16.splat(<i8>byteAt(needle, last)));
  return i8x16.bitmask(v128.and(heads, tails));
}

function matchesAt(text: Str, index: i32, needle: Str): bool {
  return stringsEqual(view(startOf(text) + index, lengthOf(needle)), needle);
}

export function findFrom(position: i32, text: Str, needle: Str): i32 {
  if (position > lengthOf(text)) return 0;
  if (!lengthOf(needle)) return max(position, 0);
  const lastIndex = lengthOf(text) - lengthOf(needle);
  for (let block = max(position, 1) - 1; block <= lastIndex; block += 16) {
    for (let bits = candidates(text, block, needle); bits; bits &= bits - 1) {
      const index = block + ctz(bits);
      if (index <= lastIndex && matchesAt(text, index, needle)) return index + 1;
    }
  }
  return 0;
}

export function find(text: Str, needle: Str): i32 {
  return findFrom(1, text, needle);
}

/** A position outside the text means its end. */
export function findLastFrom(position: i32, text: Str, needle: Str): i32 {
  const lastPosition = lengthOf(text) - lengthOf(needle) + 1;
  if (!lengthOf(text) || lastPosition < 1) return 0;
  const end = position < 1 || position > lengthOf(text) ? lastPosition : min(position, lastPosition);
  if (!lengthOf(needle)) return end - 1;
  for (let block = (end - 1) & ~15; block >= 0; block -= 16) {
    let bits = candidates(text, block, needle);
    while (bits) {
      const bit = 31 - clz(bits);
      if (block + bit < end && matchesAt(text, block + bit, needle)) return block + bit + 1;
      bits ^= 1 << bit;
    }
  }
  return 0;
}

export function findLast(text: Str, needle: Str): i32 {
  return findLastFrom(0, text, needle);
}
