// Draws a row of glyphs that are 8 pixels wide and have a bit for each pixel: a byte for each row, with the leftmost
// pixel in its top bit. One row of a glyph becomes a mask over its 8 pixels, which are then written together.
import { lengthOf, startOf, Str } from "../base/view";
import { pixelsOf, widthOf } from "../images/image";
import { noteBox } from "./dirty-tiles";
import { BLENDING, INDEXING, pixelShiftOf, REPLACING } from "./ink";
import { tinted } from "./tinting";

export const BUILT_IN_WIDTH = 8;
/** Byte n has the bit of a glyph's column n. */
export const COLUMN_BITS: i64 = 0x0102040810204080;

// The visible part of the text that `placeGlyphs` was last given.
let image: usize = 0;
let characters: usize = 0;
/** The address of the first visible row of glyph 0, and the distance from one glyph to the next. */
let glyphs: usize = 0;
let glyphSize = 0;
let rows = 0;
/** The corner of the first visible glyph, which may lie left of the image. */
let x = 0;
let y = 0;
let firstVisible = 0;
let lastVisible = 0;

/**
 * Clips a text for the two functions that draw it, and returns false if none of it can be seen. `font` is the address
 * of glyph 0, `size` the bytes from one glyph to the next, and `clip` the left, top, right and bottom of what may be
 * drawn on.
 */
// @inline
export function placeGlyphs(
  target: usize,
  left: i32,
  top: i32,
  text: Str,
  font: usize,
  size: i32,
  height: i32,
  clip: v128,
): bool {
  const right = <i32>min<i64>(left + <i64>lengthOf(text) * BUILT_IN_WIDTH - 1, i32x4.extract_lane(clip, 2));
  firstVisible = max(left, i32x4.extract_lane(clip, 0));
  lastVisible = right;
  y = max(top, i32x4.extract_lane(clip, 1));
  rows = min(top + height - 1, i32x4.extract_lane(clip, 3)) - y + 1;
  if (rows <= 0 || firstVisible > right) return false;
  const skipped = (firstVisible - left) >> 3;
  image = target;
  characters = startOf(text) + skipped;
  glyphs = font + y - top;
  glyphSize = size;
  x = left + skipped * BUILT_IN_WIDTH;
  noteBox(target, firstVisible, y, right, y + rows - 1);
  return true;
}

/** Whether no glyph is cut off at its side. */
export function areGlyphsWhole(): bool {
  return x == firstVisible && (lastVisible + 1 - x) % BUILT_IN_WIDTH == 0;
}

/** `ink` where the mask is set, and elsewhere `paper`. */
// @inline
function choose(mask: v128, ink: v128, paper: v128): v128 {
  return v128.xor(paper, v128.and(mask, v128.xor(ink, paper)));
}

// @inline
function paintFour(way: i32, covers: bool, at: usize, bits: v128, columns: v128, ink: v128, paper: v128): void {
  const under = covers ? paper : v128.load(at);
  v128.store(at, choose(i32x4.eq(v128.and(bits, columns), columns), way == BLENDING ? tinted(under) : ink, under));
}

/**
 * Draws the placed glyphs. A pixel whose bit is clear gets the background if it `covers`, and otherwise stays. `flip`
 * is XORed with each row's bits.
 */
// @inline
function paintInWay(way: i32, covers: bool, flip: i32, color: u32, background: u32): void {
  const shift = pixelShiftOf(way);
  const stride = widthOf(image) << shift;
  const ink = way == INDEXING ? i8x16.splat(<i8>color) : i32x4.splat(color);
  const paper = way == INDEXING ? i8x16.splat(<i8>background) : i32x4.splat(background);
  const flips = i8x16.splat(<i8>flip);
  const columns = way == INDEXING ? i64x2.splat(COLUMN_BITS) : i32x4(128, 64, 32, 16);
  const laterColumns = i32x4.shr_u(columns, 4);
  for (let i = 0, left = x; left <= lastVisible; i++, left += BUILT_IN_WIDTH) {
    const cutBefore = max(firstVisible - left, 0);
    const cutAfter = max(left + BUILT_IN_WIDTH - 1 - lastVisible, 0);
    const visible = i8x16.splat(<i8>((0xff >> cutBefore) & (0xff << cutAfter)));
    let glyph = glyphs + <i32>load<u8>(characters + i) * glyphSize;
    let at = pixelsOf(image) + y * stride + (left << shift);
    for (const end = glyph + rows; glyph < end; glyph++, at += stride) {
      const bits = covers ? v128.load8_splat(glyph) : v128.and(v128.xor(v128.load8_splat(glyph), flips), visible);
      if (way == INDEXING) {
        const mask = i8x16.eq(v128.and(bits, columns), columns);
        v128.store64_lane(at, choose(mask, ink, covers ? paper : v128.load64_zero(at)), 0);
      } else {
        paintFour(way, covers, at, bits, columns, ink, paper);
        paintFour(way, covers, at + 16, bits, laterColumns, ink, paper);
      }
    }
  }
}

/** Replaces every pixel of the glyphs, which are whole, with one of the two colours. */
export function coverWithGlyphs(way: i32, ink: u32, paper: u32): void {
  if (way == INDEXING) paintInWay(INDEXING, true, 0, ink, paper);
  else paintInWay(REPLACING, true, 0, ink, paper);
}

/** Draws the pixels of the glyphs whose bit is set, or else those whose bit is clear. */
export function paintGlyphBits(way: i32, setBits: bool, color: u32): void {
  const flip = setBits ? 0 : 0xff;
  if (way == INDEXING) paintInWay(INDEXING, false, flip, color, 0);
  else if (way == REPLACING) paintInWay(REPLACING, false, flip, color, 0);
  else paintInWay(BLENDING, false, flip, color, 0);
}
