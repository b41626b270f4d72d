// Blanking parts of an image: for CLS, and for scrolling.

import { SPACE } from "../base/view";
import { viewBottom, viewLeft, viewRight, viewTop } from "../graphics/coordinates";
import { noteBox } from "../graphics/dirty-tiles";
import { fillRows, storeRows } from "../graphics/filling";
import { replacingWay } from "../graphics/ink";
import { fillOrRefresh } from "../graphics/refreshing";
import { heightOfFont } from "../images/font-metrics";
import { BOTTOM_ROW, CURSOR_COLUMN, CURSOR_HELD, CURSOR_ROW, DRAW_ANGLE, DRAW_SCALE, fontOf } from "../images/image";
import { foregroundOf, heightOf, isText, MAPPING, PEN_X, PEN_Y, pixelAddress, SCALE_X, SCALE_Y } from "../images/image";
import { SHIFT_X, SHIFT_Y, strideOf, TOP_ROW, widthOf, WINDOW_MAPPING } from "../images/image";

// CLS's methods.
export const CLEAR_USUAL = -1;
const CLEAR_ALL = 0;
const CLEAR_VIEW = 1;
export const CLEAR_TEXT_ROWS = 2;

/**
 * A character with its attribute. The attribute's top bit blinks, which COLOR asks for by adding 16 to the foreground.
 */
export function textCell(character: i32, foreground: u32, background: u32): i32 {
  return character | ((foreground & 15) << 8) | ((background & 7) << 12) | ((foreground & 16) << 11);
}

/** How many rows of an image's pixels make one row of text. */
export function rowHeightOf(image: usize): i32 {
  return isText(image) ? 1 : heightOfFont(fontOf(image));
}

/** Fills a rectangle with a background colour, never blending. Its right and bottom edges are left out. */
export function blank(image: usize, left: i32, top: i32, right: i32, bottom: i32, color: u32): void {
  const width = min(right, widthOf(image)) - left;
  const height = min(bottom, heightOf(image)) - top;
  if (width <= 0 || height <= 0) return;
  const start = pixelAddress(image, left, top);
  noteBox(image, left, top, right - 1, bottom - 1);
  if (!isText(image)) fillRows(replacingWay(image), start, width, height, strideOf(image), color);
  else storeRows(start, 2 * width, height, strideOf(image), textCell(SPACE, foregroundOf(image), color) * 0x10001);
}

/** Blanks rows of text, which count from 1. */
export function blankRows(image: usize, first: i32, last: i32, color: u32): void {
  blank(image, 0, (first - 1) * rowHeightOf(image), widthOf(image), last * rowHeightOf(image), color);
}

function centerPen(image: usize): void {
  let x = <f32>(viewRight(image) - viewLeft(image) + 1) / 2;
  let y = <f32>(viewBottom(image) - viewTop(image) + 1) / 2;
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
  if (method == CLEAR_ALL && isText(image)) {
    blankRows(image, 1, heightOf(image), color);
  } else if (method == CLEAR_TEXT_ROWS || isText(image)) {
    if (method != CLEAR_VIEW) blankRows(image, top, load<i32>(image, BOTTOM_ROW), color);
    if (method == CLEAR_USUAL) blankRows(image, heightOf(image), heightOf(image), color);
    return;
  } else if (method == CLEAR_ALL) {
    fillOrRefresh(image, replacingWay(image), 0, 0, widthOf(image) - 1, heightOf(image) - 1, color);
  } else {
    fillOrRefresh(
      image,
      replacingWay(image),
      viewLeft(image),
      viewTop(image),
      viewRight(image),
      viewBottom(image),
      color,
    );
  }
  centerPen(image);
}
