// Text is drawn in two steps. Its glyphs are stamped on a stencil, which holds the coverage of each visible pixel of
// the text's box; then the image is painted through that, so that overlapping glyphs are blended only once.
import { OPAQUE } from "../../images/default-palettes";
import { backgroundOf, blends, colorMaskOf, FILL_BACKGROUND, foregroundOf, heightOf } from "../../images/image";
import { isTrueColor, KEEP_BACKGROUND, ONLY_BACKGROUND, pixelAddress, PRINT_MODE, widthOf } from "../../images/image";
import { reserve } from "../../memory/heap";
import { blendColorThrough, blendRow } from "../blending";
import { viewBottom, viewLeft, viewRight, viewTop } from "../coordinates";
import { noteBox } from "../dirty-tiles";
import { rowBuffer } from "../row-buffers";
import { leadingBytes } from "../row-ends";
import { blendedShades, mixedShades } from "./shades";

const VECTOR = 16;
/** How many pixels a u64 can list, in groups of four. */
const LISTED_PIXELS = 256;
/** In a box with this many pixels, a table of shades saves more than it takes to make. */
const PIXELS_FOR_A_TABLE = 4096;

let stencil: usize = 0;
let pitch = 0;
// The stencil's place in the image.
let left = 0;
let top = 0;
let width = 0;
let height = 0;
// The corner of the text's box, from the stencil's.
let boxX = 0;
let boxY = 0;

/** Starts a blank stencil for a text's box. Returns false if none of the box can be seen. */
export function openStencil(image: usize, x: i32, y: i32, boxWidth: i32, boxHeight: i32, withinView: bool): bool {
  const right = withinView ? viewRight(image) + 1 : widthOf(image);
  const bottom = withinView ? viewBottom(image) + 1 : heightOf(image);
  left = max(x, withinView ? viewLeft(image) : 0);
  top = max(y, withinView ? viewTop(image) : 0);
  width = <i32>max(min(<i64>x + boxWidth, <i64>right) - left, 0);
  height = <i32>max(min(<i64>y + boxHeight, <i64>bottom) - top, 0);
  if (!width || !height) return false;
  boxX = x - left;
  boxY = y - top;
  pitch = (width + 2 * VECTOR - 1) & -VECTOR;
  stencil = reserve(stencil, 0, pitch * height);
  memory.fill(stencil, 0, pitch * height);
  return true;
}

/** Whether any of these columns of the box are in view. */
export function shows(x: i32, count: i32): bool {
  return x + boxX < width && x + boxX + count > 0;
}

/** Adds a glyph's bitmap at a place in the text's box. The bitmap's rows are padded with blanks to whole vectors. */
export function stamp(bitmap: usize, bitmapPitch: i32, rows: i32, x: i32, y: i32): void {
  x += boxX;
  y += boxY;
  const firstRow = max(-y, 0);
  const endRow = min(rows, height - y);
  const endColumn = min(bitmapPitch, width - x);
  const step = pitch;
  for (let column = max(-x, 0); column < endColumn; column += column & (VECTOR - 1) ? 1 : VECTOR) {
    let source = bitmap + firstRow * bitmapPitch + column;
    let target = stencil + (y + firstRow) * step + x + column;
    for (let row = firstRow; row < endRow; row++, source += bitmapPitch, target += step) {
      if (column & (VECTOR - 1)) store<u8>(target, max(load<u8>(target), load<u8>(source)));
      else v128.store(target, i8x16.max_u(v128.load(target), v128.load(source)));
    }
  }
}

// @inline
function shadeOf(shades: usize, coverage: usize): u32 {
  return load<u32>(shades + 4 * <usize>load<u8>(coverage));
}

// @inline
function shadeFour(colors: usize, shades: usize, coverage: usize): void {
  store<u32>(colors, shadeOf(shades, coverage));
  store<u32>(colors, shadeOf(shades, coverage + 1), 4);
  store<u32>(colors, shadeOf(shades, coverage + 2), 8);
  store<u32>(colors, shadeOf(shades, coverage + 3), 12);
}

/** Puts the shade of each pixel's coverage in a row of colours. */
function shadeRow(colors: usize, shades: usize, coverage: usize): void {
  const bare = i32x4.splat(load<u32>(shades));
  const end = coverage + width;
  for (; coverage + 4 <= end; coverage += 4, colors += 16) {
    if (load<u32>(coverage)) shadeFour(colors, shades, coverage);
    else v128.store(colors, bare);
  }
  for (; coverage < end; coverage++, colors += 4) store<u32>(colors, shadeOf(shades, coverage));
}

function fillThrough(image: usize, isSmooth: bool): void {
  const isOpaque = (foregroundOf(image) & backgroundOf(image)) >= OPAQUE;
  const shades = mixedShades(foregroundOf(image), backgroundOf(image), isSmooth);
  for (let row = 0; row < height; row++) {
    const target = pixelAddress(image, left, top + row);
    const colors = isOpaque ? target : rowBuffer(width);
    shadeRow(colors, shades, stencil + row * pitch);
    if (!isOpaque) blendRow(target, colors, width);
  }
}

/**
 * Blanks what glyphs have stamped to the right of the box. If it `inverts`, it also inverts the coverage in the box.
 */
function trimStencil(inverts: bool): void {
  for (let row = stencil, end = stencil + height * pitch; row < end; row += pitch) {
    for (let at = row; inverts && at < row + width; at += VECTOR) v128.store(at, v128.not(v128.load(at)));
    v128.store(row + width, i8x16.splat(0));
  }
}

/** A bit for each four pixels of which any is covered, for up to 256 pixels. */
// @inline
function coveredGroups(coverage: usize, count: i32): u64 {
  let groups: u64 = 0;
  for (let i = 0; i < count; i += VECTOR) {
    const bare = i32x4.bitmask(i32x4.eq(v128.load(coverage + i), i32x4.splat(0)));
    groups |= (<u64>(bare ^ 15)) << (i >> 2);
  }
  return groups;
}

/**
 * Blends the colour through part of a row. Most of a text's box is bare, and testing each four pixels in turn would be
 * mispredicted, so the covered groups are listed first. Where the pixels have the paper's colour of `shades`, which may
 * be 0, the blend is looked up there.
 */
// @noinline
function fadeGroups(target: usize, coverage: usize, count: i32, color: u32, shades: usize): void {
  const papers = i32x4.splat(shades ? load<u32>(shades) : 0);
  for (let groups = coveredGroups(coverage, count); groups; groups &= groups - 1) {
    const four = coverage + ((<usize>ctz(groups)) << 2);
    const pixels = target + ((<usize>ctz(groups)) << 4);
    if (shades && !v128.any_true(v128.xor(v128.load(pixels), papers))) shadeFour(pixels, shades, four);
    else blendColorThrough(pixels, color, v128.load32_zero(four));
  }
}

function fadeThrough(image: usize, color: u32, inverts: bool): void {
  const shades = blendedShades(color, load<u32>(pixelAddress(image, left, top)), width * height >= PIXELS_FOR_A_TABLE);
  trimStencil(inverts);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column += LISTED_PIXELS) {
      const target = pixelAddress(image, left + column, top + row);
      fadeGroups(target, stencil + row * pitch + column, min(width - column, LISTED_PIXELS), color, shades);
    }
  }
}

/** Writes a colour, with no blending, on the pixels that are covered if `onInk`, and otherwise on the rest. */
function copyThrough(image: usize, color: u32, onInk: bool): void {
  const isWide = isTrueColor(image);
  const colors = isWide ? i32x4.splat(color) : i8x16.splat(<i8>(color & colorMaskOf(image)));
  for (let row = 0; row < height; row++) {
    let target = pixelAddress(image, left, top + row);
    for (let column = 0; column < width; column += isWide ? 4 : VECTOR, target += VECTOR) {
      const bare = i8x16.eq(v128.load(stencil + row * pitch + column), i8x16.splat(0));
      let mask = v128.and(onInk ? v128.not(bare) : bare, leadingBytes(min(width - column, VECTOR)));
      if (isWide) mask = i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(mask));
      v128.store(target, v128.bitselect(colors, v128.load(target), mask));
    }
  }
}

/** Paints the stamped glyphs in the image's colours and print mode. */
export function paintThroughStencil(image: usize, isSmooth: bool): void {
  const mode = load<i32>(image, PRINT_MODE);
  noteBox(image, left, top, left + width - 1, top + height - 1);
  if (!isTrueColor(image) || !blends(image)) {
    if (mode != KEEP_BACKGROUND) copyThrough(image, backgroundOf(image), false);
    if (mode != ONLY_BACKGROUND) copyThrough(image, foregroundOf(image), true);
  } else if (mode == FILL_BACKGROUND) {
    fillThrough(image, isSmooth);
  } else {
    fadeThrough(image, mode == KEEP_BACKGROUND ? foregroundOf(image) : backgroundOf(image), mode == ONLY_BACKGROUND);
  }
}
