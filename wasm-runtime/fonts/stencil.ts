// Text is drawn in two steps. Its glyphs are stamped on a stencil, which holds the coverage of each visible pixel of
// the text's box; then the image is painted through that, so that overlapping glyphs are blended only once.
import { blendColorThroughRow, blendRow } from "../graphics/blending";
import { viewBottom, viewLeft, viewRight, viewTop } from "../graphics/coordinates";
import { rowBuffer } from "../graphics/row-buffers";
import { reserve } from "../memory/heap";
import { backgroundOf, blends, colorMaskOf, FILL_BACKGROUND, foregroundOf, heightOf } from "../screen/image";
import { isTrueColor, KEEP_BACKGROUND, ONLY_BACKGROUND, pixelAddress, PRINT_MODE, widthOf } from "../screen/image";

const VECTOR = 16;
/** Outweighs any background, for a foreground that is wholly transparent. */
const HEAVIEST: f32 = 100000;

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

/** For FILL_BACKGROUND: the colour for each coverage, and the two colours that they lie between. */
const shades = memory.data(4 * 256, 4);
let shadedColors: u64 = 0;

/** Returns false if none of the box can be seen. */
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

/** At a place in the text's box. The bitmap's rows are padded with blanks to whole vectors. */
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

function mixChannel(ink: u32, paper: u32, shift: i32, share: f32): u32 {
  const from = <f32>((ink >> shift) & 255);
  return (<u32>nearest(from + (<f32>((paper >> shift) & 255) - from) * share)) << shift;
}

/** A faint background tints the edges of glyphs only faintly. */
function shadeBetween(ink: u32, paper: u32, coverage: i32): u32 {
  const share = (<f32>255 - <f32>coverage) / 255;
  const tint = min<f32>(share * (ink >> 24 ? <f32>(paper >> 24) / <f32>(ink >> 24) : HEAVIEST), 1);
  const color = mixChannel(ink, paper, 0, tint) | mixChannel(ink, paper, 8, tint) | mixChannel(ink, paper, 16, tint);
  return color | mixChannel(ink, paper, 24, share);
}

function prepareShades(ink: u32, paper: u32, isSmooth: bool): void {
  const colors = ((<u64>ink) << 32) | paper;
  for (let i = 1; i < 255 && colors != shadedColors; i++) store<u32>(shades + 4 * i, shadeBetween(ink, paper, i));
  shadedColors = colors;
  store<u32>(shades, isSmooth ? shadeBetween(ink, paper, 0) : paper);
  store<u32>(shades + 4 * 255, ink);
}

function shadeRow(colors: usize, coverage: usize): void {
  for (let i = 0; i < width; i++) store<u32>(colors + 4 * i, load<u32>(shades + 4 * <usize>load<u8>(coverage + i)));
}

function fillThrough(image: usize, isSmooth: bool): void {
  const colors = rowBuffer(width);
  prepareShades(foregroundOf(image), backgroundOf(image), isSmooth);
  for (let row = 0; row < height; row++) {
    shadeRow(colors, stencil + row * pitch);
    blendRow(pixelAddress(image, left, top + row), colors, width);
  }
}

function fadeThrough(image: usize, color: u32, flip: u8): void {
  for (let row = 0; row < height; row++) {
    blendColorThroughRow(pixelAddress(image, left, top + row), color, stencil + row * pitch, flip, width);
  }
}

function copyThrough(image: usize, mode: i32): void {
  for (let row = 0; row < height; row++) {
    const start = pixelAddress(image, left, top + row);
    for (let column = 0; column < width; column++) {
      const isInk = load<u8>(stencil + row * pitch + column) != 0;
      if (mode == (isInk ? ONLY_BACKGROUND : KEEP_BACKGROUND)) continue;
      const color = isInk ? foregroundOf(image) : backgroundOf(image);
      if (isTrueColor(image)) store<u32>(start + 4 * column, color);
      else store<u8>(start + column, color & colorMaskOf(image));
    }
  }
}

/** In the image's colours and print mode. */
export function paintThroughStencil(image: usize, isSmooth: bool): void {
  const mode = load<i32>(image, PRINT_MODE);
  if (!isTrueColor(image) || !blends(image)) copyThrough(image, mode);
  else if (mode == FILL_BACKGROUND) fillThrough(image, isSmooth);
  else if (mode == KEEP_BACKGROUND) fadeThrough(image, foregroundOf(image), 0);
  else fadeThrough(image, backgroundOf(image), 255);
}
