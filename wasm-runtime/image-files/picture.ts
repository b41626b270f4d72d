// The 32-bit pixels that a decoder fills or an encoder reads. They, and all other working memory, are temporaries,
// so a decoder that meets damage has only to return false.
import { tryAllocateZeros } from "../memory/heap";
import { adoptAsScratch } from "../memory/scratch";

export let picture: usize = 0;
export let width = 0;
export let height = 0;

const MOST_PIXELS: u64 = 1 << 28;
/** No format packs pixels tighter, so a file that claims more is damaged, and must not cost gigabytes. */
const PIXELS_PER_BYTE: u64 = 8300;
const SPARE_PIXELS: u64 = 1 << 20;

/** Allocates a temporary block of zeros. Returns 0 when there is no room. */
export function workspace(size: u64): usize {
  const block = tryAllocateZeros(size + 16);
  return block ? adoptAsScratch(block) : 0;
}

export function usePicture(pixels: usize, columns: i32, rows: i32): void {
  picture = pixels;
  width = columns;
  height = rows;
}

/** Makes a transparent picture. Returns false if a file of that size cannot hold it, or there is no room. */
export function startPicture(columns: u32, rows: u32, fileSize: u32): bool {
  const count = <u64>columns * <u64>rows;
  if (!count || count > min(MOST_PIXELS, SPARE_PIXELS + PIXELS_PER_BYTE * fileSize)) return false;
  usePicture(workspace(count << 2), columns, rows);
  return picture != 0;
}

export function pixelCount(): i32 {
  return width * height;
}

export function pixelAt(index: i32): u32 {
  return load<u32>(picture + (index << 2));
}

export function setPixel(index: i32, color: u32): void {
  store<u32>(picture + (index << 2), color);
}

export function colorOf(red: u32, green: u32, blue: u32, alpha: u32 = 255): u32 {
  return (alpha << 24) | (red << 16) | (green << 8) | blue;
}

/** Converts either way between our colours and the bytes red, green, blue and alpha in memory. */
export function swapRedAndBlue(color: u32): u32 {
  return rotr(bswap(color), 8);
}

/** One of the values of 1, 2, 4 or 8 bits that are packed in a row, leftmost in the top bits. */
export function packedValue(row: usize, index: i32, bits: i32): u32 {
  const offset = <u32>index * bits;
  return ((<u32>load<u8>(row + (offset >> 3))) >> (8 - bits - (offset & 7))) & ((1 << bits) - 1);
}

/** The colour table of the file being decoded. */
export const colorTable = memory.data(1024);

export function tableColor(index: u32): u32 {
  return load<u32>(colorTable + ((index & 255) << 2));
}

export function setTableColor(index: u32, color: u32): void {
  if (index < 256) store<u32>(colorTable + (index << 2), color);
}

/** Widens a level to eight bits by repeating its bits. */
export function widen(level: u32, bits: i32): u32 {
  if (bits >= 8) return level >> (bits - 8);
  let wide = level << (8 - bits);
  for (; bits < 8; bits <<= 1) wide |= wide >> bits;
  return wide;
}
