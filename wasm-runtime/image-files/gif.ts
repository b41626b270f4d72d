// Decodes the first frame of a GIF.
import { bytesLeft, fileSize, readBig, readByte, readLittle, skip } from "../codecs/reader";
import { OPAQUE } from "../images/default-palettes";
import { height, pixelCount, setPixel, setTableColor, startPicture, tableColor, width, workspace } from "./picture";

export const FRAME = 0x2c;
const EXTENSION = 0x21;
const GRAPHIC_CONTROL = 0xf9;
export const HAS_TABLE = 0x80;
const INTERLACED = 0x40;
const MOST_CODES = 4096;
const END_OF_DATA = -1;

let blockLeft = 0;
let heldBits: u32 = 0;
let heldCount = 0;

function readTable(flags: i32): void {
  if (flags & HAS_TABLE) for (let i = 0; i < 2 << (flags & 7); i++) setTableColor(i, OPAQUE | readBig(3));
}

function readCode(size: i32): i32 {
  for (; heldCount < size; heldCount += 8, blockLeft--) {
    if (!blockLeft) blockLeft = readByte();
    if (!blockLeft || !bytesLeft()) return END_OF_DATA;
    heldBits |= readByte() << heldCount;
  }
  const code = heldBits & ((1 << size) - 1);
  heldBits >>= size;
  heldCount -= size;
  return code;
}

/**
 * Unpacks LZW, and returns how many indexes there were, or -1 for damage. Every entry of the dictionary is a piece
 * of the output so far, so it is kept as | start | length |, two i32s.
 */
function unpack(indexes: usize, room: i32): i32 {
  const rootBits = readByte();
  const entries = workspace(MOST_CODES << 3);
  if (!entries || rootBits > 11) return -1;
  const clear = 1 << rootBits;
  let nextCode = clear + 2;
  let count = 0;
  let lastLength = 0;
  blockLeft = heldCount = heldBits = 0;
  while (count < room) {
    const code = readCode(min(32 - clz(nextCode), 12));
    if (code == END_OF_DATA || code == clear + 1) break;
    if (code == clear) {
      nextCode = clear + 2;
      lastLength = 0;
      continue;
    }
    if (lastLength && nextCode < MOST_CODES) {
      store<i32>(entries + (nextCode << 3), count - lastLength);
      store<i32>(entries + (nextCode++ << 3), lastLength + 1, 4);
    }
    if (code >= nextCode) return -1;
    lastLength = code < clear ? 1 : min(load<i32>(entries + (code << 3), 4), room - count);
    const piece = indexes + load<i32>(entries + (code << 3));
    if (code < clear) store<u8>(indexes + count, code);
    else for (let i = 0; i < lastLength; i++) store<u8>(indexes + count + i, load<u8>(piece + i));
    count += lastLength;
  }
  return count;
}

/** Interlaced rows come as every eighth, then those halfway between, and so on. */
function interlacedRow(index: i32, rows: i32): i32 {
  if (index < (rows + 7) >> 3) return index << 3;
  if (index < (rows + 3) >> 2) return ((index - ((rows + 7) >> 3)) << 3) + 4;
  if (index < (rows + 1) >> 1) return ((index - ((rows + 3) >> 2)) << 2) + 2;
  return ((index - ((rows + 1) >> 1)) << 1) + 1;
}

function decodeFrame(transparent: i32): bool {
  const left = <i32>readLittle(2);
  const top = <i32>readLittle(2);
  const columns = <i32>readLittle(2);
  const rows = <i32>readLittle(2);
  const flags = readByte();
  if (left + columns > width || top + rows > height) return false;
  readTable(flags);
  const indexes = workspace(columns * rows);
  const count = indexes ? unpack(indexes, columns * rows) : -1;
  for (let y = 0; y * columns < count; y++) {
    const first = (top + (flags & INTERLACED ? interlacedRow(y, rows) : y)) * width + left;
    for (let x = 0; x < min(columns, count - y * columns); x++) {
      const index = <i32>load<u8>(indexes + y * columns + x);
      setPixel(first + x, index == transparent ? 0 : tableColor(index));
    }
  }
  return count >= 0;
}

/** Reading starts after the signature. Pixels outside the frame get the background colour, unless that is index 0. */
export function decodeGif(): bool {
  if (!startPicture(readLittle(2), readLittle(2), fileSize)) return false;
  const flags = readByte();
  const background = readByte();
  skip(1);
  for (let i = 0; i < 256; i++) setTableColor(i, 0);
  readTable(flags);
  if (background) for (let i = 0; i < pixelCount(); i++) setPixel(i, tableColor(background));
  let transparent = -1;
  let block = readByte();
  for (; block == EXTENSION; block = readByte()) {
    const label = readByte();
    for (let size = readByte(); size; size = readByte()) {
      if (label != GRAPHIC_CONTROL || size != 4) {
        skip(size);
        continue;
      }
      const control = readLittle(4);
      transparent = control & 1 ? control >> 24 : -1;
    }
  }
  return block == FRAME && decodeFrame(transparent);
}
