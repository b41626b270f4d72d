// Lays the pixels along a straight path through one image on a run of a row of another, for _MAPTRIANGLE. A place in
// the source is u and v, which are fixed-point with 16 bits of fraction. The source repeats in every direction.
import { OPAQUE } from "../images/default-palettes";
import { blends, CLEAR_COLOR, heightOf, isTrueColor, pixelsOf, widthOf } from "../images/image";
import { blendColors, blendPixel } from "./blending";
import { rowBuffer } from "./row-buffers";
import { leadingBytes } from "./row-ends";
import { transferRow } from "./transfer";

const LANE_NUMBERS = memory.data<i32>([0, 1, 2, 3], 16);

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
  return max<u64>(<i64>first, last) < (<u64>min(size, 0x8000)) << 16;
}

// @inline
function gatherWrapping<Pixel>(gathered: usize, from: usize, count: i32, u: i32, v: i32, uStep: i32, vStep: i32): void {
  const pixels = pixelsOf(from);
  const width = widthOf(from);
  const height = heightOf(from);
  for (const end = gathered + count * sizeof<Pixel>(); gathered < end; gathered += sizeof<Pixel>()) {
    const index = wrap(v >> 16, height) * width + wrap(u >> 16, width);
    store<Pixel>(gathered, load<Pixel>(pixels + index * sizeof<Pixel>()));
    u += uStep;
    v += vStep;
  }
}

// @noinline
function layWrapping(onto: usize, at: usize, from: usize, count: i32, u: i32, v: i32, uStep: i32, vStep: i32): void {
  const gathered = rowBuffer(count);
  if (isTrueColor(from)) gatherWrapping<u32>(gathered, from, count, u, v, uStep, vStep);
  else gatherWrapping<u8>(gathered, from, count, u, v, uStep, vStep);
  transferRow(onto, at, from, gathered, count);
}

/**
 * Lays the pixels of a palette image, for a path that stays in the source. Its u and v are then never negative, so
 * `place` and `step` each hold both, with v on top.
 */
// @noinline
function layIndexes(at: usize, end: usize, from: usize, place: u64, step: u64): void {
  const pixels = pixelsOf(from);
  const width = widthOf(from);
  const clear = load<i32>(from, CLEAR_COLOR);
  for (; at < end; at++, place += step) {
    const index = <i32>load<u8>(pixels + <usize>(place >> 48) * width + ((<u32>place) >> 16));
    if (index != clear) store<u8>(at, index);
  }
}

// @inline
function indexesOf(us: v128, vs: v128, widths: v128): v128 {
  return i32x4.add(i32x4.mul(i32x4.shr_u(vs, 16), widths), i32x4.shr_u(us, 16));
}

// @inline
function fourColors(pixels: usize, indexes: v128): v128 {
  const addresses = i32x4.add(i32x4.shl(indexes, 2), i32x4.splat(pixels));
  const low = i64x2.extract_lane(addresses, 0);
  const high = i64x2.extract_lane(addresses, 1);
  const firstTwo = v128.load32_lane(<usize>(low >>> 32), v128.load32_zero(<usize>low), 1);
  return v128.load32_lane(<usize>(high >>> 32), v128.load32_lane(<usize>high, firstTwo, 2), 3);
}

// @inline
function layColors(mixes: bool, at: usize, end: usize, from: usize, u: i32, v: i32, uStep: i32, vStep: i32): void {
  const pixels = pixelsOf(from);
  const widths = i32x4.splat(widthOf(from));
  const uSteps = i32x4.splat(uStep << 2);
  const vSteps = i32x4.splat(vStep << 2);
  const laneNumbers = v128.load(LANE_NUMBERS);
  let us = i32x4.add(i32x4.splat(u), i32x4.mul(i32x4.splat(uStep), laneNumbers));
  let vs = i32x4.add(i32x4.splat(v), i32x4.mul(i32x4.splat(vStep), laneNumbers));
  for (; at + 16 < end; at += 16, us = i32x4.add(us, uSteps), vs = i32x4.add(vs, vSteps)) {
    const colors = fourColors(pixels, indexesOf(us, vs, widths));
    if (mixes) blendColors(at, colors);
    else v128.store(at, colors);
  }
  // A place that is past the path's end could be outside the source, so its lane reads the first pixel.
  const lanes = leadingBytes(end - at);
  const colors = fourColors(pixels, v128.and(indexesOf(us, vs, widths), lanes));
  if (mixes) blendColors(at, v128.and(colors, lanes));
  else v128.store(at, v128.bitselect(colors, v128.load(at), lanes));
}

/** Lays `count` pixels, at least one, from the address `at` in `onto` on. The two images have pixels of one size. */
// @inline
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
  if (!staysWithin(u, uStep, count, widthOf(from)) || !staysWithin(v, vStep, count, heightOf(from)))
    layWrapping(onto, at, from, count, u, v, uStep, vStep);
  else if (!isTrueColor(from)) layIndexes(at, at + count, from, ((<u64>v) << 32) + u, ((<i64>vStep) << 32) + uStep);
  else if (blends(from) && blends(onto)) layColors(true, at, at + (count << 2), from, u, v, uStep, vStep);
  else layColors(false, at, at + (count << 2), from, u, v, uStep, vStep);
}

/** `layTexture` for one pixel. */
// @inline
export function layTexel(onto: usize, at: usize, from: usize, u: i32, v: i32): void {
  const index = wrap(v >> 16, heightOf(from)) * widthOf(from) + wrap(u >> 16, widthOf(from));
  if (!isTrueColor(from)) return transferRow(onto, at, from, pixelsOf(from) + index, 1);
  const color = load<u32>(pixelsOf(from) + (index << 2));
  if (color >= OPAQUE || !blends(from) || !blends(onto)) store<u32>(at, color);
  else if (color & OPAQUE) store<u32>(at, blendPixel(color, load<u32>(at)));
}
