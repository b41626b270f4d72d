// CRC-32 and Adler-32, as PNG and zlib use them.
import { lengthOf, startOf, Str } from "../strings/view";

const CRC_POLYNOMIAL: u32 = 0xedb88320;
/** Eight tables of 256 entries. Table n gives the effect of a byte that has n more bytes after it. */
const crcTables = memory.data(8 * 1024);

function crcOfByte(table: u32, byte: u32): u32 {
  return load<u32>(crcTables + (table << 10) + ((byte & 255) << 2));
}

function fillCrcTables(): void {
  for (let byte: u32 = 0; byte < 256; byte++) {
    let crc = byte;
    for (let step = 0; step < 64; step++) {
      crc = (crc >> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
      if ((step & 7) == 7) store<u32>(crcTables + ((step >> 3) << 10) + (byte << 2), crc);
    }
  }
}

function crcOfWord(table: u32, word: u32): u32 {
  const low = crcOfByte(table + 3, word) ^ crcOfByte(table + 2, word >> 8);
  return low ^ crcOfByte(table + 1, word >> 16) ^ crcOfByte(table, word >> 24);
}

export function crc32(data: Str): u32 {
  if (!crcOfByte(0, 1)) fillCrcTables();
  let at = startOf(data);
  const end = at + lengthOf(data);
  let crc: u32 = 0xffffffff;
  for (; end - at >= 8; at += 8) crc = crcOfWord(4, load<u32>(at) ^ crc) ^ crcOfWord(0, load<u32>(at, 4));
  for (; at < end; at++) crc = crcOfByte(0, crc ^ load<u8>(at)) ^ (crc >> 8);
  return ~crc;
}

const ADLER_MODULUS: u64 = 65521;
/** Over this many bytes the 64-bit sums cannot overflow. */
const ADLER_RUN: usize = 1 << 20;

export function adler32(data: Str): u32 {
  let at = startOf(data);
  const end = at + lengthOf(data);
  let sum: u64 = 1;
  let sumOfSums: u64 = 0;
  while (at < end) {
    const runEnd = at + min(end - at, ADLER_RUN);
    for (; runEnd - at >= 16; at += 16) {
      const bytes = v128.load(at);
      const low = i16x8.extend_low_i8x16_u(bytes);
      const high = i16x8.extend_high_i8x16_u(bytes);
      const weighted = i32x4.add(
        i32x4.dot_i16x8_s(low, i16x8(16, 15, 14, 13, 12, 11, 10, 9)),
        i32x4.dot_i16x8_s(high, i16x8(8, 7, 6, 5, 4, 3, 2, 1)),
      );
      sumOfSums += (sum << 4) + addLanes(weighted);
      sum += addLanes(i32x4.extadd_pairwise_i16x8_u(i16x8.add(low, high)));
    }
    for (; at < runEnd; at++) {
      sum += load<u8>(at);
      sumOfSums += sum;
    }
    sum %= ADLER_MODULUS;
    sumOfSums %= ADLER_MODULUS;
  }
  return <u32>((sumOfSums << 16) | sum);
}

function addLanes(lanes: v128): u64 {
  const pair = i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1);
  return <u64>(<u32>pair + <u32>(pair >> 32));
}
