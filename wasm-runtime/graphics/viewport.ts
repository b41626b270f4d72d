// VIEW, WINDOW and PMAP.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { heightOf, MAPPING, NO_MAPPING, resetDrawSettings, SCALE_X, SCALE_Y, SHIFT_X, SHIFT_Y } from "../images/image";
import { VIEW_BOTTOM, VIEW_LEFT, VIEW_MAPPING, VIEW_OFFSET_X, VIEW_OFFSET_Y, VIEW_RIGHT } from "../images/image";
import { VIEW_TOP, widthOf, WINDOW_BOTTOM, WINDOW_LEFT, WINDOW_MAPPING, WINDOW_RIGHT } from "../images/image";
import { WINDOW_TOP } from "../images/image";
import { destination } from "../images/pages";
import { canDrawOn, movePen, originX, originY, penX, penY, pixelX, pixelY, round, scaleX, scaleY } from "./coordinates";
import { unscaleX, unscaleY, viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";
import { fillBox } from "./pixels";

// The bits of `given`.
const HAS_FILL = 1;
const HAS_BORDER = 2;

function setViewBox(image: usize, left: i32, top: i32, right: i32, bottom: i32): void {
  store<i32>(image, left, VIEW_LEFT);
  store<i32>(image, top, VIEW_TOP);
  store<i32>(image, right, VIEW_RIGHT);
  store<i32>(image, bottom, VIEW_BOTTOM);
}

function startView(image: usize, x: i32, y: i32, mapping: i32): void {
  setViewBox(image, 0, 0, widthOf(image) - 1, heightOf(image) - 1);
  store<i32>(image, x, VIEW_OFFSET_X);
  store<i32>(image, y, VIEW_OFFSET_Y);
  if (load<i32>(image, MAPPING) != WINDOW_MAPPING) store<i32>(image, mapping, MAPPING);
  resetDrawSettings(image);
}

export function resetView(): void {
  startView(destination, 0, 0, NO_MAPPING);
}

function drawFrame(image: usize, left: i32, top: i32, right: i32, bottom: i32, color: u32): void {
  fillBox(image, left, top, right - 1, top, color);
  fillBox(image, left, bottom, right - 1, bottom, color);
  fillBox(image, left, top, left, bottom - 1, color);
  fillBox(image, right, top, right, bottom, color);
}

function fillWindow(image: usize, color: u32): void {
  const left = pixelX<f32>(image, load<f32>(image, WINDOW_LEFT));
  const top = pixelY<f32>(image, load<f32>(image, WINDOW_TOP));
  const right = pixelX<f32>(image, load<f32>(image, WINDOW_RIGHT));
  fillBox(image, left, top, right, pixelY<f32>(image, load<f32>(image, WINDOW_BOTTOM)), color);
}

function chooseView(moves: bool, x1: i32, y1: i32, x2: i32, y2: i32, fill: u32, border: u32, given: i32): void {
  const image = destination;
  const left = min(x1, x2);
  const top = min(y1, y2);
  const right = max(x1, x2);
  const bottom = max(y1, y2);
  if (left < 0 || top < 0 || right >= widthOf(image) || bottom >= heightOf(image)) return raise(ILLEGAL_FUNCTION_CALL);
  if (given && !canDrawOn(image)) return;
  startView(image, moves ? left : 0, moves ? top : 0, VIEW_MAPPING);
  if (given & HAS_BORDER) drawFrame(image, left - 1, top - 1, right + 1, bottom + 1, border);
  setViewBox(image, left, top, right, bottom);
  if (given & HAS_FILL) fillWindow(image, fill);
}

export function setView(x1: i32, y1: i32, x2: i32, y2: i32, fill: u32, border: u32, given: i32): void {
  chooseView(true, x1, y1, x2, y2, fill, border, given);
}

export function setViewScreen(x1: i32, y1: i32, x2: i32, y2: i32, fill: u32, border: u32, given: i32): void {
  chooseView(false, x1, y1, x2, y2, fill, border, given);
}

/** Maps a rectangle of the program's onto the view, or onto the whole image. The graphics cursor keeps its pixel. */
function mapWindow(image: usize, left: f32, top: f32, right: f32, bottom: f32, ontoView: bool): void {
  const x = scaleX<f32>(image, penX(image));
  const y = scaleY<f32>(image, penY(image));
  const across = <f32>(ontoView ? viewRight(image) - viewLeft(image) : widthOf(image) - 1) / (right - left);
  const down = <f32>(ontoView ? viewBottom(image) - viewTop(image) : heightOf(image) - 1) / (bottom - top);
  // An image one pixel wide has nothing to scale.
  store<f32>(image, isNaN(across) ? 1 : across, SCALE_X);
  store<f32>(image, isNaN(down) ? 1 : down, SCALE_Y);
  const firstColumn = ontoView ? viewLeft(image) - originX(image) : 0;
  const firstRow = ontoView ? viewTop(image) - originY(image) : 0;
  store<f32>(image, <f32>firstColumn - left * load<f32>(image, SCALE_X), SHIFT_X);
  store<f32>(image, <f32>firstRow - top * load<f32>(image, SCALE_Y), SHIFT_Y);
  store<f32>(image, left, WINDOW_LEFT);
  store<f32>(image, top, WINDOW_TOP);
  store<f32>(image, right, WINDOW_RIGHT);
  store<f32>(image, bottom, WINDOW_BOTTOM);
  store<i32>(image, WINDOW_MAPPING, MAPPING);
  movePen(image, unscaleX<f32>(image, x), unscaleY<f32>(image, y));
}

export function resetWindow(): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  const right = widthOf(image) - 1;
  const bottom = heightOf(image) - 1;
  mapWindow(image, 0, 0, <f32>right, <f32>bottom, false);
  const seesAll = viewRight(image) - viewLeft(image) == right && viewBottom(image) - viewTop(image) == bottom;
  store<i32>(image, seesAll ? NO_MAPPING : VIEW_MAPPING, MAPPING);
}

function isWindow(x1: f32, y1: f32, x2: f32, y2: f32): bool {
  if (x1 != x2 && y1 != y2) return canDrawOn(destination);
  raise(ILLEGAL_FUNCTION_CALL);
  return false;
}

/** WINDOW, in which y grows upward. After VIEW SCREEN it spans the whole image. */
export function setWindow(x1: f32, y1: f32, x2: f32, y2: f32): void {
  const image = destination;
  const ontoView = originX(image) == viewLeft(image) && originY(image) == viewTop(image);
  if (isWindow(x1, y1, x2, y2)) mapWindow(image, min(x1, x2), max(y1, y2), max(x1, x2), min(y1, y2), ontoView);
}

export function setWindowScreen(x1: f32, y1: f32, x2: f32, y2: f32): void {
  if (isWindow(x1, y1, x2, y2)) mapWindow(destination, min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2), true);
}

/** PMAP: 0 and 1 turn the program's x and y into pixels of the view, and 2 and 3 turn them back. */
export function mapCoordinate(value: f32, which: i32): f32 {
  const image = destination;
  if (!canDrawOn(image)) return 0;
  if (which == 0) return <f32>round(scaleX<f32>(image, value));
  if (which == 1) return <f32>round(scaleY<f32>(image, value));
  if (which == 2) return unscaleX<f64>(image, round(value));
  if (which == 3) return unscaleY<f64>(image, round(value));
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}
