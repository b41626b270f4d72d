// Encodes baseline JPEG at the highest quality, as QB64-PE does: every component at full size, and no quantizing.
import { writeBig, writeTag } from "../../codecs/writer";
import { cosF64 } from "../../numbers/math/circular";
import { height, pixelAt, width } from "../picture";
import { BASELINE, END_OF_IMAGE, HUFFMAN_TABLES, JFIF, listZigzag, placeOfZigzag, QUANTIZERS, SCAN } from "./frame";
import { START_OF_IMAGE } from "./frame";

const COMPONENTS = 3;
const END_OF_BLOCK = 0;
const SIXTEEN_ZEROS = 0xf0;
// One table serves for DC and AC. Symbols with no run of zeros are by far the commonest, and get the short codes.
const SHORT_CODES = 12;
const SHORT_LENGTH = 4;
const LONG_LENGTH = 10;
const SYMBOLS = 252;

// Blocks of f32s.
const weights = memory.data(256);
const samples = memory.data(256);
const halfway = memory.data(256);
const lastDcs = memory.data(COMPONENTS << 2);

let held: u32 = 0;
let heldCount = 0;

function writeBits(bits: i32, count: i32): void {
  held = (held << count) | (bits & ((1 << count) - 1));
  for (heldCount += count; heldCount >= 8; heldCount -= 8) {
    const byte = (held >> (heldCount - 8)) & 255;
    writeBig(byte, 1);
    if (byte == 255) writeBig(0, 1);
  }
}

function writeSymbol(symbol: i32): void {
  if (symbol < SHORT_CODES) writeBits(symbol, SHORT_LENGTH);
  else writeBits((SHORT_CODES << (LONG_LENGTH - SHORT_LENGTH)) + symbol - SHORT_CODES, LONG_LENGTH);
}

function writeValue(zeros: i32, value: i32): void {
  const size = 32 - clz(abs(value));
  writeSymbol((zeros << 4) | size);
  writeBits(value < 0 ? value - 1 : value, size);
}

/** Transforms each row, and stores it as a column. */
function transformRows(source: usize, target: usize): void {
  for (let i = 0; i < 64; i++) {
    let sum: f32 = 0;
    for (let x = 0; x < 32; x += 4)
      sum += load<f32>(source + ((i & 7) << 5) + x) * load<f32>(weights + ((i >> 3) << 5) + x);
    store<f32>(target + (i << 2), sum);
  }
}

/** One of a colour's components, Y, Cb or Cr, centred on zero. */
function sampleOf(color: u32, part: i32): f32 {
  const red = <f32>((color >> 16) & 255);
  const blue = <f32>(color & 255);
  const luma: f32 = red * 0.299 + <f32>((color >> 8) & 255) * 0.587 + blue * 0.114;
  return part == 0 ? luma - 128 : part == 1 ? (blue - luma) / 1.772 : (red - luma) / 1.402;
}

function coefficient(index: i32): i32 {
  return min(max(<i32>nearest(load<f32>(samples + (placeOfZigzag(index) << 2))), -1023), 1023);
}

function writeBlock(left: i32, top: i32, part: i32): void {
  for (let i = 0; i < 64; i++) {
    const color = pixelAt(min(top + (i >> 3), height - 1) * width + min(left + (i & 7), width - 1));
    store<f32>(samples + (i << 2), sampleOf(color, part));
  }
  transformRows(samples, halfway);
  transformRows(halfway, samples);
  writeValue(0, coefficient(0) - load<i32>(lastDcs + (part << 2)));
  store<i32>(lastDcs + (part << 2), coefficient(0));
  let zeros = 0;
  for (let i = 1; i < 64; i++, zeros++) {
    if (!coefficient(i)) continue;
    for (; zeros > 15; zeros -= 16) writeSymbol(SIXTEEN_ZEROS);
    writeValue(zeros, coefficient(i));
    zeros = -1;
  }
  if (zeros) writeSymbol(END_OF_BLOCK);
}

function startSegment(marker: i32, size: i32): void {
  writeBig(0xff00 | marker, 2);
  writeBig(size + 2, 2);
}

function writeHuffmanTable(isAc: bool): void {
  const count = isAc ? SYMBOLS : SHORT_CODES;
  startSegment(HUFFMAN_TABLES, 17 + count);
  writeBig(isAc ? 16 : 0, 1);
  for (let length = 1; length <= 16; length++)
    writeBig(length == SHORT_LENGTH ? SHORT_CODES : length == LONG_LENGTH ? count - SHORT_CODES : 0, 1);
  for (let symbol = 0; symbol < count; symbol++) writeBig(symbol, 1);
}

function writeHeaders(): void {
  writeBig(0xff00 | START_OF_IMAGE, 2);
  startSegment(JFIF, 14);
  writeTag(tag("JFIF"));
  writeBig(0x00010100, 4); // version 1.1, no unit
  writeBig(0x000100010000, 6); // square pixels, no thumbnail
  startSegment(QUANTIZERS, 65);
  for (let i = 0; i <= 64; i++) writeBig(i ? 1 : 0, 1);
  startSegment(BASELINE, 6 + 3 * COMPONENTS);
  writeBig(8, 1);
  writeBig(height, 2);
  writeBig(width, 2);
  writeBig(COMPONENTS, 1);
  for (let id = 1; id <= COMPONENTS; id++) writeBig((id << 16) | 0x1100, 3);
  writeHuffmanTable(false);
  writeHuffmanTable(true);
  startSegment(SCAN, 4 + 2 * COMPONENTS);
  writeBig(COMPONENTS, 1);
  for (let id = 1; id <= COMPONENTS; id++) writeBig(id << 8, 2);
  writeBig(63 << 8, 3);
}

export function encodeJpeg(): void {
  listZigzag();
  for (let i = 0; i < 64; i++) {
    const sixteenths = (2 * (i & 7) + 1) * (i >> 3);
    store<f32>(weights + (i << 2), <f32>(i < 8 ? sqrt<f64>(0.125) : cosF64((Math.PI * sixteenths) / 16) / 2));
  }
  memory.fill(lastDcs, 0, COMPONENTS << 2);
  heldCount = 0;
  writeHeaders();
  for (let top = 0; top < height; top += 8)
    for (let left = 0; left < width; left += 8)
      for (let part = 0; part < COMPONENTS; part++) writeBlock(left, top, part);
  writeBits(-1, 7);
  writeBig(0xff00 | END_OF_IMAGE, 2);
}
