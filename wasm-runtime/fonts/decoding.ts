// Turns text into code points. Malformed text has none, and a last character that is cut off is left out.
import { lengthOf, startOf, Str } from "../base/view";
import { reserve } from "../memory/heap";
import { codePage, keepsAscii } from "./byte-mapping";

export const CODE_PAGE = 0;
const UTF_8 = 8;
const UTF_16 = 16;
export const UTF_32 = 32;

const SURROGATES = 0xd800;
const LOW_SURROGATES = 0xdc00;
const BYTE_ORDER_MARK = 0xfeff;

/** The result of the last decoding, a u32 for each character. */
export let codePoints: usize = 0;
let buffer: usize = 0;

// @inline
function widenSixteen(target: usize, bytes: v128): void {
  const low = i16x8.extend_low_i8x16_u(bytes);
  const high = i16x8.extend_high_i8x16_u(bytes);
  v128.store(target, i32x4.extend_low_i16x8_u(low));
  v128.store(target, i32x4.extend_high_i16x8_u(low), 16);
  v128.store(target, i32x4.extend_low_i16x8_u(high), 32);
  v128.store(target, i32x4.extend_high_i16x8_u(high), 48);
}

function decodeCodePage(text: Str): i32 {
  const page = codePage();
  const end = startOf(text) + lengthOf(text);
  for (let at = startOf(text), target = buffer; at < end;) {
    const bytes = v128.load(at);
    // Adding 1 makes the printable characters the only bytes above 32 as signed numbers.
    const printable = keepsAscii ? i8x16.bitmask(i8x16.gt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(32))) : 0;
    const plain = ctz(~printable);
    if (plain) widenSixteen(target, bytes);
    else store<u32>(target, load<u16>(page + 2 * <usize>load<u8>(at)));
    at += max(plain, 1);
    target += 4 * max(plain, 1);
  }
  return lengthOf(text);
}

/** Whether the first two bytes can begin a character: one in its shortest form, and within Unicode. */
function isSoundStart(lead: i32, second: i32): bool {
  if (lead == 0xe0) return second >= 0xa0;
  return lead == 0xf0 ? second >= 0x90 : lead != 0xf4 || second < 0x90;
}

function decodeUtf8(text: Str): i32 {
  const end = startOf(text) + lengthOf(text);
  let target = buffer;
  for (let at = startOf(text); at < end;) {
    const lead = <i32>load<u8>(at);
    if (lead < 0x80) {
      const bytes = v128.load(at);
      const plain = min<usize>(ctz(i8x16.bitmask(bytes) | 0x10000), end - at);
      widenSixteen(target, bytes);
      at += plain;
      target += 4 * plain;
      continue;
    }
    if (lead < 0xc2 || lead > 0xf4) return 0;
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (at + size > end) break;
    let point = lead & (0x7f >> size);
    for (let i = 1; i < size; i++) {
      const byte = <i32>load<u8>(at + i);
      if ((byte & 0xc0) != 0x80 || (i == 1 && !isSoundStart(lead, byte))) return 0;
      point = (point << 6) | (byte & 63);
    }
    at += size;
    store<u32>(target, point);
    target += 4;
  }
  return <i32>((target - buffer) >> 2);
}

function unitAt(address: usize, isBigEndian: bool): i32 {
  return isBigEndian ? bswap<u16>(load<u16>(address)) : load<u16>(address);
}

/** The text is little-endian, unless a byte order mark says otherwise. */
function decodeUtf16(text: Str): i32 {
  const end = startOf(text) + (lengthOf(text) & ~1);
  const isBigEndian = unitAt(startOf(text), true) == BYTE_ORDER_MARK;
  let count = 0;
  for (let at = startOf(text); at < end; at += 2) {
    let point = unitAt(at, isBigEndian);
    if (point == BYTE_ORDER_MARK && at == startOf(text)) continue;
    if ((point & ~0x7ff) == SURROGATES) {
      if (point >= LOW_SURROGATES) return 0;
      at += 2;
      if (at == end) return count;
      const low = unitAt(at, isBigEndian) - LOW_SURROGATES;
      if (<u32>low > 0x3ff) return 0;
      point = 0x10000 + ((point - SURROGATES) << 10) + low;
    }
    store<u32>(buffer + 4 * count++, point);
  }
  return lengthOf(text) & 1 ? 0 : count;
}

export function isEncoding(encoding: i32): bool {
  return encoding == CODE_PAGE || encoding == UTF_8 || encoding == UTF_16 || encoding == UTF_32;
}

/** Decodes the text into `codePoints`, and returns the number of characters. */
export function decode(text: Str, encoding: i32): i32 {
  if (encoding == UTF_32) {
    codePoints = startOf(text);
    return lengthOf(text) >> 2;
  }
  // A size that cannot be had ends the program as out of memory.
  codePoints = buffer = reserve(buffer, 0, 4 * (min(lengthOf(text), 1 << 29) + 16));
  return encoding == UTF_8 ? decodeUtf8(text) : encoding == UTF_16 ? decodeUtf16(text) : decodeCodePage(text);
}
