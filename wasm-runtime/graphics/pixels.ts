// Putting one colour on pixels and boxes, blended if the image blends. Coordinates are the image's own.

import { OPAQUE } from "../images/default-palettes";
import { blends, colorMaskOf, isTrueColor, pixelsOf, VIEW_LEFT, VIEW_RIGHT, widthOf } from "../images/image";
import { blendPixel } from "./blending";
import { isInView } from "./coordinates";
import { isTracked, noteBox } from "./dirty-tiles";
import { fillRows } from "./filling";
import { pixelShiftOf, prepareInk } from "./ink";
import { fillOrRefresh, LEAST_REFRESH_PIXELS } from "./refreshing";

/** The colour of a pixel that is known to be in the image. */
// @inline
export function colorAt(image: usize, x: i32, y: i32): u32 {
  const index = y * widthOf(image) + x;
  if (isTrueColor(image)) return load<u32>(pixelsOf(image) + (index << 2));
  return load<u8>(pixelsOf(image) + index) & colorMaskOf(image);
}

// @inline
export function plotUnchecked(image: usize, x: i32, y: i32, color: u32): void {
  const index = y * widthOf(image) + x;
  const address = pixelsOf(image) + (index << 2);
  if (!isTrueColor(image)) store<u8>(pixelsOf(image) + index, color & colorMaskOf(image));
  else if (color >= OPAQUE || !blends(image)) store<u32>(address, color);
  else store<u32>(address, inline.always(blendPixel(color, load<u32>(address))));
  noteBox(image, x, y, x, y);
}

/** Draws a pixel, unless it is outside the view. */
export function plot(image: usize, x: i32, y: i32, color: u32): void {
  if (isInView(image, x, y)) plotUnchecked(image, x, y, color);
}

/** Fills a box that is known to be in the image. It includes its edges. */
// @inline
export function fillUnchecked(image: usize, left: i32, top: i32, right: i32, bottom: i32, color: u32): void {
  const way = prepareInk(image, color);
  const count = right - left + 1;
  const rows = bottom - top + 1;
  color &= colorMaskOf(image);
  if (isTracked(image) || count * rows >= LEAST_REFRESH_PIXELS)
    return fillOrRefresh(image, way, left, top, right, bottom, color);
  const shift = pixelShiftOf(way);
  fillRows(
    way,
    pixelsOf(image) + ((top * widthOf(image) + left) << shift),
    count,
    rows,
    widthOf(image) << shift,
    color,
  );
}

/** Fills the part of a box that is in the view. `corners` is x1, y1, x2 and y2, for any two opposite corners. */
// @inline
export function fillBetween(image: usize, corners: v128, color: u32): void {
  const swapped = v128.shuffle<i32>(corners, corners, 2, 3, 0, 1);
  const low = i32x4.max_s(i32x4.min_s(corners, swapped), v128.load64_zero(image, VIEW_LEFT));
  const high = i32x4.min_s(i32x4.max_s(corners, swapped), v128.load64_zero(image, VIEW_RIGHT));
  const near = i64x2.extract_lane(low, 0);
  const far = i64x2.extract_lane(high, 0);
  const top = <i32>(near >> 32);
  const bottom = <i32>(far >> 32);
  if (<i32>near <= <i32>far && top <= bottom) fillUnchecked(image, <i32>near, top, <i32>far, bottom, color);
}

export function fillBox(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32): void {
  fillBetween(image, i32x4(x1, y1, x2, y2), color);
}
