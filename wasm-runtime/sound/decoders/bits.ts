// Reads a packet of compressed sound as bits. Past its end come zeros, so a decoder need not check each read.
import { lengthOf, startOf, Str } from "../../base/view";

let start: usize = 0;
let size: u32 = 0;
/** The position of the next bit. It is 64 bits wide, since a file may have more than 2^32 bits. */
export let bitPosition: u64 = 0;

export function startBits(packet: Str): void {
  start = startOf(packet);
  size = lengthOf(packet);
  bitPosition = 0;
}

export function seekBit(position: u64): void {
  bitPosition = position;
}

export function skipBits(count: u32): void {
  bitPosition += count;
}

export function isPastEnd(): bool {
  return bitPosition > (<u64>size) << 3;
}

/** The eight bytes from the one that holds the next bit, with the first lowest. */
function nextBytes(): u64 {
  const at = bitPosition >> 3;
  if (at + 8 <= size) return load<u64>(start + <usize>at);
  let bytes: u64 = 0;
  for (let i: u64 = 0; at + i < size; i++) bytes |= (<u64>load<u8>(start + <usize>(at + i))) << (i << 3);
  return bytes;
}

/** The next 32 bits as MP3 and FLAC order them: the first is the highest. */
export function peekHighFirst(): u32 {
  return <u32>((bswap(nextBytes()) << (bitPosition & 7)) >> 32);
}

/** The next 32 bits as Vorbis orders them: the first is the lowest. */
export function peekLowFirst(): u32 {
  return <u32>(nextBytes() >> (bitPosition & 7));
}

/** Reads from 0 to 32 bits. */
export function readHighFirst(count: u32): u32 {
  const value = <u32>(((<u64>peekHighFirst()) << count) >> 32);
  bitPosition += count;
  return value;
}

/** Reads from 0 to 32 bits. */
export function readLowFirst(count: u32): u32 {
  const value = peekLowFirst() & (<u32>(((<u64>1) << count) - 1));
  bitPosition += count;
  return value;
}
