// The curve of a circle, an ellipse or an arc. A unit vector is turned through a quarter, in steps of about a pixel,
// and each point is mirrored into the four quadrants. A point is drawn only once the next is too far from the last one
// drawn, which keeps the curve thin.
//
// Programs draw the same few sizes over and over, so a quarter's points are listed, and the lists are cached:
//
//   point  | x: i32 | y: i32 | a bit for each quadrant in which it is on the arc: i32 |
//   entry  | the two radii: f64s | the arc's two angles: f64s | the list's address | its end, or 0 if it is not whole |
import { allocateZeros, reserve } from "../memory/heap";
import { cosF64, sinF64 } from "../numbers/math/circular";
import { colorMaskOf, pixelsOf, widthOf } from "../screen/image";
import { truncate, viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";
import { noteAnyChange, noteBox } from "./dirty-tiles";
import { BLENDING, INDEXING, pixelShiftOf, prepareInk, putInk, REPLACING } from "./ink";

export const TURN = 2 * Math.PI;

const X = 0;
const Y = 4;
const QUADRANTS = 8;
const POINT_SIZE = 12;
const UPPER_RIGHT = 1;
const LOWER_RIGHT = 2;
const UPPER_LEFT = 4;
const LOWER_LEFT = 8;
const ALL_QUADRANTS = 15;

const RADII = 0;
const ARC = 16;
const POINTS = 32;
const POINTS_END = 36;
const ENTRY_SIZE = 48;
const ENTRY_BITS = 10;
/** A longer list is drawn in parts, and is not kept. */
const MOST_POINTS = 512;

/** A figure within this distance has no coordinate that overflows, or strays by a rounding error. */
const FARTHEST = 1e6;

let cache: usize = 0;

// The figure being drawn.
let image: usize = 0;
let centerX = 0;
let centerY = 0;
let ink: u32 = 0;
/** It is a whole circle or ellipse, and lies in the view. */
let isPlain = false;

/** How far right of the centre a point is. */
// @inline
export function offsetX(cosine: f64, radius: f64): i32 {
  return truncate(cosine * radius + 0.5);
}

/** How far below the centre a point is. */
// @inline
export function offsetY(sine: f64, radius: f64): i32 {
  return truncate(sine * radius - 0.5);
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

/** Coordinates here are from the view's corner, so that one comparison clips each. */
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

function plotPoints(points: usize, end: usize): void {
  const way = prepareInk(image, ink);
  if (way == REPLACING) plotInWay(REPLACING, points, end);
  else if (way == INDEXING) plotInWay(INDEXING, points, end);
  else plotInWay(BLENDING, points, end);
}

/** A bit for each of the two angles that lies on the arc. */
// @inline
function anglesOnArc(angles: v128, start: f64, end: f64): i32 {
  const hasStarted = f64x2.ge(angles, f64x2.splat(start));
  const hasNotEnded = f64x2.le(angles, f64x2.splat(end));
  return i64x2.bitmask(start <= end ? v128.and(hasStarted, hasNotEnded) : v128.or(hasStarted, hasNotEnded));
}

/** `right` holds the angles of a point's upper and lower images on the right, and `left` those on the left. */
// @inline
function quadrantsOnArc(right: v128, left: v128, start: f64, end: f64): i32 {
  return anglesOnArc(right, start, end) | (anglesOnArc(left, start, end) << 2);
}

// @inline
function storePoint(point: usize, x: i32, y: i32, quadrants: i32): void {
  store<i32>(point, x, X);
  store<i32>(point, y, Y);
  store<i32>(point, quadrants, QUADRANTS);
}

/** Lists the points in the entry, and draws them. */
// @noinline
function trace(entry: usize, radiusX: f64, radiusY: f64, start: f64, end: f64): void {
  const steps = truncate((TURN * max(radiusX, radiusY)) / 4 + 0.5);
  const step = steps > 0 ? Math.PI / 2 / steps : 0;
  const stepSine = sinF64(step);
  const stepCosine = cosF64(step);
  const room = min(max(steps, 0), MOST_POINTS) + 2;
  const points = reserve(load<usize>(entry, POINTS), 0, room * POINT_SIZE);
  const lastPoint = points + MOST_POINTS * POINT_SIZE;
  const isArc = start != 0 || end != TURN;
  let right = f64x2(0, TURN);
  let left = f64x2(Math.PI, Math.PI);
  let cosine: f64 = 1;
  let sine: f64 = 0;
  let drawnX = offsetX(cosine, radiusX);
  let drawnY = offsetY(sine, radiusY);
  let heldX = drawnX;
  let heldY = drawnY;
  let quadrants = isArc ? quadrantsOnArc(right, left, start, end) : ALL_QUADRANTS;
  let next = points + POINT_SIZE;
  storePoint(points, heldX, heldY, quadrants);
  let isWhole = true;
  for (let i = 0; i < steps; isWhole = false, next = points) {
    for (; i < steps && next < lastPoint; i++) {
      const turned = cosine * stepCosine + sine * stepSine;
      sine = sine * stepCosine - cosine * stepSine;
      cosine = turned;
      if (isArc) {
        right = f64x2.add(right, f64x2(step, -step));
        left = f64x2.sub(left, f64x2(step, -step));
        quadrants = quadrantsOnArc(right, left, start, end);
      }
      const x = offsetX(cosine, radiusX);
      const y = offsetY(sine, radiusY);
      // Whether the held point is kept cannot be predicted, so it is stored either way.
      storePoint(next, heldX, heldY, quadrants);
      const isTooFar = (<u32>(x - drawnX + 1) > 2 ? 1 : 0) | (<u32>(y - drawnY + 1) > 2 ? 1 : 0);
      next += isTooFar * POINT_SIZE;
      drawnX = select(heldX, drawnX, isTooFar);
      drawnY = select(heldY, drawnY, isTooFar);
      heldX = x;
      heldY = y;
    }
    if (i == steps) break;
    plotPoints(points, next);
  }
  storePoint(next, heldX, heldY, quadrants);
  plotPoints(points, next + POINT_SIZE);
  store<usize>(entry, points, POINTS);
  store<usize>(entry, isWhole ? next + POINT_SIZE : 0, POINTS_END);
}

// @inline
function entryFor(radiusX: f64, radiusY: f64, start: f64, end: f64): usize {
  if (!cache) cache = allocateZeros(ENTRY_SIZE << ENTRY_BITS);
  const bits = reinterpret<u64>(radiusX + radiusY * 1.375 + start * 17 + end);
  return cache + <usize>(((bits ^ (bits >> 32)) * 0x9e3779b97f4a7c15) >> (64 - ENTRY_BITS)) * ENTRY_SIZE;
}

/** The arc runs anticlockwise from `start` to `end`, which lie from 0 to a whole turn. */
// @inline
export function drawOutline(target: usize, x: i32, y: i32, radii: v128, start: f64, end: f64, color: u32): void {
  image = target;
  centerX = x;
  centerY = y;
  ink = color & colorMaskOf(target);
  const radiusX = f64x2.extract_lane(radii, 0);
  const radiusY = f64x2.extract_lane(radii, 1);
  isPlain = false;
  if (radiusX + radiusY + abs(<f64>x) + abs(<f64>y) < FARTHEST) {
    const across = <i32>radiusX + 1;
    const down = <i32>radiusY + 1;
    const fitsAcross = x - across >= viewLeft(target) && x + across <= viewRight(target);
    isPlain = fitsAcross && y - down >= viewTop(target) && y + down <= viewBottom(target) && start == 0 && end == TURN;
    noteBox(target, x - across, y - down, x + across, y + down);
  } else {
    noteAnyChange(target);
  }

  const entry = entryFor(radiusX, radiusY, start, end);
  const arc = f64x2(start, end);
  const differs = v128.or(v128.xor(radii, v128.load(entry, RADII)), v128.xor(arc, v128.load(entry, ARC)));
  if (!v128.any_true(differs) && load<usize>(entry, POINTS_END))
    return plotPoints(load<usize>(entry, POINTS), load<usize>(entry, POINTS_END));
  v128.store(entry, radii, RADII);
  v128.store(entry, arc, ARC);
  trace(entry, radiusX, radiusY, start, end);
}
