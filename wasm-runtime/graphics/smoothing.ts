// _SMOOTH, which applies to hardware images alone: a place between pixels takes a share of the four around it.
import { pixelAddress } from "../images/image";
import { COUNT, FIRST, HORIZONTAL, PLACE, sourcePixel, STRIDE, targetPixel, VERTICAL } from "./axes";
import { rowBuffer } from "./row-buffers";
import { transferRow } from "./transfer";

/** Mixes two colours. `share` is the second one's, out of 256. */
function between(first: u32, second: u32, share: u32): u32 {
  const even = (first & 0xff00ff) * (256 - share) + (second & 0xff00ff) * share + 0x800080;
  const odd = ((first >> 8) & 0xff00ff) * (256 - share) + ((second >> 8) & 0xff00ff) * share + 0x800080;
  return ((even >> 8) & 0xff00ff) | (odd & 0xff00ff00);
}

/** Mixes the four pixels round a place. Only the fractions of `x` and `y` are used. */
export function mixCorners(image: usize, left: i32, top: i32, right: i32, bottom: i32, x: f64, y: f64): u32 {
  const across = <u32>((x - floor(x)) * 256);
  const upper = between(load<u32>(pixelAddress(image, left, top)), load<u32>(pixelAddress(image, right, top)), across);
  const lowerLeft = load<u32>(pixelAddress(image, left, bottom));
  const lower = between(lowerLeft, load<u32>(pixelAddress(image, right, bottom)), across);
  return between(upper, lower, <u32>((y - floor(y)) * 256));
}

/** Draws the box that the two axes have planned, with bilinear filtering. */
export function stretchSmoothly(from: usize, onto: usize): void {
  const count = load<i32>(HORIZONTAL, COUNT);
  const first = load<i32>(HORIZONTAL, FIRST);
  const row = rowBuffer(count);
  for (let down = 0; down < load<i32>(VERTICAL, COUNT); down++) {
    const y = load<f64>(VERTICAL, PLACE) + load<f64>(VERTICAL, STRIDE) * down;
    const top = sourcePixel(VERTICAL, floor(y));
    const bottom = sourcePixel(VERTICAL, floor(y) + 1);
    for (let i = 0; i < count; i++) {
      const x = load<f64>(HORIZONTAL, PLACE) + load<f64>(HORIZONTAL, STRIDE) * i;
      const left = sourcePixel(HORIZONTAL, floor(x));
      const color = mixCorners(from, left, top, sourcePixel(HORIZONTAL, floor(x) + 1), bottom, x, y);
      store<u32>(row + ((targetPixel(HORIZONTAL, i) - first) << 2), color);
    }
    transferRow(onto, pixelAddress(onto, first, targetPixel(VERTICAL, down)), from, row, count);
  }
}
