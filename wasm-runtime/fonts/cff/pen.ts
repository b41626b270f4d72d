// The pen that a CFF glyph's program draws with. It moves in font units with 16 bits of fraction, and adds scaled
// and hinted points to the outline.
import { setField } from "../fields";
import { scaleBy } from "../fixed";
import { CUBIC, ENDS_CONTOUR, FLAGS, MOST_POINTS, ON_CURVE, pointAt, pointCount, setFlag } from "../outline";
import { setPointCount, setPosition } from "../outline";
import { chooseStems, fitHeight } from "./stems";

let scale = 0;
let penX = 0;
let penY = 0;
let startX = 0;
let startY = 0;
/** The index of the open contour's first point. */
let contourStart = 0;
let hasChosenStems = false;

export function startPen(pixelsPerUnit: i32, x: i32, y: i32): void {
  scale = pixelsPerUnit;
  penX = startX = x;
  penY = startY = y;
  contourStart = pointCount;
  hasChosenStems = false;
}

export function useStems(mask: usize): void {
  chooseStems(mask);
  hasChosenStems = true;
}

function addPoint(dx: i32, dy: i32, flags: i32): void {
  penX += dx;
  penY += dy;
  if (pointCount == MOST_POINTS) return;
  if (!hasChosenStems) useStems(0);
  setPosition(pointAt(pointCount), scaleBy(penX, scale) >> 10, fitHeight(penY) >> 10);
  setField(pointAt(pointCount), FLAGS, flags);
  setPointCount(pointCount + 1);
}

export function closeContour(): void {
  const count = pointCount - contourStart;
  // A last line back to the start says nothing, and under other stems it might miss.
  const isBack = penX == startX && penY == startY && count > 1;
  if (count == 1 || (isBack && load<i32>(pointAt(pointCount - 2), FLAGS) == ON_CURVE)) setPointCount(pointCount - 1);
  if (pointCount > contourStart) setFlag(pointAt(pointCount - 1), ENDS_CONTOUR);
  contourStart = pointCount;
}

export function moveBy(dx: i32, dy: i32): void {
  closeContour();
  addPoint(dx, dy, ON_CURVE);
  startX = penX;
  startY = penY;
}

export function lineBy(dx: i32, dy: i32): void {
  if (pointCount == contourStart) moveBy(0, 0);
  addPoint(dx, dy, ON_CURVE);
}

export function curveBy(dx1: i32, dy1: i32, dx2: i32, dy2: i32, dx3: i32, dy3: i32): void {
  if (pointCount == contourStart) moveBy(0, 0);
  if (pointCount + 3 > MOST_POINTS) return;
  addPoint(dx1, dy1, CUBIC);
  addPoint(dx2, dy2, CUBIC);
  addPoint(dx3, dy3, ON_CURVE);
}
