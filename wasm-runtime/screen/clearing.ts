// Blanking parts of an image: for CLS, and for scrolling.

import { heightOfFont } from "./font-metrics";
import { BOTTOM_ROW, bytesPerPixelOf, CURSOR_COLUMN, CURSOR_HELD, CURSOR_ROW, DRAW_ANGLE, DRAW_SCALE } from "./image";
import { fontOf, foregroundOf, heightOf, isText, MAPPING, PEN_X, PEN_Y, pixelAddress, SCALE_X } from "./image";
import { SCALE_Y, SHIFT_X, SHIFT_Y, TOP_ROW, VIEW_BOTTOM, VIEW_LEFT, VIEW_RIGHT, VIEW_TOP, widthOf } from "./image";
import { SPACE } from "../strings/view";

// CLS's methods.
export const CLEAR_USUAL = -1;
const CLEAR_ALL = 0;
const CLEAR_VIEW = 1;
export const CLEAR_TEXT_ROWS = 2;
const WINDOW_MAPPING = 2;

/** The top bit of the attribute blinks. COLOR asks for that by adding 16 to the foreground. */
export function textCell(character: i32, foreground: u32, background: u32): i32 {
  return character | ((foreground & 15) << 8) | ((background & 7) << 12) | ((foreground & 16) << 11);
}

/** How many rows of an image's pixels make one row of text. */
export function rowHeightOf(image: usize): i32 {
  return isText(image) ? 1 : heightOfFont(fontOf(image));
}

function fillSpan(start: usize, count: i32, size: i32, value: u32): void {
  if (size == 1) return memory.fill(start, <u8>value, count);
  const lanes = size == 2 ? i16x8.splat(<i16>value) : i32x4.splat(value);
  const end = start + count * size;
  for (; start + 64 <= end; start += 64) {
    v128.store(start, lanes);
    v128.store(start, lanes, 16);
    v128.store(start, lanes, 32);
    v128.store(start, lanes, 48);
  }
  for (; start + 16 <= end; start += 16) v128.store(start, lanes);
  for (; start < end; start += size) {
    if (size == 2) store<u16>(start, value);
    else store<u32>(start, value);
  }
}

/** Fills a rectangle with a background colour, never blending. Its right and bottom edges are left out. */
export function blank(image: usize, left: i32, top: i32, right: i32, bottom: i32, color: u32): void {
  const value: u32 = isText(image) ? textCell(SPACE, foregroundOf(image), color) : color;
  const size = bytesPerPixelOf(image);
  const width = min(right, widthOf(image)) - left;
  const height = min(bottom, heightOf(image)) - top;
  if (width <= 0 || height <= 0) return;
  if (width == widthOf(image)) return fillSpan(pixelAddress(image, 0, top), width * height, size, value);
  for (let row = 0; row < height; row++) fillSpan(pixelAddress(image, left, top + row), width, size, value);
}

/** Rows of text count from 1. */
export function blankRows(image: usize, first: i32, last: i32, color: u32): void {
  blank(image, 0, (first - 1) * rowHeightOf(image), widthOf(image), last * rowHeightOf(image), color);
}

function centerPen(image: usize): void {
  let x = <f32>(load<i32>(image, VIEW_RIGHT) - load<i32>(image, VIEW_LEFT) + 1) / 2;
  let y = <f32>(load<i32>(image, VIEW_BOTTOM) - load<i32>(image, VIEW_TOP) + 1) / 2;
  if (load<i32>(image, MAPPING) == WINDOW_MAPPING) {
    // QB64-PE adds the shift as it is, so this is the middle only for a WINDOW that starts at 0.
    x = x / load<f32>(image, SCALE_X) + load<f32>(image, SHIFT_X);
    y = y / load<f32>(image, SCALE_Y) + load<f32>(image, SHIFT_Y);
  }
  store<f32>(image, x, PEN_X);
  store<f32>(image, y, PEN_Y);
}

export function clearImage(image: usize, method: i32, color: u32): void {
  const top = load<i32>(image, TOP_ROW);
  store<i32>(image, top, CURSOR_ROW);
  store<i32>(image, 1, CURSOR_COLUMN);
  store<i32>(image, 0, CURSOR_HELD);
  store<f64>(image, 0, DRAW_ANGLE);
  store<f64>(image, 1, DRAW_SCALE);
  if (method == CLEAR_ALL) {
    blank(image, 0, 0, widthOf(image), heightOf(image), color);
  } else if (method == CLEAR_TEXT_ROWS || isText(image)) {
    if (method != CLEAR_VIEW) blankRows(image, top, load<i32>(image, BOTTOM_ROW), color);
    if (method == CLEAR_USUAL) blankRows(image, heightOf(image), heightOf(image), color);
    return;
  } else {
    const right = load<i32>(image, VIEW_RIGHT) + 1;
    blank(
      image,
      load<i32>(image, VIEW_LEFT),
      load<i32>(image, VIEW_TOP),
      right,
      load<i32>(image, VIEW_BOTTOM) + 1,
      color,
    );
  }
  centerPen(image);
}
