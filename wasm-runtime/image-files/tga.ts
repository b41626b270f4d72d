// Decodes and encodes TGA. It has no signature, so it is tried last, and its header must make sense.
import { view } from "../base/view";
import { fileSize, readByte, readLittle, skip } from "../codecs/reader";
import { writeBytes, writeLittle, writeZeros } from "../codecs/writer";
import { OPAQUE } from "../images/default-palettes";
import { colorOf, height, picture, pixelCount, setPixel, setTableColor, startPicture, tableColor } from "./picture";
import { width } from "./picture";

// The kinds of image. PACKED may be added to each.
const INDEXED = 1;
const TRUE_COLOR = 2;
const GRAY = 3;
const PACKED = 8;
const TOP_DOWN = 0x20;
/** Set in a packet's count if one pixel is repeated. */
const REPEATS = 0x80;

function isColorSize(bits: i32): bool {
  return bits == 8 || bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

function fiveBits(value: u32): u32 {
  return ((value & 31) * 255) / 31;
}

function readColor(bits: i32, isGray: bool): u32 {
  const value = readLittle((bits + 7) >> 3);
  const level = value & 255;
  if (bits == 8 || (bits == 16 && isGray)) return colorOf(level, level, level, bits == 8 ? 255 : value >> 8);
  if (bits <= 16) return colorOf(fiveBits(value >> 10), fiveBits(value >> 5), fiveBits(value));
  return bits == 24 ? value | OPAQUE : value;
}

export function decodeTga(): bool {
  const labelSize = readByte();
  const hasTable = readByte();
  const type = readByte();
  const firstEntry = readLittle(2);
  const entries = readLittle(2);
  const entryBits = readByte();
  skip(4);
  const columns = readLittle(2);
  const rows = readLittle(2);
  const bits = readByte();
  const isTopDown = readByte() & TOP_DOWN;
  const kind = type & ~PACKED;
  const isIndexed = hasTable == 1 && kind == INDEXED && bits == 8 && isColorSize(entryBits);
  const isDirect = !hasTable && (kind == TRUE_COLOR || kind == GRAY) && isColorSize(bits);
  if (!(isIndexed || isDirect) || !startPicture(columns, rows, fileSize)) return false;
  skip(labelSize);
  if (isIndexed) for (let i: u32 = 0; i < entries; i++) setTableColor(firstEntry + i, readColor(entryBits, false));

  let packet = 0;
  let left = 0;
  let color: u32 = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++, left--) {
      const startsPacket = !left;
      if (startsPacket) {
        packet = type & PACKED ? readByte() : 0;
        left = (packet & ~REPEATS) + 1;
      }
      if (startsPacket || !(packet & REPEATS))
        color = isIndexed ? tableColor(readByte()) : readColor(bits, kind == GRAY);
      setPixel((isTopDown ? y : height - 1 - y) * width + x, color);
    }
  }
  return true;
}

export function encodeTga(): void {
  writeZeros(2);
  writeLittle(TRUE_COLOR, 1);
  writeZeros(9);
  writeLittle(width, 2);
  writeLittle(height, 2);
  writeLittle(32, 1);
  writeLittle(TOP_DOWN | 8, 1); // with the bits of alpha
  writeBytes(view(picture, pixelCount() << 2));
}
