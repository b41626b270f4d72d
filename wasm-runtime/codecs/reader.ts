// Reads the image or sound file being decoded. Past its end come zeros, so no decoder has to check each read.
import { lengthOf, startOf, Str, view } from "../base/view";

let start: usize = 0;
export let fileSize: u32 = 0;
export let position: u32 = 0;

export function startReading(file: Str): void {
  start = startOf(file);
  fileSize = lengthOf(file);
  position = 0;
}

export function bytesLeft(): u32 {
  return fileSize - position;
}

export function seek(offset: u32): void {
  position = min(offset, fileSize);
}

export function skip(count: u32): void {
  position += min(count, bytesLeft());
}

/** Reads `count` bytes, or fewer if the file ends first. */
export function readBytes(count: u32): Str {
  const bytes = view(start + position, min(count, bytesLeft()));
  skip(count);
  return bytes;
}

/** Copies `count` bytes to the target, padded with zeros if the file ends first. */
export function readInto(target: usize, count: u32): void {
  const bytes = readBytes(count);
  memory.copy(target, startOf(bytes), lengthOf(bytes));
  memory.fill(target + lengthOf(bytes), 0, count - lengthOf(bytes));
}

export function byteAtOffset(offset: u32): i32 {
  return offset < fileSize ? load<u8>(start + offset) : 0;
}

export function readByte(): i32 {
  return position < fileSize ? load<u8>(start + position++) : 0;
}

/** Reads a little-endian number of `size` bytes. */
export function readLittle(size: i32): u32 {
  let value: u32 = 0;
  for (let i = 0; i < size; i++) value |= readByte() << (i << 3);
  return value;
}

/** Reads a big-endian number of `size` bytes. */
export function readBig(size: i32): u32 {
  let value: u32 = 0;
  for (let i = 0; i < size; i++) value = (value << 8) | readByte();
  return value;
}

/** Moves past a tag's bytes, if they come next. */
export function accept(expected: u64): bool {
  let next = position;
  for (; expected; expected >>= 8) if (byteAtOffset(next++) != <i32>(expected & 255)) return false;
  seek(next);
  return true;
}
