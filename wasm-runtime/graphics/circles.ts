// CIRCLE: settles the centre and the radii, and draws the spokes. ./outlines.ts draws the curve.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { cosF64, sinF64 } from "../numbers/math/circular";
import { modeOf } from "../screen/image";
import { aspectOfMode } from "../screen/mode-facts";
import { destination } from "../screen/pages";
import { canDrawOn, movePen, originX, originY, penX, penY, scaleX, scaleY, STEP, truncate } from "./coordinates";
import { viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";
import { chooseInk } from "./ink";
import { drawLine, SOLID } from "./lines";
import { drawOutline, offsetX, offsetY, TURN } from "./outlines";

// The bits of `given`.
const HAS_COLOR = 1;
const HAS_END = 2;
const HAS_ASPECT = 4;

function drawSpoke(x: i32, y: i32, radiusX: f64, radiusY: f64, angle: f64, ink: u32): void {
  drawLine(destination, x, y, x + offsetX(cosF64(angle), radiusX), y - offsetY(sinF64(angle), radiusY), ink, SOLID);
}

// @inline
function roundAway(value: f64): i32 {
  return truncate(value + copysign(0.5, value));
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
  if (abs(start) > TURN || abs(end) > TURN) return raise(ILLEGAL_FUNCTION_CALL);
  if (form & STEP) {
    x += penX(image);
    y += penY(image);
  }
  movePen(image, <f32>x, <f32>y);

  const column = scaleX<f64>(image, x) + originX(image);
  const row = scaleY<f64>(image, y) + originY(image);
  radius = abs(scaleX<f64>(image, x + radius) + originX(image) - column);
  const radiusX = aspect > 1 ? radius / aspect : radius;
  const radiusY = abs(aspect) < 1 ? radius * (aspect < 0 ? 1 + aspect : aspect) : radius;
  if (column + radiusX + 0.5 < viewLeft(image) || column - radiusX - 0.5 > viewRight(image)) return;
  if (row + radiusY + 0.5 < viewTop(image) || row - radiusY - 0.5 > viewBottom(image)) return;

  const centerX = roundAway(column);
  const centerY = roundAway(row);
  const ink = chooseInk(image, color, given & HAS_COLOR);
  // A negative angle asks for a line from the centre.
  if (start < 0) drawSpoke(centerX, centerY, radiusX, radiusY, -start, ink);
  if (end < 0) drawSpoke(centerX, centerY, radiusX, radiusY, -end, ink);
  drawOutline(image, centerX, centerY, f64x2(radiusX, radiusY), abs(start), abs(end), ink);
}
