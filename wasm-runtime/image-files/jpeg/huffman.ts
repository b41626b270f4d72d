// Reads the bits of a JPEG scan, and the Huffman codes in them.
//
// A table has a u16 for each value of the next 16 bits: | length of the code | its symbol |, or 0 for no code.
import { byteAtOffset, bytesLeft, position, readByte, skip } from "../../codecs/reader";

export const TABLE_SIZE = 2 << 16;

/** The bits not yet used, at the top. */
let held: u64 = 0;
let heldCount = 0;
export let sawBadCode = false;

export function startBits(): void {
  held = heldCount = 0;
  sawBadCode = false;
}

/** A byte of 255 is followed by a zero. Anything else after it is a marker, from which on the bits are zeros. */
function refill(): void {
  for (; heldCount <= 56; heldCount += 8) {
    const byte = byteAtOffset(position);
    if (byte == 255 && byteAtOffset(position + 1)) continue;
    skip(byte == 255 ? 2 : 1);
    held |= (<u64>byte) << (56 - heldCount);
  }
}

export function readBits(count: i32): i32 {
  if (!count) return 0;
  if (heldCount < count) refill();
  const bits = <i32>(held >> (64 - count));
  held <<= count;
  heldCount -= count;
  return bits;
}

/** The lower half of the values of that many bits stand for negative numbers. */
export function readSigned(count: i32): i32 {
  const bits = readBits(count);
  return bits << 1 < 1 << count ? bits + 1 - (1 << count) : bits;
}

export function readSymbol(table: usize): i32 {
  if (heldCount < 16) refill();
  const entry = <i32>load<u16>(table + ((<usize>(held >> 48)) << 1));
  if (!entry) sawBadCode = true;
  held <<= entry >> 8;
  heldCount -= entry >> 8;
  return entry & 255;
}

/** Reads how many codes there are of each length, and then their symbols. */
export function readTable(table: usize): bool {
  if (bytesLeft() < 16) return false;
  const countsAt = position;
  let filled = 0;
  skip(16);
  for (let length = 1; length <= 16; length++) {
    for (let left = byteAtOffset(countsAt + length - 1); left; left--) {
      const entry = (length << 8) | readByte();
      const end = filled + (TABLE_SIZE >> length);
      if (end > TABLE_SIZE) return false;
      for (; filled < end; filled += 2) store<u16>(table + filled, entry);
    }
  }
  memory.fill(table + filled, 0, TABLE_SIZE - filled);
  return true;
}
