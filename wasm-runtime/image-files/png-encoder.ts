// Encodes PNG, with 32-bit pixels.
import { EMPTY, lengthOf, Str, view } from "../base/view";
import { crc32 } from "../codecs/checksums";
import { deflate } from "../codecs/deflate";
import { writeBig, writeBytes, writeTag, writtenSince, writtenSize } from "../codecs/writer";
import { allocateScratch } from "../memory/scratch";
import { height, pixelAt, pixelCount, swapRedAndBlue, width } from "./picture";
import { PNG_SIGNATURE, RGBA } from "./png";
import { SUB } from "./png-filters";

const USUAL_EFFORT = -1;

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

/** The picture's rows under the SUB filter, which gives each pixel as its difference from the one to its left. */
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
