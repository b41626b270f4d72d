// LINE, and the lines that other statements draw. A line is first cut to the view, and the piece that is left is then
// traced between its rounded ends. So, as in QB64-PE, a cut line can differ by a pixel from the same line uncut.

import { colorMaskOf, pixelAddress, pixelsOf, strideOf, widthOf } from "../images/image";
import { destination } from "../images/pages";
import { ABSOLUTE, canDrawOn, movePen, penX, penY, pixelsOfPoints, round, STEP } from "./coordinates";
import { areInView, roundQuicklyFrom, viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";
import { noteBox, noteLine } from "./dirty-tiles";
import { fillRows } from "./filling";
import { BLENDING, chooseInk, INDEXING, pixelShiftOf, prepareInk, putInk, REPLACING } from "./ink";
import { fillBetween, fillBox } from "./pixels";

export const SOLID: u32 = 0xffff;
const NO_DASHES: u32 = 0xffffffff;
// The shapes, by the position of their word.
const OUTLINE = 1;
const FILLED = 2;

// The results of `enterView`.
let entryX = 0;
let entryY = 0;

/** Whether a coordinate is outside a range, and moving toward it. */
function approaches(value: i32, change: i32, low: i32, high: i32): bool {
  return value < low ? change > 0 : value > high && change < 0;
}

/** The other coordinate, once the first has gone from `start` to `edge`. */
function crossing(start: i32, edge: i32, change: i32, other: i32, otherChange: i32): f64 {
  return <f64>other + abs(<f64>start - <f64>edge) * (<f64>otherChange / abs(<f64>change));
}

/** Finds the first pixel in the view on the way from a point in a direction. */
function enterView(image: usize, x: i32, y: i32, across: i32, down: i32): bool {
  const left = viewLeft(image);
  const top = viewTop(image);
  const right = viewRight(image);
  const bottom = viewBottom(image);
  entryX = min(max(x, left), right);
  entryY = min(max(y, top), bottom);
  if (entryX == x && entryY == y) return true;
  if (approaches(x, across, left, right)) {
    const row = crossing(x, entryX, across, y, down);
    if (row >= top && row <= bottom) {
      entryY = round(<f32>row);
      return true;
    }
  }
  if (!approaches(y, down, top, bottom)) return false;
  const column = crossing(y, entryY, down, x, across);
  entryX = round(<f32>column);
  return column >= left && column <= right;
}

/**
 * Steps a pixel at a time along the line's longer axis. As in QB64-PE the other, slow coordinate adds up in SINGLE,
 * errors and all, so it can stray from the view. The top bit of `dashes` is for the first pixel.
 */
// @inline
function traceInWay(way: i32, image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32, dashes: u32): void {
  const isFlat = abs(x2 - x1) > abs(y2 - y1);
  const run = isFlat ? x2 - x1 : y2 - y1;
  const slope = <f32>(isFlat ? y2 - y1 : x2 - x1) / <f32>abs(run);
  const pixelSize = 1 << pixelShiftOf(way);
  const along = isFlat ? pixelSize : widthOf(image) * pixelSize;
  const across = isFlat ? widthOf(image) * pixelSize : pixelSize;
  const least = isFlat ? viewTop(image) : viewLeft(image);
  const span: u32 = (isFlat ? viewBottom(image) : viewRight(image)) - least;
  const stride = run < 0 ? -along : along;
  let start = pixelsOf(image) + (isFlat ? x1 : y1) * along + least * across;
  let slow = <f32>(isFlat ? y1 : x1);
  const end = start + run * along + stride;
  const isDashed = dashes != NO_DASHES;
  const origin = <f32>least;
  do {
    const place = roundQuicklyFrom(trunc<f32>(slow + <f32>0.5), origin);
    if (<u32>place <= span && (!isDashed || <i32>dashes < 0)) putInk(way, start + place * across, color);
    dashes = rotl(dashes, 1);
    start += stride;
    slow += slope;
  } while (start != end);
}

/** Draws a line whose ends are both in the view. */
function trace(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32, dashes: u32): void {
  if (dashes == NO_DASHES && (x1 == x2 || y1 == y2)) return fillBox(image, x1, y1, x2, y2, color);
  noteLine(image, x1, y1, x2, y2);
  const way = prepareInk(image, color);
  color &= colorMaskOf(image);
  if (dashes != NO_DASHES) traceInWay(way, image, x1, y1, x2, y2, color, dashes);
  else if (way == REPLACING) traceInWay(REPLACING, image, x1, y1, x2, y2, color, NO_DASHES);
  else if (way == INDEXING) traceInWay(INDEXING, image, x1, y1, x2, y2, color, NO_DASHES);
  else traceInWay(BLENDING, image, x1, y1, x2, y2, color, NO_DASHES);
}

// @noinline
function cutAndTrace(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32, dashes: u32): void {
  if (max(x1, x2) < viewLeft(image) || min(x1, x2) > viewRight(image)) return;
  if (max(y1, y2) < viewTop(image) || min(y1, y2) > viewBottom(image)) return;
  if (!enterView(image, x1, y1, x2 - x1, y2 - y1)) return;
  const startX = entryX;
  const startY = entryY;
  if (!enterView(image, x2, y2, startX - x2, startY - y2)) return;
  const skipped = max(abs(startX - x1), abs(startY - y1));
  trace(image, startX, startY, entryX, entryY, color, rotl(dashes, skipped & 15));
}

/** Repeats the 16 bits of LINE's style to fill 32. */
function dashesOf(style: u32): u32 {
  return style * 0x10001;
}

export function drawLine(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32, style: u32): void {
  if (areInView(image, i32x4(x1, y1, x2, y2))) trace(image, x1, y1, x2, y2, color, dashesOf(style));
  else cutAndTrace(image, x1, y1, x2, y2, color, dashesOf(style));
}

/** Draws the outline of a box that lies in the view. As with four lines, each corner is drawn twice. */
// @noinline
function drawSolidBox(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32): void {
  const way = prepareInk(image, color);
  const left = min(x1, x2);
  const top = min(y1, y2);
  const stride = strideOf(image);
  color &= colorMaskOf(image);
  noteBox(image, left, top, max(x1, x2), max(y1, y2));
  // The top and the bottom are two rows of one fill, a box's height apart.
  fillRows(way, pixelAddress(image, left, top), abs(x2 - x1) + 1, 2, abs(y2 - y1) * stride, color);
  fillRows(way, pixelAddress(image, x1, top), 1, abs(y2 - y1) + 1, stride, color);
  fillRows(way, pixelAddress(image, x2, top), 1, abs(y2 - y1) + 1, stride, color);
}

// @noinline
function drawBox(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32, style: u32): void {
  drawLine(image, x1, y1, x2, y1, color, style);
  drawLine(image, x2, y1, x2, y2, color, style);
  drawLine(image, x2, y2, x1, y2, color, style);
  drawLine(image, x1, y2, x1, y1, color, style);
}

export function lineStatement(
  fromX: f32,
  fromY: f32,
  fromForm: i32,
  toX: f32,
  toY: f32,
  toForm: i32,
  color: u32,
  shape: i32,
  style: u32,
  given: i32,
): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  if (fromForm != ABSOLUTE) {
    fromX = fromForm ? penX(image) + fromX : penX(image);
    fromY = fromForm ? penY(image) + fromY : penY(image);
  }
  if (toForm & STEP) {
    toX += fromX;
    toY += fromY;
  }
  movePen(image, toX, toY);
  const corners = pixelsOfPoints(image, f32x4(fromX, fromY, toX, toY));
  const ink = chooseInk(image, color, given);
  if (shape == FILLED) return fillBetween(image, corners, ink);
  const x1 = i32x4.extract_lane(corners, 0);
  const y1 = i32x4.extract_lane(corners, 1);
  const x2 = i32x4.extract_lane(corners, 2);
  const y2 = i32x4.extract_lane(corners, 3);
  style &= SOLID;
  if (!areInView(image, corners)) {
    if (shape == OUTLINE) drawBox(image, x1, y1, x2, y2, ink, style);
    else cutAndTrace(image, x1, y1, x2, y2, ink, dashesOf(style));
  } else if (shape != OUTLINE) {
    trace(image, x1, y1, x2, y2, ink, dashesOf(style));
  } else if (style == SOLID) {
    drawSolidBox(image, x1, y1, x2, y2, ink);
  } else {
    drawBox(image, x1, y1, x2, y2, ink, style);
  }
}
