// LINE, and the lines that other statements draw. A line is first cut to the view, and the piece that is left is then
// traced between its rounded ends. So, as in QB64-PE, a cut line can differ by a pixel from the same line uncut.

import { roundSmall } from "../numbers/rounding";
import { colorMaskOf, isTrueColor, pixelsOf, widthOf } from "../screen/image";
import { destination } from "../screen/pages";
import { canDrawOn, isInView, movePen, penPixelX, penPixelY, round, viewBottom, viewLeft } from "./coordinates";
import { viewRight, viewTop } from "./coordinates";
import { chooseInk, fillBox, plot, replacesPixels } from "./pixels";

export const SOLID: u32 = 0xffff;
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
  if (isInView(image, x, y)) return true;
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

/** The usual case of `trace`, with no dashes and no blending. Only the slow coordinate can stray from the view. */
function traceSolid<Pixel>(image: usize, isFlat: bool, fast: i32, run: i32, slow: f32, slope: f32, color: u32): void {
  const pixelSize = <i32>sizeof<Pixel>();
  const rowSize = widthOf(image) * pixelSize;
  const along = isFlat ? pixelSize : rowSize;
  const across = isFlat ? rowSize : pixelSize;
  const least = isFlat ? viewTop(image) : viewLeft(image);
  const span: u32 = (isFlat ? viewBottom(image) : viewRight(image)) - least;
  const stride = run < 0 ? -along : along;
  let start = pixelsOf(image) + fast * along;
  for (let left = abs(run); left >= 0; left--) {
    const rounded = <i32>roundSmall(trunc<f32>(slow + <f32>0.5));
    if (<u32>(rounded - least) <= span) store<Pixel>(start + rounded * across, color);
    start += stride;
    slow += slope;
  }
}

/** The top bit of `dashes` is for the first pixel. The slow coordinate adds up in SINGLE, errors and all. */
function trace(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32, dashes: u32): void {
  const isFlat = abs(x2 - x1) > abs(y2 - y1);
  const run = isFlat ? x2 - x1 : y2 - y1;
  const direction = run < 0 ? -1 : 1;
  const slope = <f32>(isFlat ? y2 - y1 : x2 - x1) / <f32>abs(run);
  let fast = isFlat ? x1 : y1;
  let slow = <f32>(isFlat ? y1 : x1);
  if (dashes == u32.MAX_VALUE && replacesPixels(image, color)) {
    if (isTrueColor(image)) traceSolid<u32>(image, isFlat, fast, run, slow, slope, color);
    else traceSolid<u8>(image, isFlat, fast, run, slow, slope, color & colorMaskOf(image));
    return;
  }
  for (let left = abs(run); left >= 0; left--) {
    const rounded = <i32>(slow + <f32>0.5);
    if (<i32>dashes < 0) inline.always(plot(image, isFlat ? fast : rounded, isFlat ? rounded : fast, color));
    dashes = rotl(dashes, 1);
    fast += direction;
    slow += slope;
  }
}

export function drawLine(image: usize, x1: i32, y1: i32, x2: i32, y2: i32, color: u32, style: u32): void {
  if (max(x1, x2) < viewLeft(image) || min(x1, x2) > viewRight(image)) return;
  if (max(y1, y2) < viewTop(image) || min(y1, y2) > viewBottom(image)) return;
  if (!enterView(image, x1, y1, x2 - x1, y2 - y1)) return;
  const startX = entryX;
  const startY = entryY;
  if (!enterView(image, x2, y2, startX - x2, startY - y2)) return;
  if (style == SOLID && startY == entryY) return fillBox(image, startX, startY, entryX, entryY, color);
  const skipped = max(abs(startX - x1), abs(startY - y1));
  trace(image, startX, startY, entryX, entryY, color, rotl(style * 0x10001, skipped & 15));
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
  if (fromForm) movePen(image, fromX, fromY, fromForm);
  const x1 = penPixelX(image);
  const y1 = penPixelY(image);
  movePen(image, toX, toY, toForm);
  const x2 = penPixelX(image);
  const y2 = penPixelY(image);
  const ink = chooseInk(image, color, given);
  style &= SOLID;
  if (shape == FILLED) return fillBox(image, x1, y1, x2, y2, ink);
  if (shape != OUTLINE) return drawLine(image, x1, y1, x2, y2, ink, style);
  drawLine(image, x1, y1, x2, y1, ink, style);
  drawLine(image, x2, y1, x2, y2, ink, style);
  drawLine(image, x2, y2, x1, y2, ink, style);
  drawLine(image, x1, y2, x1, y1, ink, style);
}
