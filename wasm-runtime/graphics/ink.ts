// The ways of putting one colour on pixels. A statement settles the way once, and each of its loops is compiled once
// for each way, so that no pixel pays for the choice.
import { OPAQUE } from "../images/default-palettes";
import { blends, DRAW_COLOR, foregroundOf, isTrueColor } from "../images/image";
import { prepareTint, tintPixel } from "./tinting";

/** A pixel is a byte, which is replaced. */
export const INDEXING = 0;
/** A pixel has 32 bits, which are replaced. */
export const REPLACING = 1;
/** A pixel has 32 bits, and the colour is laid over it. */
export const BLENDING = 2;

/** Returns the colour that a statement draws in, and notes it as the one that DRAW goes on with. */
export function chooseInk(image: usize, color: u32, given: i32): u32 {
  const ink = given ? color : foregroundOf(image);
  store<u32>(image, ink, DRAW_COLOR);
  return ink;
}

/** Returns the way to draw in a colour. For BLENDING it also sets the tint, which lasts until the next call. */
// @inline
export function prepareInk(image: usize, color: u32): i32 {
  if (!isTrueColor(image)) return INDEXING;
  if (color >= OPAQUE || !blends(image)) return REPLACING;
  prepareTint(color);
  return BLENDING;
}

/** The way to draw in a colour that replaces what is there, whatever its alpha. */
export function replacingWay(image: usize): i32 {
  return isTrueColor(image) ? REPLACING : INDEXING;
}

/** A pixel's size in bytes is 1 shifted left by this. */
// @inline
export function pixelShiftOf(way: i32): i32 {
  return way == INDEXING ? 0 : 2;
}

// @inline
export function putInk(way: i32, address: usize, color: u32): void {
  if (way == INDEXING) store<u8>(address, color);
  else if (way == REPLACING) store<u32>(address, color);
  else tintPixel(address);
}
