// Functions that make new strings.
import { copyMany, fillBytes } from "../base/bytes";
import { LETTER_A, SMALL_A } from "../base/characters";
import { byteAt, EMPTY, lengthOf, SPACE, startOf, Str, view } from "../base/view";
import { ILLEGAL_FUNCTION_CALL, OUT_OF_MEMORY } from "../errors/codes";
import { abortWithError } from "../errors/report";
import { raise } from "../errors/trapping";
import { LARGEST_ALLOCATION } from "../memory/heap";
import { allocateScratch } from "../memory/scratch";

/** Each byte at its own index, filled in on use, so that CHR$ allocates nothing. */
const everyByte = memory.data(256);

/** Starts a chain of `+`: room for all its parts, which `placePart` then fills. */
export function beginJoin(length: u64): usize {
  if (length > LARGEST_ALLOCATION) abortWithError(OUT_OF_MEMORY);
  return inline.always(allocateScratch(<usize>length));
}

/** Copies one part of a chain of `+`, and returns where the next part goes. */
export function placePart(target: usize, part: Str): usize {
  const length = lengthOf(part);
  if (length <= 16) v128.store(target, v128.load(startOf(part)));
  else copyMany(target, startOf(part), length);
  return target + length;
}

export function character(code: i32): Str {
  if (<u32>code > 255) {
    raise(ILLEGAL_FUNCTION_CALL);
    return EMPTY;
  }
  store<u8>(everyByte + code, code);
  return view(everyByte + code, 1);
}

export function repeatByte(count: i32, byte: i32): Str {
  if (count <= 0) return EMPTY;
  const start = allocateScratch(count);
  fillBytes(start, byte, count);
  return view(start, count);
}

export function repeatFirstByte(count: i32, text: Str): Str {
  return repeatByte(count, lengthOf(text) ? byteAt(text, 0) : 0);
}

export function spaces(count: i32): Str {
  return repeatByte(count, SPACE);
}

/** Flips the case of the 26 letters from `first` on. */
function flipCase(text: Str, first: i32): Str {
  const length = lengthOf(text);
  const result = inline.always(allocateScratch(length));
  for (let i = 0; i < length; i += 16) {
    const bytes = v128.load(startOf(text) + i);
    const isFlipped = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(<i8>first)), i8x16.splat(26));
    v128.store(result + i, v128.xor(bytes, v128.and(isFlipped, i8x16.splat(32))));
  }
  return view(result, length);
}

export function upperCase(text: Str): Str {
  return inline.always(flipCase(text, SMALL_A));
}

export function lowerCase(text: Str): Str {
  return inline.always(flipCase(text, LETTER_A));
}
