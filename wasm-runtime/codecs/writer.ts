// Collects the bytes of the file being encoded.
import { lengthOf, startOf, Str, view } from "../base/view";
import { reserve } from "../memory/heap";
import { adoptAsScratch } from "../memory/scratch";

let buffer: usize = 0;
export let writtenSize = 0;

/** Adds `count` bytes to the file, and returns their address, which is valid until the next write. */
function extend(count: i32): usize {
  buffer = reserve(buffer, writtenSize, writtenSize + count);
  writtenSize += count;
  return buffer + writtenSize - count;
}

export function writeBytes(bytes: Str): void {
  memory.copy(extend(lengthOf(bytes)), startOf(bytes), lengthOf(bytes));
}

export function writeZeros(count: i32): void {
  memory.fill(extend(count), 0, count);
}

/** Writes a little-endian number of `size` bytes. */
export function writeLittle(value: u64, size: i32): void {
  const target = extend(size);
  for (let i = 0; i < size; i++, value >>= 8) store<u8>(target + i, value);
}

/** Writes a big-endian number of `size` bytes. */
export function writeBig(value: u64, size: i32): void {
  writeLittle(bswap(value) >> (64 - 8 * size), size);
}

export function writeTag(word: u64): void {
  writeLittle(word, 8 - <i32>(clz(word) >> 3));
}

export function writtenSince(offset: i32): Str {
  return view(buffer + offset, writtenSize - offset);
}

/** Returns the file as a temporary string. The next write starts a new file. */
export function finishWriting(): Str {
  const file = view(adoptAsScratch(buffer), writtenSize);
  buffer = writtenSize = 0;
  return file;
}
