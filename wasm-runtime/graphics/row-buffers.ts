// Room for one row of pixels, and for one list of columns. They are kept, since sprites are drawn by the thousand.
import { reserve } from "../memory/heap";

let pixels: usize = 0;
let columns: usize = 0;

export function rowBuffer(count: i32): usize {
  return (pixels = reserve(pixels, 0, count << 2));
}

export function columnBuffer(count: i32): usize {
  return (columns = reserve(columns, 0, count << 2));
}
