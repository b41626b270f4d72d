// Draws the decoded text in a box on an image. Glyphs are cut off at the edges of the box.
import { SPACE } from "../../base/view";
import { codePoints } from "../../fonts/decoding";
import { field } from "../../fonts/fields";
import { BASELINE, CELL_WIDTH, fontWithHandle, FULL_HEIGHT, ROW_BASELINE, SIZE, strikeOf } from "../../fonts/font";
import { ADVANCE, bitmapOf, glyphOf, HEIGHT, IS_VOID, LEFT, pitchOf, TOP, WIDTH } from "../../fonts/strike";
import { fontOf } from "../../images/image";
import { BUILT_IN_WIDTH, COLUMN_BITS } from "../bitmaps";
import { builtInGlyph } from "./built-in-fonts";
import { allowsSmoothText, characterAt, isSmoothOn, NO_CHARACTER, stepOf, widthOfCharacters } from "./layout";
import { openStencil, paintThroughStencil, shows, stamp } from "./stencil";

export const NO_LIMIT = i32.MAX_VALUE;

const BUILT_IN_PITCH = 16;
const builtInBitmap = memory.data(16 * BUILT_IN_PITCH, 16);

/** QB64-PE leaves out the glyphs that end past the limit plus x, though it measures them from the text's start. */
function lastPenFor(x: i32, limit: i32): i64 {
  return limit == NO_LIMIT ? i64.MAX_VALUE : <i64>x + limit;
}

function stampGlyphs(strike: usize, count: i32, cell: i32, baseline: i32, lastPen: i64): void {
  let previous = NO_CHARACTER;
  for (let i = 0, pen = 0; i < count; i++) {
    const point = characterAt(codePoints + 4 * i);
    const glyph = glyphOf(strike, point);
    if (field(glyph, IS_VOID)) continue;
    if (<i64>pen + (cell ? cell : field(glyph, WIDTH)) > lastPen) return;
    if (!cell) pen += stepOf(strike, previous, point) - field(glyph, ADVANCE);
    const x = pen + field(glyph, LEFT) + (cell ? (cell >> 1) - (field(glyph, ADVANCE) >> 1) : 0);
    const bitmap = shows(x, field(glyph, WIDTH)) ? bitmapOf(strike, glyph) : 0;
    if (bitmap) stamp(bitmap, pitchOf(glyph), field(glyph, HEIGHT), x, baseline - field(glyph, TOP));
    pen += cell ? cell : field(glyph, ADVANCE);
    previous = point;
  }
}

function paintGlyphs(image: usize, font: usize, count: i32, baseline: i32, lastPen: i64): void {
  const isSmooth = isSmoothOn(font, image);
  stampGlyphs(strikeOf(font, isSmooth), count, field(font, CELL_WIDTH), baseline, lastPen);
  paintThroughStencil(image, isSmooth);
}

/** Draws in the image's font, in a box as high as one of PRINT's rows. */
export function drawInRow(image: usize, x: i32, y: i32, count: i32, withinView: bool): void {
  const font = fontWithHandle(fontOf(image));
  if (!openStencil(image, x, y, widthOfCharacters(font, image, count), field(font, SIZE), withinView)) return;
  paintGlyphs(image, font, count, field(font, ROW_BASELINE), i64.MAX_VALUE);
}

/** Draws in any loaded font, in a box as high as its face asks. */
export function drawInLoadedFont(image: usize, font: usize, x: i32, y: i32, count: i32, limit: i32): void {
  const width = min(widthOfCharacters(font, image, count), limit);
  if (!openStencil(image, x, y, width, field(font, FULL_HEIGHT), true)) return;
  paintGlyphs(image, font, count, field(font, BASELINE), lastPenFor(x, limit));
}

/** As in QB64-PE, a code point is taken as the number of a glyph, and those past the font's end are blank. */
export function drawInBuiltInFont(image: usize, height: i32, x: i32, y: i32, count: i32, limit: i32): void {
  if (!openStencil(image, x, y, min(count * BUILT_IN_WIDTH, limit), height, true)) return;
  for (let i = 0; i < count && (i + 1) * BUILT_IN_WIDTH <= lastPenFor(x, limit); i++) {
    const point = characterAt(codePoints + 4 * i);
    const rows = builtInGlyph(height, point < 256 ? point : SPACE);
    for (let row = 0; row < height; row++) {
      const bits = v128.and(v128.load8_splat(rows + row), i64x2(COLUMN_BITS, 0));
      v128.store(builtInBitmap + row * BUILT_IN_PITCH, i8x16.ne(bits, i8x16.splat(0)));
    }
    stamp(builtInBitmap, BUILT_IN_PITCH, height, i * BUILT_IN_WIDTH, 0);
  }
  paintThroughStencil(image, allowsSmoothText(image));
}
