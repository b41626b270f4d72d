// PSET, PRESET and POINT.

import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { backgroundOf } from "../screen/image";
import { destination, source } from "../screen/pages";
import { canDrawOn, isInView, movePen, originX, originY, penPixelX, penPixelY, penX, penY } from "./coordinates";
import { round, scaleX, scaleY } from "./coordinates";
import { chooseInk, colorAt, plot } from "./pixels";

/** Adding this leaves a small number's nearest integer in the low bits. */
const ROUNDER: f32 = 12582912;

/** Like `round` for anything that could be in an image, and far outside every image for the rest. */
function roundQuickly(value: f32): i32 {
  return reinterpret<i32>(value + ROUNDER) - reinterpret<i32>(ROUNDER);
}

export function setPoint(x: f32, y: f32, form: i32, color: u32, given: i32): void {
  const image = destination;
  if (!inline.always(canDrawOn(image))) return;
  inline.always(movePen(image, x, y, form));
  const column = roundQuickly(scaleX<f32>(image, penX(image))) + originX(image);
  const row = roundQuickly(scaleY<f32>(image, penY(image))) + originY(image);
  inline.always(plot(image, column, row, inline.always(chooseInk(image, color, given))));
}

export function resetPoint(x: f32, y: f32, form: i32, color: u32, given: i32): void {
  setPoint(x, y, form, given ? color : backgroundOf(destination), 1);
}

/** -1 outside the view. */
export function colorOfPoint(x: f32, y: f32): f64 {
  const image = source;
  if (!inline.always(canDrawOn(image))) return 0;
  const column = roundQuickly(scaleX<f32>(image, x)) + originX(image);
  const row = roundQuickly(scaleY<f32>(image, y)) + originY(image);
  return inline.always(isInView(image, column, row)) ? <f64>inline.always(colorAt(image, column, row)) : -1;
}

/** POINT(0) and POINT(1) are in pixels of the view, and POINT(2) and POINT(3) in the program's coordinates. */
export function penCoordinate(which: f32): f64 {
  const image = destination;
  if (!canDrawOn(image)) return 0;
  const choice = round(which);
  if (choice == 0) return penPixelX(image) - originX(image);
  if (choice == 1) return penPixelY(image) - originY(image);
  if (choice == 2) return penX(image);
  if (choice == 3) return penY(image);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}
