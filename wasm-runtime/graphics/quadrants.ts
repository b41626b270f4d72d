// Draws a list of points in the four quadrants round a centre, for CIRCLE. The list is of the upper right quadrant:
//
//   point  | x: i32 | y: i32 | a bit for each quadrant in which it is drawn: i32 |
import { colorMaskOf, pixelsOf, widthOf } from "../images/image";
import { areInView, viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";
import { isTracked, noteAnyChange, noteBox } from "./dirty-tiles";
import { BLENDING, INDEXING, pixelShiftOf, prepareInk, putInk, REPLACING } from "./ink";

const X = 0;
const Y = 4;
const QUADRANTS = 8;
export const POINT_SIZE = 12;

const UPPER_RIGHT = 1;
const LOWER_RIGHT = 2;
const UPPER_LEFT = 4;
const LOWER_LEFT = 8;
export const ALL_QUADRANTS = 15;

/** Up to this radius no coordinate overflows, and rounding errors stay far below a pixel. */
const LARGEST_SURE_RADIUS = 1e6;

// The figure being drawn.
let image: usize = 0;
let centerX = 0;
let centerY = 0;
let ink: u32 = 0;
/** Whether the figure is a whole curve that lies in the view, so that no point needs a test. */
let isPlain = false;

/** Writes a point's record. `offset` has x and y in its first two lanes. */
// @inline
export function storePoint(point: usize, offset: v128, quadrants: i32): void {
  v128.store64_lane(point, offset, 0, X);
  store<i32>(point, quadrants, QUADRANTS);
}

/** Starts a figure. `center` has x and y in its first two lanes, and `radii` are two f64s. */
// @inline
export function placeQuadrants(target: usize, center: v128, radii: v128, isWhole: bool, color: u32): void {
  image = target;
  centerX = i32x4.extract_lane(center, 0);
  centerY = i32x4.extract_lane(center, 1);
  ink = color & colorMaskOf(target);
  isPlain = false;
  if (!i64x2.all_true(f64x2.lt(radii, f64x2.splat(LARGEST_SURE_RADIUS)))) return noteAnyChange(target);
  const reach = i32x4.add(i32x4.trunc_sat_f64x2_s_zero(radii), i32x4.splat(1));
  const box = v128.shuffle<i64>(i32x4.sub(center, reach), i32x4.add(center, reach), 0, 2);
  if (areInView(target, box)) isPlain = isWhole;
  if (!isTracked(target)) return;
  const left = i32x4.extract_lane(box, 0);
  noteBox(target, left, i32x4.extract_lane(box, 1), i32x4.extract_lane(box, 2), i32x4.extract_lane(box, 3));
}

// @inline
function plotPlainly(way: i32, points: usize, end: usize): void {
  const shift = pixelShiftOf(way);
  const stride = widthOf(image) << shift;
  const center = pixelsOf(image) + centerY * stride + (centerX << shift);
  const color = ink;
  for (; points < end; points += POINT_SIZE) {
    const across = load<i32>(points, X) << shift;
    const down = load<i32>(points, Y) * stride;
    putInk(way, center + down + across, color);
    putInk(way, center + down - across, color);
    putInk(way, center - down - across, color);
    putInk(way, center - down + across, color);
  }
}

/** Tests each point. Coordinates here are from the view's corner, so that one unsigned comparison clips each. */
// @inline
function plotClipped(way: i32, points: usize, end: usize): void {
  const shift = pixelShiftOf(way);
  const stride = widthOf(image) << shift;
  const corner = pixelsOf(image) + viewTop(image) * stride + (viewLeft(image) << shift);
  const lastColumn: u32 = viewRight(image) - viewLeft(image);
  const lastRow: u32 = viewBottom(image) - viewTop(image);
  const x = centerX - viewLeft(image);
  const y = centerY - viewTop(image);
  const color = ink;
  for (; points < end; points += POINT_SIZE) {
    const quadrants = load<i32>(points, QUADRANTS);
    const left: u32 = x - load<i32>(points, X);
    const right: u32 = x + load<i32>(points, X);
    const upper: u32 = y + load<i32>(points, Y);
    const lower: u32 = y - load<i32>(points, Y);
    if (upper <= lastRow) {
      if (quadrants & UPPER_RIGHT && right <= lastColumn)
        putInk(way, corner + upper * stride + (right << shift), color);
      if (quadrants & UPPER_LEFT && left <= lastColumn) putInk(way, corner + upper * stride + (left << shift), color);
    }
    if (lower <= lastRow) {
      if (quadrants & LOWER_RIGHT && right <= lastColumn)
        putInk(way, corner + lower * stride + (right << shift), color);
      if (quadrants & LOWER_LEFT && left <= lastColumn) putInk(way, corner + lower * stride + (left << shift), color);
    }
  }
}

// @inline
function plotInWay(way: i32, points: usize, end: usize): void {
  if (isPlain) plotPlainly(way, points, end);
  else plotClipped(way, points, end);
}

export function plotQuadrants(points: usize, end: usize): void {
  const way = prepareInk(image, ink);
  if (way == REPLACING) plotInWay(REPLACING, points, end);
  else if (way == INDEXING) plotInWay(INDEXING, points, end);
  else plotInWay(BLENDING, points, end);
}
