// The outline of the glyph that is being made: a list of points, in 64ths of a pixel with y upward.
//
//   | x | y | x, y before hinting | x, y in font units | flags |
import { allocate } from "../memory/heap";
import { addTo, field, setField } from "./fields";

export const X = 0;
export const Y = 4;
export const CURRENT = 0;
export const ORIGINAL = 8;
export const UNSCALED = 16;
export const FLAGS = 24;
export const POINT_SIZE = 32;

export const ON_CURVE = 1;
/** A point off the curve controls a quadratic one unless it has this flag. */
export const CUBIC = 2;
export const ENDS_CONTOUR = 4;
export const TOUCHED_X = 8;
export const TOUCHED_Y = 16;

export const MOST_POINTS = 16384;

/** What to do where a stroke is too thin to cover a pixel's centre. These are TrueType's scan types. */
export const SKIPS_STUBS = 1;
export const ALLOWS_DROPOUTS = 2;
export const FILLS_NEAREST = 4;

let points: usize = 0;
export let pointCount = 0;
export let outlineAdvance = 0;
export let scanType = 0;

export function startOutline(): void {
  if (!points) points = allocate(MOST_POINTS * POINT_SIZE);
  pointCount = 0;
  scanType = SKIPS_STUBS;
}

export function pointAt(index: i32): usize {
  return points + index * POINT_SIZE;
}

export function setPointCount(count: i32): void {
  pointCount = count;
}

export function setOutlineAdvance(advance: i32): void {
  outlineAdvance = advance;
}

export function setScanType(type: i32): void {
  scanType = type;
}

export function hasFlag(point: usize, flag: i32): bool {
  return (field(point, FLAGS) & flag) != 0;
}

export function setFlag(point: usize, flag: i32, on: bool = true): void {
  setField(point, FLAGS, on ? field(point, FLAGS) | flag : field(point, FLAGS) & ~flag);
}

export function setPosition(position: usize, x: i32, y: i32): void {
  setField(position, X, x);
  setField(position, Y, y);
}

export function copyPosition(target: usize, source: usize): void {
  store<u64>(target, load<u64>(source));
}

/** Moves the points from `first` on. */
export function translateOutline(first: i32, dx: i32, dy: i32): void {
  for (let i = first; i < pointCount; i++) {
    addTo(pointAt(i), X, dx);
    addTo(pointAt(i), Y, dy);
  }
}

/** The least coordinate of any point on an axis, or with a `sign` of -1 the greatest. */
export function extremeOf(axis: i32, sign: i32): i32 {
  let least = pointCount ? i32.MAX_VALUE : 0;
  for (let i = 0; i < pointCount; i++) least = min(least, sign * field(pointAt(i), axis));
  return sign * least;
}

/** The last point of the contour that holds this one. */
export function endOfContour(point: usize): usize {
  while (!hasFlag(point, ENDS_CONTOUR) && point < pointAt(pointCount - 1)) point += POINT_SIZE;
  return point;
}
