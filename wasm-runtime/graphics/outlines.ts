// The curve of a circle, an ellipse or an arc. A unit vector is turned through a quarter, in steps of about a pixel,
// and each point is mirrored into the four quadrants. A point is drawn only once the next is too far from the last one
// drawn, which keeps the curve thin.
//
// Programs draw the same few sizes over and over, so a quarter's points are listed, and the lists are cached:
//
//   entry  | the two radii: f64s | the arc's two angles: f64s | the list's address | its end, or 0 if it is not kept |
import { allocateZeros, capacityOf, reserve } from "../memory/heap";
import { cosF64, sinF64 } from "../numbers/math/circular";
import { truncatePair } from "./coordinates";
import { ALL_QUADRANTS, plotQuadrants, POINT_SIZE, storePoint } from "./quadrants";

export const TURN = 2 * Math.PI;

const RADII = 0;
const ARC = 16;
const POINTS = 32;
const POINTS_END = 36;
const ENTRY_SIZE = 48;
const ENTRY_BITS = 10;
/** A list of more points than this is drawn in parts, and is not kept. */
const MOST_POINTS = 512;

let entries: usize = 0;
/** For each number of steps up to MOST_POINTS, the cosine and the sine of one step: f64s, or zeros until needed. */
let rotations: usize = 0;

/** How far right of the centre and how far below it a direction leads, in the first two lanes. */
// @inline
export function offsetOf(direction: v128, radii: v128): v128 {
  return truncatePair(f64x2.add(f64x2.mul(direction, radii), f64x2(0.5, -0.5)));
}

export function directionOf(angle: f64): v128 {
  return f64x2(cosF64(angle), sinF64(angle));
}

// @inline
function rotationOf(steps: i32): v128 {
  if (steps > MOST_POINTS) return directionOf(Math.PI / 2 / steps);
  const kept = rotations + (steps << 4);
  if (!v128.any_true(v128.load(kept))) v128.store(kept, directionOf(Math.PI / 2 / steps));
  return v128.load(kept);
}

/** A bit for each of the two angles that lies on the arc. */
// @inline
function anglesOnArc(angles: v128, start: f64, end: f64): i32 {
  const hasStarted = f64x2.ge(angles, f64x2.splat(start));
  const hasNotEnded = f64x2.le(angles, f64x2.splat(end));
  return i64x2.bitmask(start <= end ? v128.and(hasStarted, hasNotEnded) : v128.or(hasStarted, hasNotEnded));
}

/**
 * A bit for each of a point's four mirror images that lies on the arc. `right` and `left` each hold the angles of an
 * upper and a lower one.
 */
// @inline
function quadrantsOnArc(right: v128, left: v128, start: f64, end: f64): i32 {
  return anglesOnArc(right, start, end) | (anglesOnArc(left, start, end) << 2);
}

/** Lists the points of an entry's curve in that entry, and draws them. */
// @inline
function traceInSteps(isArc: bool, entry: usize, steps: i32): void {
  const radii = v128.load(entry, RADII);
  const start = load<f64>(entry, ARC);
  const end = load<f64>(entry, ARC + 8);
  const rotation = steps ? rotationOf(steps) : f64x2(1, 0);
  const cosines = f64x2.splat(f64x2.extract_lane(rotation, 0));
  const sines = f64x2(f64x2.extract_lane(rotation, 1), -f64x2.extract_lane(rotation, 1));
  const step = isArc ? f64x2.mul(f64x2.splat(Math.PI / 2 / steps), f64x2(1, -1)) : f64x2.splat(0);
  const points = load<usize>(entry, POINTS);
  let right = f64x2(0, TURN);
  let left = f64x2(Math.PI, Math.PI);
  let quadrants = isArc ? quadrantsOnArc(right, left, start, end) : ALL_QUADRANTS;
  let direction = f64x2(1, 0);
  let drawn = offsetOf(direction, radii);
  let held = drawn;
  let next = points + POINT_SIZE;
  let isWhole = true;
  storePoint(points, held, quadrants);
  while (true) {
    // A step adds one point at most, so this many cannot overfill the list.
    const batch = min(steps, MOST_POINTS - <i32>(next - points) / POINT_SIZE);
    for (let i = 0; i < batch; i++) {
      const swapped = v128.shuffle<f64>(direction, direction, 1, 0);
      direction = f64x2.add(f64x2.mul(direction, cosines), f64x2.mul(swapped, sines));
      if (isArc) {
        right = f64x2.add(right, step);
        left = f64x2.sub(left, step);
        quadrants = quadrantsOnArc(right, left, start, end);
      }
      const offset = offsetOf(direction, radii);
      // Whether the held point is kept cannot be predicted, so there is no branch on it.
      const farAxes = i32x4.gt_s(i32x4.abs(i32x4.sub(offset, drawn)), i32x4.splat(1));
      const isTooFar = v128.or(farAxes, v128.shuffle<i32>(farAxes, farAxes, 1, 0, 3, 2));
      storePoint(next, held, quadrants);
      next += i32x4.extract_lane(isTooFar, 0) & POINT_SIZE;
      drawn = v128.bitselect(held, drawn, isTooFar);
      held = offset;
    }
    steps -= batch;
    if (!steps) break;
    if (next < points + MOST_POINTS * POINT_SIZE) continue;
    plotQuadrants(points, next);
    next = points;
    isWhole = false;
  }
  storePoint(next, held, quadrants);
  store<usize>(entry, isWhole ? next + POINT_SIZE : 0, POINTS_END);
  plotQuadrants(points, next + POINT_SIZE);
}

// @noinline
function trace(entry: usize, radius: f64): void {
  const steps = max(i32x4.extract_lane(truncatePair(f64x2.splat((TURN * radius) / 4 + 0.5)), 0), 0);
  const room: usize = (min(steps, MOST_POINTS) + 2) * POINT_SIZE;
  const points = load<usize>(entry, POINTS);
  if (!points || capacityOf(points) < room) store<usize>(entry, reserve(points, 0, room), POINTS);
  if (load<f64>(entry, ARC) == 0 && load<f64>(entry, ARC + 8) == TURN) traceInSteps(false, entry, steps);
  else traceInSteps(true, entry, steps);
}

// @noinline
function openCache(): void {
  entries = allocateZeros(ENTRY_SIZE << ENTRY_BITS);
  rotations = allocateZeros((MOST_POINTS + 1) << 4);
}

// @inline
function entryFor(radii: v128, arc: v128): usize {
  if (!entries) openCache();
  const sums = f64x2.add(radii, arc);
  const bits = i64x2.extract_lane(sums, 0) + rotl(i64x2.extract_lane(sums, 1), 29);
  return entries + <usize>((<u64>(bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15) >> (64 - ENTRY_BITS)) * ENTRY_SIZE;
}

/**
 * Draws round the centre that `placeQuadrants` was given. `radius` is the greater of the radii. The arc runs
 * anticlockwise between two angles from 0 to a whole turn.
 */
// @inline
export function drawOutline(radius: f64, radii: v128, arc: v128): void {
  const entry = entryFor(radii, arc);
  if (!v128.any_true(v128.or(v128.xor(radii, v128.load(entry, RADII)), v128.xor(arc, v128.load(entry, ARC))))) {
    const end = load<usize>(entry, POINTS_END);
    if (end) return plotQuadrants(load<usize>(entry, POINTS), end);
  }
  v128.store(entry, radii, RADII);
  v128.store(entry, arc, ARC);
  trace(entry, radius);
}
