// Decodes BMP, and the icons and cursors that hold a BMP or a PNG. Like QB64-PE, it refuses run-length compression.
import { accept, bytesLeft, fileSize, position, readByte, readInto, readLittle, seek, skip } from "../codecs/reader";
import { OPAQUE } from "../images/default-palettes";
import { colorOf, height, packedValue, pixelAt, pixelCount, setPixel, setTableColor, startPicture } from "./picture";
import { tableColor, widen, width, workspace } from "./picture";
import { decodePng, PNG_SIGNATURE } from "./png";

const OS2_HEADER_SIZE = 12;
const PLAIN_HEADER_SIZE: u32 = 40;
const LARGEST_HEADER_SIZE: u32 = 124;
export const BIT_FIELDS = 3;
export const ICON_ENTRY_SIZE = 16;

let bits = 0;
let isTopDown = false;
/** Where red, green, blue and alpha lie in a pixel, as four u32s. */
const masks = memory.data(16);
/** A file that names no masks may leave the top byte unused. */
let mayIgnoreAlpha = false;

function channel(pixel: u32, index: i32): u32 {
  const mask = load<u32>(masks + (index << 2));
  return mask ? widen((pixel & mask) >> ctz(mask), 32 - clz(mask) - ctz(mask)) : 255;
}

function setMasks(red: u32, green: u32, blue: u32, alpha: u32): void {
  v128.store(masks, i32x4(red, green, blue, alpha));
}

/** Reads up to the pixels, or as near as it can tell. An icon's height counts its mask too. */
function readHeader(isIcon: bool): bool {
  const start = position;
  const size = readLittle(4);
  const isOs2 = size == OS2_HEADER_SIZE;
  if (!isOs2 && (size < PLAIN_HEADER_SIZE || size > LARGEST_HEADER_SIZE)) return false;
  const columns = readLittle(isOs2 ? 2 : 4);
  const rows = <i32>readLittle(isOs2 ? 2 : 4);
  const planes = readLittle(2);
  bits = readLittle(2);
  const compression = isOs2 ? 0 : readLittle(4);
  skip(12);
  const colorsUsed = isOs2 ? 0 : readLittle(4);
  isTopDown = rows < 0;
  mayIgnoreAlpha = !compression && !isIcon;
  if ((planes != 1 && !isIcon) || (bits != 24 && (popcnt(bits) != 1 || bits > 32))) return false;
  if (compression && (compression != BIT_FIELDS || bits < 16)) return false;

  seek(start + PLAIN_HEADER_SIZE);
  if (compression) setMasks(readLittle(4), readLittle(4), readLittle(4), size > 52 ? readLittle(4) : 0);
  else if (bits == 16) setMasks(0x7c00, 0x3e0, 0x1f, 0);
  else setMasks(0xff0000, 0xff00, 0xff, bits == 32 ? OPAQUE : 0);
  seek(compression ? max(position, start + size) : start + size);
  const colors: u32 = bits > 8 ? 0 : colorsUsed && isIcon ? min(colorsUsed, 256) : 1 << bits;
  for (let i: u32 = 0; i < 256; i++) setTableColor(i, OPAQUE | (i < colors ? readLittle(isOs2 ? 3 : 4) : 0));
  return columns <= 1 << 24 && startPicture(columns, abs(rows) >> (<i32>isIcon), fileSize);
}

function rowSizeFor(pixelBits: i32): u32 {
  return ((width * pixelBits + 31) >> 5) << 2;
}

function rowStart(index: i32): i32 {
  return (isTopDown ? index : height - 1 - index) * width;
}

function colorAt(row: usize, x: i32): u32 {
  if (bits <= 8) return tableColor(packedValue(row, x, bits));
  const pixel = load<u32>(row + x * (bits >> 3));
  if (bits == 24) return pixel | OPAQUE;
  return colorOf(channel(pixel, 0), channel(pixel, 1), channel(pixel, 2), channel(pixel, 3));
}

/** Returns the room for a row, or 0 if there is none. */
function readPixels(): usize {
  const row = workspace(rowSizeFor(bits));
  let alphas: u32 = 0;
  for (let y = 0; row && y < height; y++) {
    readInto(row, rowSizeFor(bits));
    for (let x = 0; x < width; x++) {
      const color = colorAt(row, x);
      alphas |= color & OPAQUE;
      setPixel(rowStart(y) + x, color);
    }
  }
  if (mayIgnoreAlpha && !alphas) for (let i = 0; i < pixelCount(); i++) setPixel(i, pixelAt(i) | OPAQUE);
  return row;
}

/** Reading starts after the signature. Returns false for a file that cannot be decoded. */
export function decodeBmp(): bool {
  skip(8);
  const pixelsAt = readLittle(4);
  if (pixelsAt >= fileSize || !readHeader(false)) return false;
  seek(pixelsAt);
  return readPixels() != 0;
}

function decodeIconBitmap(): bool {
  const row = readHeader(true) ? readPixels() : 0;
  if (!row || bits == 32) return row != 0;
  for (let y = 0; y < height; y++) {
    readInto(row, rowSizeFor(1));
    for (let x = 0; x < width; x++)
      if (packedValue(row, x, 1)) setPixel(rowStart(y) + x, pixelAt(rowStart(y) + x) & ~OPAQUE);
  }
  return true;
}

/**
 * Starts at the count of images. QB64-PE's choice is the one with the most bytes, among those of full size and colour
 * if it can, and else of full colour.
 */
export function decodeIcon(): bool {
  const count = readLittle(2);
  if (!count || count * ICON_ENTRY_SIZE > bytesLeft()) return false;
  let firstSize: u32 = 0;
  let best: u64 = 0;
  let offset: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    const isFullSize = !readLittle(2);
    const rank: u64 = readByte() ? 0 : isFullSize ? 2 : 1;
    skip(5);
    const size = readLittle(4);
    const start = readLittle(4);
    if (!i) firstSize = size;
    if (size < firstSize || ((rank << 32) | size) < best) continue;
    best = (rank << 32) | size;
    offset = start;
  }
  seek(offset);
  return accept(PNG_SIGNATURE) ? decodePng() : decodeIconBitmap();
}
