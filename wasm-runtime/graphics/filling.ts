// Fills and copies rows of pixels that are known to be in their image. Most rows are short, so they get a few stores
// that overlap, and no loop. There is at least one row, of at least one pixel, and a stride is in bytes.
import { copyBytes } from "../base/bytes";
import { BLENDING, INDEXING } from "./ink";
import { tintRows } from "./tinting";

/** From this size on `memory.fill`, which has wider stores than Wasm, is worth its call. */
const LARGE_ROW: usize = 2048;

/** Fills rows that are one to two times the pattern's size, with a store at each end. */
// @inline
function storeAtBothEnds<T>(start: usize, size: usize, rows: i32, stride: usize, pattern: T): void {
  do {
    store<T>(start, pattern);
    store<T>(start + size - sizeof<T>(), pattern);
    start += stride;
  } while (--rows);
}

// @inline
function storeColumn<T>(start: usize, rows: i32, stride: usize, pattern: T): void {
  for (; rows; rows--, start += stride) store<T>(start, pattern);
}

// @inline
function storeTwo(start: usize, pattern: v128): void {
  v128.store(start, pattern);
  v128.store(start, pattern, 16);
}

/**
 * Fills rows of over 32 bytes. The stores between the ends are aligned, since one that straddles two cache lines costs
 * double.
 */
// @inline
function storeLongRows(start: usize, size: usize, rows: i32, stride: usize, pattern: v128): void {
  do {
    const last = start + size - 32;
    storeTwo(start, pattern);
    for (let at = (start + 32) & ~15; at < last; at += 32) storeTwo(at, pattern);
    storeTwo(last, pattern);
    start += stride;
  } while (--rows);
}

// @noinline
function storeLargeRows(start: usize, size: usize, rows: i32, stride: usize, pattern: u32): void {
  if (pattern != rotl(pattern, 8)) return storeLongRows(start, size, rows, stride, i32x4.splat(pattern));
  for (; rows; rows--, start += stride) memory.fill(start, <u8>pattern, size);
}

/** Fills rows of `size` bytes. `pattern` is a pixel or a text cell, repeated to make four bytes. */
// @inline
export function storeRows(start: usize, size: usize, rows: i32, stride: usize, pattern: u32): void {
  if (size == stride) {
    size *= rows;
    rows = 1;
  }
  if (size >= LARGE_ROW) storeLargeRows(start, size, rows, stride, pattern);
  else if (size > 32) storeLongRows(start, size, rows, stride, i32x4.splat(pattern));
  else if (size >= 16) storeAtBothEnds<v128>(start, size, rows, stride, i32x4.splat(pattern));
  else if (size >= 8) storeAtBothEnds<u64>(start, size, rows, stride, ((<u64>pattern) << 32) | pattern);
  else if (size == 4) storeColumn<u32>(start, rows, stride, pattern);
  else if (size > 4) storeAtBothEnds<u32>(start, size, rows, stride, pattern);
  else if (size >= 2) storeAtBothEnds<u16>(start, size, rows, stride, <u16>pattern);
  else storeColumn<u8>(start, rows, stride, <u8>pattern);
}

// @noinline
function tintBox(start: usize, count: i32, rows: i32, stride: usize): void {
  tintRows(start, count, rows, stride);
}

/** Puts a colour on rows of `count` pixels, in the way that `prepareInk` returned. */
export function fillRows(way: i32, start: usize, count: i32, rows: i32, stride: usize, color: u32): void {
  if (way == BLENDING) return tintBox(start, count, rows, stride);
  const isIndexed = way == INDEXING;
  storeRows(start, isIndexed ? count : count << 2, rows, stride, isIndexed ? (color & 255) * 0x01010101 : color);
}

/** `fillRows` for one row, in line, for loops that fill many. */
// @inline
export function fillRun(way: i32, start: usize, count: i32, color: u32): void {
  inline.always(fillRows(way, start, count, 1, 0, color));
}

/** A row that is longer than this is worth the call that `memory.copy` makes. */
const LONGEST_SHORT_ROW = 256;

/** Copies `size` bytes between two rows that do not overlap. */
// @inline
export function copyRow(target: usize, pixels: usize, size: i32): void {
  if (size < 16 || size > LONGEST_SHORT_ROW) return copyBytes(target, pixels, size);
  for (let i = 0; i < size - 16; i += 16) v128.store(target + i, v128.load(pixels + i));
  v128.store(target + size - 16, v128.load(pixels + size - 16));
}
