// Laying rows of one image's pixels on another, for _PUTIMAGE and _MAPTRIANGLE: blended, copied, or looked up in a
// palette, and without the colour that _CLEARCOLOR chose.
import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { findImage } from "../images/handles";
import { hardwareLayer, openHardwareFrame } from "../images/hardware-layer";
import { blends, bytesPerPixelOf, CLEAR_COLOR, hasFlag, IS_HARDWARE, isHardwareLayer } from "../images/image";
import { isTrueColor, paletteOf } from "../images/image";
import { blendRowAddingAlpha, blendRows, copyAsOpaque } from "./blending";
import { copyRow } from "./filling";
import { leadingBytes } from "./row-ends";

/**
 * The target of a hardware image: another one, or a layer for the handles 0 and 1. For any other handle it raises an
 * error and returns 0.
 */
export function hardwareTarget(handle: i32): usize {
  if (<u32>handle <= 1) return hardwareLayer(handle);
  openHardwareFrame();
  const image = handle < 0 ? findImage(handle) : 0;
  if (image && hasFlag(image, IS_HARDWARE)) return image;
  raise(handle < 0 ? INVALID_HANDLE : ILLEGAL_FUNCTION_CALL);
  return 0;
}

function copyIndexesExcept(target: usize, indexes: usize, count: i32, clear: i32): void {
  const clears = i8x16.splat(<i8>clear);
  for (let i = 0; i < count; i += 16) {
    const over = v128.load(indexes + i);
    const copied = v128.andnot(leadingBytes(min(count - i, 16)), i8x16.eq(over, clears));
    v128.store(target + i, v128.bitselect(over, v128.load(target + i), copied));
  }
}

function lookUpIndexesExcept(target: usize, indexes: usize, count: i32, clear: i32, palette: usize): void {
  for (let i = 0; i < count; i++) {
    const index = <i32>load<u8>(indexes + i);
    if (index != clear) store<u32>(target + (i << 2), load<u32>(palette + (index << 2)));
  }
}

/** Whether the pixels of one image go onto the other as they are. */
// @inline
export function isPlainCopy(from: usize, onto: usize): bool {
  if (!isTrueColor(from)) return !isTrueColor(onto) && load<i32>(from, CLEAR_COLOR) < 0;
  // What is not blended hides the layers under a hardware layer.
  return !(blends(from) && blends(onto)) && !isHardwareLayer(onto);
}

/** Lays one or more rows of `count` pixels. `pixels` are in the format of `from`, and `target` is in `onto`. */
export function transferRows(
  onto: usize,
  target: usize,
  targetStride: i32,
  from: usize,
  pixels: usize,
  stride: i32,
  count: i32,
  rows: i32,
): void {
  const mixes = isTrueColor(from) && blends(from) && blends(onto);
  if (mixes && !hasFlag(onto, IS_HARDWARE)) return blendRows(target, targetStride, pixels, stride, count, rows);
  const clear = load<i32>(from, CLEAR_COLOR);
  const size = count * bytesPerPixelOf(from);
  const isPlain = isPlainCopy(from, onto);
  if (isPlain && size == stride && size == targetStride) return memory.copy(target, pixels, size * rows);
  for (; rows; rows--, target += targetStride, pixels += stride) {
    if (isPlain) copyRow(target, pixels, size);
    else if (mixes) blendRowAddingAlpha(target, pixels, count);
    else if (isTrueColor(from)) copyAsOpaque(target, pixels, count);
    else if (isTrueColor(onto)) lookUpIndexesExcept(target, pixels, count, clear, paletteOf(from));
    else copyIndexesExcept(target, pixels, count, clear);
  }
}

export function transferRow(onto: usize, target: usize, from: usize, pixels: usize, count: i32): void {
  transferRows(onto, target, 0, from, pixels, 0, count, 1);
}
