// What each of SCREEN's modes is like. _NEWIMAGE also has the modes 256 and 32, which have no size of their own.
import { TEXT_MODE, TRUE_COLOR_MODE } from "./image";

export function isImageMode(mode: i32): bool {
  return <u32>mode <= 2 || (mode >= 7 && mode <= 13) || mode == 256 || mode == TRUE_COLOR_MODE;
}

export function bitsOfMode(mode: i32): i32 {
  if (mode == TEXT_MODE) return 16;
  if (mode == 2 || mode == 11) return 1;
  if (mode == 1 || mode == 10) return 2;
  return mode < 13 ? 4 : mode == TRUE_COLOR_MODE ? 32 : 8;
}

export function fontOfMode(mode: i32): i32 {
  if (mode == 9 || mode == 10) return 14;
  return (mode >= 1 && mode <= 8) || mode == 13 ? 8 : 16;
}

/** The width in pixels of one of the graphics modes from 1 to 13. */
export function widthOfMode(mode: i32): i32 {
  return mode == 1 || mode == 7 || mode == 13 ? 320 : 640;
}

export function heightOfMode(mode: i32): i32 {
  return mode == 9 || mode == 10 ? 350 : mode == 11 || mode == 12 ? 480 : 200;
}

/** The height of a circle of width 1. The old modes fill a 4:3 monitor with pixels that are not square. */
// @inline
export function aspectOfMode(mode: i32): f64 {
  if (mode >= 11 && mode != 13) return 1;
  return (4 * (<f64>heightOfMode(mode) / widthOfMode(mode))) / 3;
}
