// Decodes PNG: every colour type and depth, with or without interlacing. As in QB64-PE, checksums are not tested,
// gamma is ignored, and a 16-bit sample keeps its high byte.
import { lengthOf, startOf, view } from "../base/view";
import { inflateInto } from "../codecs/inflate";
import { bytesLeft, fileSize, position, readBig, readByte, readBytes, readLittle, seek } from "../codecs/reader";
import { OPAQUE } from "../images/default-palettes";
import { colorOf, height, packedValue, setPixel, setTableColor, startPicture } from "./picture";
import { picture, tableColor, widen, width, workspace } from "./picture";
import { PAETH, ROW_SLACK, unfilter } from "./png-filters";

export const PNG_SIGNATURE: u64 = tag("\u0089PNG\r\n\u001a\n");

// The colour types.
const GRAY = 0;
const RGB = 2;
const INDEXED = 3;
const GRAY_ALPHA = 4;
export const RGBA = 6;
/** Set in the first letter of a chunk that may be ignored. */
const ANCILLARY = 32;
const NO_KEY: i64 = -1;

let depth = 0;
let colorType = 0;
let isInterlaced = false;
let hasPalette = false;
/** The samples of the one colour that is transparent, 16 bits each. */
let key: i64 = 0;

function channels(): i32 {
  return colorType == RGBA ? 4 : colorType == RGB ? 3 : colorType == GRAY_ALPHA ? 2 : 1;
}

function readHeader(): bool {
  const columns = readBig(4);
  const rows = readBig(4);
  depth = readByte();
  colorType = readByte();
  const methods = readBig(3);
  isInterlaced = methods == 1;
  hasPalette = false;
  key = NO_KEY;
  const isKnown = colorType == GRAY || colorType == INDEXED || channels() > 1;
  const fits = popcnt(depth) == 1 && depth <= (colorType == INDEXED ? 8 : 16) && (depth >= 8 || channels() == 1);
  return isKnown && fits && methods <= 1 && max(columns, rows) <= 1 << 24 && startPicture(columns, rows, fileSize);
}

function readTransparency(size: u32): void {
  if (colorType == INDEXED) {
    for (let i: u32 = 0; i < size; i++) setTableColor(i, (tableColor(i) & ~OPAQUE) | (readByte() << 24));
  } else if (colorType == GRAY || colorType == RGB) {
    key = 0;
    for (let i = 0; i < channels(); i++) key = (key << 16) | (readBig(2) & ((1 << depth) - 1));
  }
}

function sampleAt(row: usize, index: i32): u32 {
  return depth == 16 ? bswap(load<u16>(row + (index << 1))) : packedValue(row, index, depth);
}

function colorAt(row: usize, x: i32): u32 {
  if (colorType == INDEXED) return tableColor(packedValue(row, x, depth));
  const count = channels();
  const red = sampleAt(row, x * count);
  const green = count > 2 ? sampleAt(row, x * count + 1) : red;
  const blue = count > 2 ? sampleAt(row, x * count + 2) : red;
  const samples = count > 2 ? ((<i64>red) << 32) | ((<i64>green) << 16) | blue : <i64>red;
  let alpha: u32 = samples == key ? 0 : 255;
  if (!(count & 1)) alpha = widen(sampleAt(row, x * count + count - 1), depth);
  return colorOf(widen(red, depth), widen(green, depth), widen(blue, depth), alpha);
}

/** Converts the usual kinds of row, which have a byte for each sample. Returns how many pixels it has done. */
function convertBytes(row: usize, target: usize, count: i32): i32 {
  let x = 0;
  if (colorType == INDEXED) {
    for (; x < count; x++) store<u32>(target + (x << 2), tableColor(load<u8>(row + x)));
  } else if (colorType == RGBA) {
    for (; x + 4 <= count; x += 4) {
      const rgba = v128.load(row + (x << 2));
      v128.store(target + (x << 2), i8x16.shuffle(rgba, rgba, 2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15));
    }
  } else if (colorType == RGB && key == NO_KEY) {
    for (; x + 4 <= count; x += 4) {
      const rgb = v128.load(row + 3 * x);
      const colors = i8x16.shuffle(rgb, rgb, 2, 1, 0, 0, 5, 4, 3, 0, 8, 7, 6, 0, 11, 10, 9, 0);
      v128.store(target + (x << 2), v128.or(colors, i32x4.splat(OPAQUE)));
    }
  }
  return x;
}

/** The row's pixels go to every `step`th one of the picture, from `first` on. */
function convertRow(row: usize, count: i32, first: i32, step: i32): void {
  const done = depth == 8 && step == 1 ? convertBytes(row, picture + (first << 2), count) : 0;
  for (let x = done; x < count; x++) setPixel(first + x * step, colorAt(row, x));
}

// Interlacing has seven passes, numbered from 0. A picture without it is like one pass that skips nothing.

function columnStep(pass: i32): i32 {
  return isInterlaced ? 8 >> (pass >> 1) : 1;
}

function rowStep(pass: i32): i32 {
  return isInterlaced ? 8 >> max((pass - 1) >> 1, 0) : 1;
}

function firstColumn(pass: i32): i32 {
  return pass & 1 ? columnStep(pass) >> 1 : 0;
}

function firstRow(pass: i32): i32 {
  return pass && !(pass & 1) ? rowStep(pass) >> 1 : 0;
}

function columnsIn(pass: i32): i32 {
  return (width - firstColumn(pass) + columnStep(pass) - 1) / columnStep(pass);
}

function rowsIn(pass: i32): i32 {
  return columnsIn(pass) ? (height - firstRow(pass) + rowStep(pass) - 1) / rowStep(pass) : 0;
}

function rowSize(columns: i32): i32 {
  return (columns * channels() * depth + 7) >> 3;
}

function decodePixels(packed: usize, packedSize: i32): bool {
  const passes = isInterlaced ? 7 : 1;
  let size: u64 = 0;
  for (let pass = 0; pass < passes; pass++) size += <u64>rowsIn(pass) * (rowSize(columnsIn(pass)) + 1);
  const room = rowSize(width) + ROW_SLACK;
  const rows = workspace(2 * room);
  let next = workspace(size);
  if (!rows || !next || inflateInto(view(packed, packedSize), next, <usize>size) != <usize>size) return false;
  for (let pass = 0; pass < passes; pass++) {
    const columns = columnsIn(pass);
    memory.fill(rows, 0, 2 * room);
    for (let i = 0; i < rowsIn(pass); i++) {
      const row = rows + (i & 1) * room;
      if (load<u8>(next) > PAETH) return false;
      unfilter(load<u8>(next), next + 1, row, rows + (~i & 1) * room, rowSize(columns), rowSize(1));
      next += rowSize(columns) + 1;
      convertRow(row, columns, (firstRow(pass) + i * rowStep(pass)) * width + firstColumn(pass), columnStep(pass));
    }
  }
  return true;
}

/** Reading starts after the signature. Returns false for a file that cannot be decoded. */
export function decodePng(): bool {
  const packed = workspace(bytesLeft());
  let packedSize = 0;
  for (let isFirst = true; packed && bytesLeft() >= 8; isFirst = false) {
    const size = readBig(4);
    const type = readLittle(4);
    const end = position + size;
    if (size > bytesLeft() || isFirst != (type == tag("IHDR"))) return false;
    if (type == tag("IEND")) return (hasPalette || colorType != INDEXED) && decodePixels(packed, packedSize);
    if (isFirst) {
      if (size != 13 || !readHeader()) return false;
    } else if (type == tag("PLTE")) {
      if (size % 3 || size > 768) return false;
      for (let i: u32 = 0; i < 256; i++) setTableColor(i, OPAQUE | (i < size / 3 ? readBig(3) : 0));
      hasPalette = true;
    } else if (type == tag("tRNS")) {
      readTransparency(size);
    } else if (type == tag("IDAT")) {
      const bytes = readBytes(size);
      memory.copy(packed + packedSize, startOf(bytes), size);
      packedSize += lengthOf(bytes);
    } else if (!(type & ANCILLARY)) {
      return false;
    }
    seek(end + 4);
  }
  return false;
}
