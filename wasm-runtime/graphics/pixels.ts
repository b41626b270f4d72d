// Putting one colour on pixels, rows and boxes, blended if the image blends. Coordinates are the image's own.

import { fillBytes } from "../memory/bytes";
import { OPAQUE } from "../screen/default-palettes";
import {
  blends,
  colorMaskOf,
  DRAW_COLOR,
  foregroundOf,
  isTrueColor,
  pixelAddress,
  pixelsOf,
  widthOf,
} from "../screen/image";
import { blendColorOverRow, blendPixel } from "./blending";
import { isInView, viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";

/** The colour that a statement draws in, which DRAW then goes on with. */
export function chooseInk(image: usize, color: u32, given: i32): u32 {
  const ink = given ? color : foregroundOf(image);
  store<u32>(image, ink, DRAW_COLOR);
  return ink;
}

/** Unchecked. */
export function colorAt(image: usize, x: i32, y: i32): u32 {
  const address = pixelAddress(image, x, y);
  return isTrueColor(image) ? load<u32>(address) : load<u8>(address) & colorMaskOf(image);
}

/** Whether drawing in the colour needs no blending. */
export function replacesPixels(image: usize, color: u32): bool {
  return !isTrueColor(image) || color >= OPAQUE || !blends(image);
}

export function plotUnchecked(image: usize, x: i32, y: i32, color: u32): void {
  const index = y * widthOf(image) + x;
  if (!isTrueColor(image)) return store<u8>(pixelsOf(image) + index, color & colorMaskOf(image));
  const address = pixelsOf(image) + (index << 2);
  if (color >= OPAQUE || !blends(image)) store<u32>(address, color);
  else store<u32>(address, blendPixel(color, load<u32>(address)));
}

/** Does nothing outside the view. */
export function plot(image: usize, x: i32, y: i32, color: u32): void {
  if (inline.always(isInView(image, x, y))) inline.always(plotUnchecked(image, x, y, color));
}

function storeColors(target: usize, color: u32, count: i32): void {
  const end = target + (count << 2);
  const colors = i32x4.splat(color);
  for (; target + 64 <= end; target += 64) {
    v128.store(target, colors);
    v128.store(target, colors, 16);
    v128.store(target, colors, 32);
    v128.store(target, colors, 48);
  }
  for (; target + 16 <= end; target += 16) v128.store(target, colors);
  for (; target < end; target += 4) store<u32>(target, color);
}

/** Unchecked. */
export function fillRow(image: usize, x: i32, y: i32, count: i32, color: u32): void {
  const start = pixelAddress(image, x, y);
  if (!isTrueColor(image)) fillBytes(start, color & colorMaskOf(image), count);
  else if (color >= OPAQUE || !blends(image)) storeColors(start, color, count);
  else if (color & OPAQUE) blendColorOverRow(start, color, count);
}

/** Between any two corners, within the view. */
export function fillBox(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32): void {
  const left = max(min(x1, x2), viewLeft(image));
  const right = min(max(x1, x2), viewRight(image));
  const bottom = min(max(y1, y2), viewBottom(image));
  if (left > right) return;
  for (let y = max(min(y1, y2), viewTop(image)); y <= bottom; y++) fillRow(image, left, y, right - left + 1, color);
}
