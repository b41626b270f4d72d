// CIRCLE. A unit vector is turned through a quarter, in steps of about a pixel, and each point is mirrored into the
// four quadrants. A point is drawn only once the next is too far from the last one drawn, which keeps the curve thin.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { cosF64, sinF64 } from "../numbers/math/circular";
import { modeOf } from "../screen/image";
import { aspectOfMode } from "../screen/mode-facts";
import { destination } from "../screen/pages";
import { canDrawOn, movePen, originX, originY, penX, penY, scaleX, scaleY, STEP, truncate } from "./coordinates";
import { viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";
import { drawLine, SOLID } from "./lines";
import { chooseInk, plot } from "./pixels";

const TURN = 2 * Math.PI;
// The bits of `given`.
const HAS_COLOR = 1;
const HAS_END = 2;
const HAS_ASPECT = 4;

// The figure being drawn.
let centerX = 0;
let centerY = 0;
let radiusX: f64 = 0;
let radiusY: f64 = 0;
let ink: u32 = 0;
let arcStart: f64 = 0;
let arcEnd: f64 = 0;

function isOnArc(angle: f64): bool {
  return arcStart <= arcEnd ? angle >= arcStart && angle <= arcEnd : angle >= arcStart || angle <= arcEnd;
}

function offsetX(cosine: f64): i32 {
  return truncate(cosine * radiusX + 0.5);
}

function offsetY(sine: f64): i32 {
  return truncate(sine * radiusY - 0.5);
}

/** The angles are those of the point's images on the right (top, bottom) and on the left. */
function plotMirrored(x: i32, y: i32, rightAngles: v128, leftAngles: v128): void {
  if (isOnArc(f64x2.extract_lane(rightAngles, 0))) plot(destination, centerX + x, centerY + y, ink);
  if (isOnArc(f64x2.extract_lane(leftAngles, 0))) plot(destination, centerX - x, centerY + y, ink);
  if (isOnArc(f64x2.extract_lane(leftAngles, 1))) plot(destination, centerX - x, centerY - y, ink);
  if (isOnArc(f64x2.extract_lane(rightAngles, 1))) plot(destination, centerX + x, centerY - y, ink);
}

function traceArc(radius: f64): void {
  const steps = truncate((TURN * radius) / 4 + 0.5);
  const step = steps > 0 ? Math.PI / 2 / steps : 0;
  const stepSine = sinF64(step);
  const stepCosine = cosF64(step);
  let rightAngles = f64x2(0, TURN);
  let leftAngles = f64x2(Math.PI, Math.PI);
  let cosine: f64 = 1;
  let sine: f64 = 0;
  let drawnX = offsetX(cosine);
  let drawnY = offsetY(sine);
  let heldX = drawnX;
  let heldY = drawnY;
  plotMirrored(heldX, heldY, rightAngles, leftAngles);
  for (let i = 0; i < steps; i++) {
    const turned = cosine * stepCosine + sine * stepSine;
    sine = sine * stepCosine - cosine * stepSine;
    cosine = turned;
    rightAngles = f64x2.add(rightAngles, f64x2(step, -step));
    leftAngles = f64x2.sub(leftAngles, f64x2(step, -step));
    const x = offsetX(cosine);
    const y = offsetY(sine);
    if (abs(x - drawnX) > 1 || abs(y - drawnY) > 1) {
      plotMirrored(heldX, heldY, rightAngles, leftAngles);
      drawnX = heldX;
      drawnY = heldY;
    }
    heldX = x;
    heldY = y;
  }
  plotMirrored(heldX, heldY, rightAngles, leftAngles);
}

/** A negative angle asks for a line from the centre. */
function drawSpoke(angle: f64): void {
  if (!(angle < 0)) return;
  const x = centerX + offsetX(cosF64(-angle));
  drawLine(destination, centerX, centerY, x, centerY - offsetY(sinF64(-angle)), ink, SOLID);
}

function roundAway(value: f64): i32 {
  return truncate(value < 0 ? value - 0.5 : value + 0.5);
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
  arcStart = abs(start);
  arcEnd = abs(end);
  if (arcStart > TURN || arcEnd > TURN) return raise(ILLEGAL_FUNCTION_CALL);
  if (form & STEP) {
    x += penX(image);
    y += penY(image);
  }
  movePen(image, <f32>x, <f32>y);

  const column = scaleX<f64>(image, x) + originX(image);
  const row = scaleY<f64>(image, y) + originY(image);
  radius = abs(scaleX<f64>(image, x + radius) + originX(image) - column);
  radiusX = aspect > 1 ? radius / aspect : radius;
  radiusY = abs(aspect) < 1 ? radius * (aspect < 0 ? 1 + aspect : aspect) : radius;
  if (column + radiusX + 0.5 < viewLeft(image) || column - radiusX - 0.5 > viewRight(image)) return;
  if (row + radiusY + 0.5 < viewTop(image) || row - radiusY - 0.5 > viewBottom(image)) return;

  centerX = roundAway(column);
  centerY = roundAway(row);
  ink = chooseInk(image, color, given & HAS_COLOR);
  drawSpoke(start);
  traceArc(radius);
  drawSpoke(end);
}
