// The interpreter's geometry: its vectors, measuring along them, moving points, and rounding.
// Vectors have 14 bits of fraction.
import { addTo, field } from "../fields";
import { PIXEL, scaleBy, shiftRounded } from "../fixed";
import { copyPosition, CURRENT, ORIGINAL, setFlag, setPosition, TOUCHED_X, TOUCHED_Y, UNSCALED, X } from "../outline";
import { Y } from "../outline";
import { DUAL_PROJECTION, FREEDOM, get, INTERPOLATED, IS_VERTICAL_ONLY, isTwilight, POINT_SCALE } from "./state";
import { PROJECTION, ROUND_PERIOD, ROUND_PHASE, ROUND_THRESHOLD, setRounding, state, TRAVEL, UNIT, ZP0 } from "./state";
import { ZP1 } from "./state";

/** Vectors closer than this to a right angle would send points far away. */
const LEAST_COSINE = UNIT / 16;

function updateTravel(): void {
  const x = get(FREEDOM + X);
  const y = get(FREEDOM + Y);
  const cosine = (x * get(PROJECTION + X) + y * get(PROJECTION + Y) + UNIT / 2) >> 14;
  if (cosine >= UNIT - 2) setPosition(state + TRAVEL, 4 * x, 4 * y);
  else if (abs(cosine) < LEAST_COSINE) setPosition(state + TRAVEL, 0, 0);
  else setPosition(state + TRAVEL, (x << 16) / cosine, (y << 16) / cosine);
}

/** Points a vector in a direction, given at any length but zero. The dual projection follows the projection. */
export function aim(vector: i32, x: i32, y: i32): void {
  if (!x && !y) return;
  const length = sqrt(<f64>x * x + <f64>y * y) / 65536;
  setPosition(state + vector, <i32>nearest(x / length) / 4, <i32>nearest(y / length) / 4);
  if (vector == PROJECTION) copyPosition(state + DUAL_PROJECTION, state + PROJECTION);
  updateTravel();
}

/** Points a vector along the line between two positions, or across it. */
export function aimByLine(vector: i32, to: usize, from: usize, across: bool): void {
  const x = field(to, X) - field(from, X);
  const y = field(to, Y) - field(from, Y);
  if (!x && !y) aim(vector, 1, 0);
  else if (across) aim(vector, -y, x);
  else aim(vector, x, y);
}

export function freeAlongProjection(): void {
  copyPosition(state + FREEDOM, state + PROJECTION);
  updateTravel();
}

function along(vector: i32, x: i32, y: i32): i32 {
  return shiftRounded(<i64>x * get(vector + X) + <i64>y * get(vector + Y), 14);
}

export function coordinate(vector: i32, position: usize): i32 {
  return along(vector, field(position, X), field(position, Y));
}

export function distance(vector: i32, to: usize, from: usize): i32 {
  return along(vector, field(to, X) - field(from, X), field(to, Y) - field(from, Y));
}

export function currentDistance(to: usize, from: usize): i32 {
  return distance(PROJECTION, to + CURRENT, from + CURRENT);
}

/**
 * The distance between points of ZP0 and ZP1 before hinting. Font units are more exact, but twilight points have none.
 */
export function designedDistance(to: usize, from: usize): i32 {
  if (isTwilight(ZP0) || isTwilight(ZP1)) return distance(DUAL_PROJECTION, to + ORIGINAL, from + ORIGINAL);
  return scaleBy(distance(DUAL_PROJECTION, to + UNSCALED, from + UNSCALED), get(POINT_SCALE));
}

/** One axis of a length laid along the freedom vector. */
export function freedomPart(length: i32, axis: i32): i32 {
  return shiftRounded(<i64>length * get(FREEDOM + axis), 14);
}

/** One axis of the move that changes a point's projection by `length`. */
export function travelPart(length: i32, axis: i32): i32 {
  return scaleBy(length, get(TRAVEL + axis));
}

/** What a font does after interpolating both axes is meant for black and white pixels, and would dent a smooth glyph. */
export function isSettled(): bool {
  return get(IS_VERTICAL_ONLY) != 0 && get(INTERPOLATED) == (TOUCHED_X | TOUCHED_Y);
}

export function shift(point: usize, dx: i32, dy: i32, touches: bool): void {
  if (!get(IS_VERTICAL_ONLY)) addTo(point, X, dx);
  if (!isSettled()) addTo(point, Y, dy);
  if (touches && get(FREEDOM + X)) setFlag(point, TOUCHED_X);
  if (touches && get(FREEDOM + Y)) setFlag(point, TOUCHED_Y);
}

export function move(point: usize, length: i32): void {
  shift(point, travelPart(length, X), travelPart(length, Y), true);
}

/** Every rounding mode is a period, a phase and a threshold. A distance keeps its sign. */
export function round(length: i32): i32 {
  const period = get(ROUND_PERIOD);
  const phase = get(ROUND_PHASE);
  const raised = abs(length) + get(ROUND_THRESHOLD) - phase;
  const size = raised < 0 ? phase : raised - (raised % period) + phase;
  return length < 0 ? -size : size;
}

/** SROUND and S45ROUND. The grid is a fraction of a pixel, with 14 bits. */
export function setSuperRounding(grid: i32, selector: i32): void {
  const periodBits = (selector >> 6) & 3;
  const period = periodBits == 0 ? grid / 2 : periodBits == 2 ? grid * 2 : grid;
  const phase = (period * ((selector >> 4) & 3)) / 4;
  const threshold = selector & 15 ? (((selector & 15) - 4) * period) / 8 : period - 1;
  const toPixels = 14 - ctz(PIXEL);
  setRounding(period >> toPixels, phase >> toPixels, threshold >> toPixels);
}
