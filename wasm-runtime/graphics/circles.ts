// CIRCLE: settles the centre and the radii, and draws the spokes. ./outlines.ts draws the curve. Here x and y go
// through each step together, as a pair of f64s.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { modeOf, PEN_X, SCALE_X, SHIFT_X, VIEW_LEFT, VIEW_OFFSET_X, VIEW_RIGHT } from "../images/image";
import { aspectOfMode } from "../images/mode-facts";
import { destination } from "../images/pages";
import { canDrawOn, STEP, truncatePair } from "./coordinates";
import { chooseInk } from "./ink";
import { drawLine, SOLID } from "./lines";
import { directionOf, drawOutline, offsetOf, TURN } from "./outlines";
import { placeQuadrants } from "./quadrants";

// The bits of `given`.
const HAS_COLOR = 1;
const HAS_END = 2;
const HAS_ASPECT = 4;

/** Loads two neighbouring f32 fields, for x and y, as f64s. */
// @inline
function floatPair(field: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(field));
}

/** Loads two neighbouring i32 fields, for x and y, as f64s. */
// @inline
function integerPair(field: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(field));
}

// @inline
function toPixels(image: usize, point: v128): v128 {
  const scaled = f64x2.add(f64x2.mul(point, floatPair(image + SCALE_X)), floatPair(image + SHIFT_X));
  return f64x2.add(scaled, integerPair(image + VIEW_OFFSET_X));
}

// @inline
function radiiOf(radius: f64, aspect: f64): v128 {
  if (aspect > 1) return f64x2(radius / aspect, radius);
  return abs(aspect) < 1 ? f64x2(radius, radius * (aspect < 0 ? 1 + aspect : aspect)) : f64x2.splat(radius);
}

// @inline
function missesView(image: usize, center: v128, radii: v128): bool {
  const half = f64x2.splat(0.5);
  const endsBefore = f64x2.lt(f64x2.add(f64x2.add(center, radii), half), integerPair(image + VIEW_LEFT));
  const startsAfter = f64x2.gt(f64x2.sub(f64x2.sub(center, radii), half), integerPair(image + VIEW_RIGHT));
  return v128.any_true(v128.or(endsBefore, startsAfter));
}

/** Rounds two f64s to the nearest i32s, with halves going away from zero. */
// @inline
function roundAway(pair: v128): v128 {
  return truncatePair(f64x2.add(pair, v128.or(v128.and(pair, f64x2.splat(-0.0)), f64x2.splat(0.5))));
}

/** Draws the line from the centre to an arc's end, which CIRCLE asks for with a negative angle. */
// @noinline
function drawSpoke(center: v128, radii: v128, angle: f64, ink: u32): void {
  if (!(angle < 0)) return;
  const x = i32x4.extract_lane(center, 0);
  const y = i32x4.extract_lane(center, 1);
  const offset = offsetOf(directionOf(-angle), radii);
  drawLine(destination, x, y, x + i32x4.extract_lane(offset, 0), y - i32x4.extract_lane(offset, 1), ink, SOLID);
}

export function circleStatement(
  x: f64,
  y: f64,
  form: i32,
  radius: f64,
  color: u32,
  start: f64,
  end: f64,
  aspect: f64,
  given: i32,
): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  if (!(given & HAS_END)) end = TURN;
  if (!(given & HAS_ASPECT)) aspect = aspectOfMode(modeOf(image));
  const angles = f64x2(start, end);
  const arc = f64x2.abs(angles);
  const isWhole = i64x2.all_true(f64x2.eq(angles, f64x2(0, TURN)));
  if (!isWhole && v128.any_true(f64x2.gt(arc, f64x2.splat(TURN)))) return raise(ILLEGAL_FUNCTION_CALL);
  let point = f64x2(x, y);
  if (form & STEP) point = f64x2.add(point, floatPair(image + PEN_X));
  v128.store64_lane(image, f32x4.demote_f64x2_zero(point), 0, PEN_X);

  const exactCenter = toPixels(image, point);
  const edge = toPixels(image, f64x2.add(point, f64x2.splat(radius)));
  radius = abs(f64x2.extract_lane(f64x2.sub(edge, exactCenter), 0));
  const radii = radiiOf(radius, aspect);
  if (missesView(image, exactCenter, radii)) return;

  const center = roundAway(exactCenter);
  const ink = chooseInk(image, color, given & HAS_COLOR);
  placeQuadrants(image, center, radii, isWhole, ink);
  drawOutline(radius, radii, arc);
  if (isWhole) return;
  drawSpoke(center, radii, start, ink);
  drawSpoke(center, radii, end, ink);
}
