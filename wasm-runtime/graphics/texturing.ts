// Lays the pixels along a straight path through one image on a run of a row of another, for _MAPTRIANGLE. A place in
// the source is u and v, which are fixed-point with 16 bits of fraction. The source repeats in every direction.
import { OPAQUE } from "../screen/default-palettes";
import { blends, CLEAR_COLOR, heightOf, isTrueColor, pixelsOf, widthOf } from "../screen/image";
import { blendRow } from "./blending";
import { rowBuffer } from "./row-buffers";
import { transferRow } from "./transfer";

// @inline
export function wrap(index: i32, size: i32): i32 {
  if (<u32>index < <u32>size) return index;
  const rest = index % size;
  return rest < 0 ? rest + size : rest;
}

/** Whether every place of a path lies in the source, along one axis. */
// @inline
function staysWithin(first: i32, step: i32, count: i32, size: i32): bool {
  const last = <i64>first + <i64>step * (count - 1);
  return first >> 16 < size && last >> 16 < size && <u64>(last | first) <= <u64>i32.MAX_VALUE;
}

/** Returns the row buffer, with the path's pixels in it. */
// @inline
function gather<Pixel>(wraps: bool, from: usize, count: i32, u: i32, v: i32, uStep: i32, vStep: i32): usize {
  const pixels = pixelsOf(from);
  const width = widthOf(from);
  const height = heightOf(from);
  const gathered = rowBuffer(count);
  const end = gathered + count * sizeof<Pixel>();
  for (let at = gathered; at < end; at += sizeof<Pixel>(), u += uStep, v += vStep) {
    const index = wraps ? wrap(v >> 16, height) * width + wrap(u >> 16, width) : (v >> 16) * width + (u >> 16);
    store<Pixel>(at, load<Pixel>(pixels + index * sizeof<Pixel>()));
  }
  return gathered;
}

// @noinline
function layWrapping(onto: usize, at: usize, from: usize, count: i32, u: i32, v: i32, uStep: i32, vStep: i32): void {
  const gathered = isTrueColor(from)
    ? gather<u32>(true, from, count, u, v, uStep, vStep)
    : gather<u8>(true, from, count, u, v, uStep, vStep);
  transferRow(onto, at, from, gathered, count);
}

// @noinline
function layBlending(at: usize, from: usize, count: i32, u: i32, v: i32, uStep: i32, vStep: i32): void {
  blendRow(at, gather<u32>(false, from, count, u, v, uStep, vStep), count);
}

/** `at` is the address in `onto` of the run, which is not empty. The two images have pixels of one size. */
export function layTexture(
  onto: usize,
  at: usize,
  from: usize,
  count: i32,
  u: i32,
  v: i32,
  uStep: i32,
  vStep: i32,
): void {
  const pixels = pixelsOf(from);
  const width = widthOf(from);
  if (!staysWithin(u, uStep, count, width) || !staysWithin(v, vStep, count, heightOf(from)))
    return layWrapping(onto, at, from, count, u, v, uStep, vStep);
  if (!isTrueColor(from)) {
    const clear = load<i32>(from, CLEAR_COLOR);
    for (const end = at + count; at < end; at++, u += uStep, v += vStep) {
      const index = <i32>load<u8>(pixels + (v >> 16) * width + (u >> 16));
      if (index != clear) store<u8>(at, index);
    }
    return;
  }
  // Most pixels are opaque or clear, and go straight to the target. From the first that is neither, four blend at once.
  const leastCopied: u32 = blends(from) && blends(onto) ? OPAQUE : 0;
  for (const end = at + (count << 2); at < end; at += 4, u += uStep, v += vStep) {
    const color = load<u32>(pixels + (((v >> 16) * width + (u >> 16)) << 2));
    if (color >= leastCopied) store<u32>(at, color);
    else if (color & OPAQUE) return layBlending(at, from, (<i32>(end - at)) >> 2, u, v, uStep, vStep);
  }
}
