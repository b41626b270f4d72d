// Encodes PNG, ICO, BMP and TGA, all with 32-bit pixels.

import { crc32 } from "../codecs/checksums";
import { deflate } from "../codecs/deflate";
import { allocateScratch } from "../memory/scratch";
import { EMPTY, lengthOf, Str, view } from "../strings/view";
import { BIT_FIELDS, ICON_ENTRY_SIZE } from "./bmp";
import { height, picture, pixelAt, pixelCount, swapRedAndBlue, width } from "./picture";
import { PNG_SIGNATURE, RGBA, SUB } from "./png";
import { TOP_DOWN, TRUE_COLOR } from "./tga";
import { finishWriting, writeBig, writeBytes, writeLittle, writeTag, writeZeros, writtenSince } from "./writer";
import { writtenSize } from "./writer";

const USUAL_EFFORT = -1;
const BMP_FILE_HEADER_SIZE = 14;
/** The first version that names a mask for alpha. */
const BMP_HEADER_SIZE = 108;
const ICON_HEADER_SIZE = 6;

function writeChunk(type: u64, contents: Str): void {
  writeBig(lengthOf(contents), 4);
  const start = writtenSize;
  writeTag(type);
  writeBytes(contents);
  writeBig(crc32(writtenSince(start)), 4);
}

function pngHeader(): Str {
  const header = allocateScratch(13);
  store<u32>(header, bswap<u32>(width));
  store<u32>(header, bswap<u32>(height), 4);
  store<u64>(header, 8 | (RGBA << 8), 8);
  return view(header, 13);
}

/** Each pixel as its difference from the one to its left. */
function filteredRows(): Str {
  const size = (pixelCount() << 2) + height;
  const rows = allocateScratch(size);
  let next = rows;
  for (let y = 0; y < height; y++) {
    store<u8>(next++, SUB);
    let left = i32x4.splat(0);
    for (let x = 0; x < width; x++, next += 4) {
      const color = i32x4.splat(swapRedAndBlue(pixelAt(y * width + x)));
      store<u32>(next, i32x4.extract_lane(i8x16.sub(color, left), 0));
      left = color;
    }
  }
  return view(rows, size);
}

export function encodePng(): void {
  writeTag(PNG_SIGNATURE);
  writeChunk(tag("IHDR"), pngHeader());
  writeChunk(tag("IDAT"), deflate(filteredRows(), USUAL_EFFORT));
  writeChunk(tag("IEND"), EMPTY);
}

/** One image, as a PNG. */
export function encodeIcon(): void {
  encodePng();
  const png = finishWriting();
  writeZeros(2);
  writeLittle(1, 2); // not a cursor
  writeLittle(1, 2);
  writeLittle(width < 256 ? width : 0, 1);
  writeLittle(height < 256 ? height : 0, 3);
  writeLittle(1, 2); // planes
  writeLittle(32, 2);
  writeLittle(lengthOf(png), 4);
  writeLittle(ICON_HEADER_SIZE + ICON_ENTRY_SIZE, 4);
  writeBytes(png);
}

export function encodeBmp(): void {
  const pixelsAt = BMP_FILE_HEADER_SIZE + BMP_HEADER_SIZE;
  writeTag(tag("BM"));
  writeLittle(pixelsAt + (pixelCount() << 2), 8);
  writeLittle(pixelsAt, 4);
  writeLittle(BMP_HEADER_SIZE, 4);
  writeLittle(width, 4);
  writeLittle(height, 4);
  writeLittle(1, 2); // planes
  writeLittle(32, 2);
  writeLittle(BIT_FIELDS, 4);
  writeZeros(20);
  for (let i = 0; i < 4; i++) writeLittle(swapRedAndBlue((<u32>255) << (8 * i)), 4);
  writeZeros(pixelsAt - writtenSize);
  for (let y = height - 1; y >= 0; y--) writeBytes(view(picture + ((y * width) << 2), width << 2));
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
