// Room for one row of pixels, and for one list of columns. They are kept, since sprites are drawn by the thousand.
import { reserve } from "../memory/heap";

/** Loops that take several pixels at a time may run this many past the row's end. */
const SPARE = 16;

let pixels: usize = 0;
let pixelRoom = -1;
let columns: usize = 0;

// @inline
export function rowBuffer(count: i32): usize {
  if (count > pixelRoom) pixels = reserve(pixels, 0, ((pixelRoom = count) + SPARE) << 2);
  return pixels;
}

export function columnBuffer(count: i32): usize {
  return (columns = reserve(columns, 0, (count + SPARE) << 2));
}
