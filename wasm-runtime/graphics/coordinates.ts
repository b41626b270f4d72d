// From a program's coordinates to pixels: STEP, then WINDOW's scale, then VIEW's offset.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { isText, PEN_X, PEN_Y, SCALE_X, SCALE_Y, SHIFT_X, SHIFT_Y, VIEW_BOTTOM, VIEW_LEFT } from "../images/image";
import { VIEW_OFFSET_X, VIEW_OFFSET_Y, VIEW_RIGHT, VIEW_TOP } from "../images/image";

// The bits of a point's form, as in src/builtins/row.ts. A point that is left out has the form 0.
export const ABSOLUTE = 1;
export const STEP = 2;
export const HAS_DEPTH = 4;

/** Raises an error and returns false for a text image. */
// @inline
export function canDrawOn(image: usize): bool {
  const isGraphical = !isText(image);
  if (!isGraphical) raise(ILLEGAL_FUNCTION_CALL);
  return isGraphical;
}

/** Converts toward zero. A value that does not fit gives the smallest integer, as on x86. */
// @inline
export function truncate(value: f64): i32 {
  return abs(value) < 2147483648.0 ? <i32>value : i32.MIN_VALUE;
}

/** `truncate` for two f64s. The results are in the first two lanes. */
// @inline
export function truncatePair(pair: v128): v128 {
  const fits = f64x2.lt(f64x2.abs(pair), f64x2.splat(2147483648.0));
  return i32x4.trunc_sat_f64x2_s_zero(v128.bitselect(pair, f64x2.splat(-2147483648.0), fits));
}

/** Adding this leaves a small number's nearest integer in the low bits. */
const ROUNDER: f32 = 12582912;
const LARGEST_SMALL: f32 = 4194303;

/** Like `round` for anything that could be in an image, and far outside every image for the rest. */
// @inline
export function roundQuickly(value: f32): i32 {
  return reinterpret<i32>(value + ROUNDER) - reinterpret<i32>(ROUNDER);
}

/** `roundQuickly(value) - origin`, for a whole origin. In a loop the subtraction is then done only once. */
// @inline
export function roundQuicklyFrom(value: f32, origin: f32): i32 {
  return reinterpret<i32>(value + (ROUNDER - origin)) - reinterpret<i32>(ROUNDER);
}

/** Rounds to nearest, with ties going to even. A value that does not fit gives the smallest integer. */
export function round(value: f32): i32 {
  return abs(value) <= LARGEST_SMALL ? roundQuickly(value) : truncate(nearest(value));
}

// @inline
function roundFour(values: v128): v128 {
  const fits = f32x4.lt(f32x4.abs(values), f32x4.splat(2147483648));
  return v128.bitselect(i32x4.trunc_sat_f32x4_s(f32x4.nearest(values)), i32x4.splat(i32.MIN_VALUE), fits);
}

export function penX(image: usize): f32 {
  return load<f32>(image, PEN_X);
}

export function penY(image: usize): f32 {
  return load<f32>(image, PEN_Y);
}

export function movePen(image: usize, x: f32, y: f32, form: i32 = 0): void {
  store<f32>(image, form & STEP ? penX(image) + x : x, PEN_X);
  store<f32>(image, form & STEP ? penY(image) + y : y, PEN_Y);
}

/**
 * Applies WINDOW, giving pixels from the view's origin. `T` is the precision that QB64-PE works in, which differs by
 * statement.
 */
export function scaleX<T>(image: usize, x: T): T {
  return <T>(x * <T>load<f32>(image, SCALE_X) + <T>load<f32>(image, SHIFT_X));
}

export function scaleY<T>(image: usize, y: T): T {
  return <T>(y * <T>load<f32>(image, SCALE_Y) + <T>load<f32>(image, SHIFT_Y));
}

export function unscaleX<T>(image: usize, x: T): f32 {
  return <f32>((x - <T>load<f32>(image, SHIFT_X)) / <T>load<f32>(image, SCALE_X));
}

export function unscaleY<T>(image: usize, y: T): f32 {
  return <f32>((y - <T>load<f32>(image, SHIFT_Y)) / <T>load<f32>(image, SCALE_Y));
}

export function originX(image: usize): i32 {
  return load<i32>(image, VIEW_OFFSET_X);
}

export function originY(image: usize): i32 {
  return load<i32>(image, VIEW_OFFSET_Y);
}

export function pixelX<T>(image: usize, x: T): i32 {
  return round(<f32>scaleX<T>(image, x)) + originX(image);
}

export function pixelY<T>(image: usize, y: T): i32 {
  return round(<f32>scaleY<T>(image, y)) + originY(image);
}

export function penPixelX(image: usize): i32 {
  return pixelX<f32>(image, penX(image));
}

export function penPixelY(image: usize): i32 {
  return pixelY<f32>(image, penY(image));
}

// The next four work on two points at once, as x, y, x and y. The fields for x and y are neighbours.

/** Like `scaleX` and `scaleY`. */
// @inline
export function scalePoints(image: usize, points: v128): v128 {
  return f32x4.add(f32x4.mul(points, v128.load64_splat(image, SCALE_X)), v128.load64_splat(image, SHIFT_X));
}

/** Rounds scaled points as `roundQuickly` does, and adds the origin. */
// @inline
export function quickPixels(image: usize, scaled: v128): v128 {
  const rounder = f32x4.splat(ROUNDER);
  return i32x4.add(i32x4.sub(f32x4.add(scaled, rounder), rounder), v128.load64_splat(image, VIEW_OFFSET_X));
}

/** Like `pixelX` and `pixelY`. */
// @inline
export function pixelsOfPoints(image: usize, points: v128): v128 {
  const scaled = scalePoints(image, points);
  const areSmall = i32x4.bitmask(f32x4.le(f32x4.abs(scaled), f32x4.splat(LARGEST_SMALL))) == 15;
  return areSmall ? quickPixels(image, scaled) : i32x4.add(roundFour(scaled), v128.load64_splat(image, VIEW_OFFSET_X));
}

// @inline
export function areInView(image: usize, pixels: v128): bool {
  const before = i32x4.lt_s(pixels, v128.load64_splat(image, VIEW_LEFT));
  return !v128.any_true(v128.or(before, i32x4.gt_s(pixels, v128.load64_splat(image, VIEW_RIGHT))));
}

export function viewLeft(image: usize): i32 {
  return load<i32>(image, VIEW_LEFT);
}

export function viewTop(image: usize): i32 {
  return load<i32>(image, VIEW_TOP);
}

export function viewRight(image: usize): i32 {
  return load<i32>(image, VIEW_RIGHT);
}

export function viewBottom(image: usize): i32 {
  return load<i32>(image, VIEW_BOTTOM);
}

// @inline
export function isInView(image: usize, x: i32, y: i32): bool {
  return areInView(image, i64x2.splat(((<i64>y) << 32) | (<u32>x)));
}
