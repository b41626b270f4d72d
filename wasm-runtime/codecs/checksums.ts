// CRC-32 and Adler-32, as PNG and zlib use them.
import { lengthOf, startOf, Str } from "../base/view";

const CRC_POLYNOMIAL: u32 = 0xedb88320;
/** Sixteen tables of 256 entries. Table n gives the effect of a byte that has n more bytes after it. */
const crcTables = memory.data(16 * 1024);

function crcOfByte(table: u32, byte: u32): u32 {
  return load<u32>(crcTables + (table << 10) + ((byte & 255) << 2));
}

function fillCrcTables(): void {
  for (let byte: u32 = 0; byte < 256; byte++) {
    let crc = byte;
    for (let step = 0; step < 16 * 8; step++) {
      crc = (crc >> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
      if ((step & 7) == 7) store<u32>(crcTables + ((step >> 3) << 10) + (byte << 2), crc);
    }
  }
}

// @inline
function crcOfWord(table: u32, word: u32): u32 {
  const low = crcOfByte(table + 3, word) ^ crcOfByte(table + 2, word >> 8);
  return low ^ crcOfByte(table + 1, word >> 16) ^ crcOfByte(table, word >> 24);
}

export function crc32(data: Str): u32 {
  if (!crcOfByte(0, 1)) fillCrcTables();
  let at = startOf(data);
  const end = at + lengthOf(data);
  let crc: u32 = 0xffffffff;
  for (; end - at >= 16; at += 16) {
    const rest = crcOfWord(8, load<u32>(at, 4)) ^ crcOfWord(4, load<u32>(at, 8)) ^ crcOfWord(0, load<u32>(at, 12));
    crc = rest ^ crcOfWord(12, load<u32>(at) ^ crc);
  }
  for (; at < end; at++) crc = crcOfByte(0, crc ^ load<u8>(at)) ^ (crc >> 8);
  return ~crc;
}

const ADLER_MODULUS: u64 = 65521;
/** Over this many bytes no 32-bit lane can overflow. */
const ADLER_RUN: usize = 16384;

function addLanes(lanes: v128): u64 {
  const pair = i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
  return i64x2.extract_lane(pair, 0) + i64x2.extract_lane(pair, 1);
}

export function adler32(data: Str): u32 {
  let at = startOf(data);
  const end = at + lengthOf(data);
  let sum: u64 = 1;
  let sumOfSums: u64 = 0;
  while (end - at >= 16) {
    const size = min(end - at, ADLER_RUN) & ~15;
    // In the sum of sums a byte counts once for each byte up to its vector's end, and 16 times for each later vector.
    let sums = i32x4.splat(0);
    let withinVectors = sums;
    let beforeVectors = sums;
    for (const runEnd = at + size; at < runEnd; at += 16) {
      const low = v128.load8x8_u(at);
      const high = v128.load8x8_u(at, 8);
      const both = i16x8.add(low, high);
      const weighted = i16x8.add(i16x8.mul(both, i16x8(8, 7, 6, 5, 4, 3, 2, 1)), i16x8.shl(low, 3));
      beforeVectors = i32x4.add(beforeVectors, sums);
      withinVectors = i32x4.add(withinVectors, i32x4.extadd_pairwise_i16x8_s(weighted));
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_s(both));
    }
    sumOfSums = (sumOfSums + sum * size + 16 * addLanes(beforeVectors) + addLanes(withinVectors)) % ADLER_MODULUS;
    sum = (sum + addLanes(sums)) % ADLER_MODULUS;
  }
  for (; at < end; at++) {
    sum += load<u8>(at);
    sumOfSums += sum;
  }
  return <u32>(((sumOfSums % ADLER_MODULUS) << 16) | (sum % ADLER_MODULUS));
}
