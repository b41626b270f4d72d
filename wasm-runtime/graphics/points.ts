// PSET, PRESET and POINT.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { backgroundOf, isText, PEN_X, VIEW_LEFT, VIEW_RIGHT } from "../screen/image";
import { destination, source } from "../screen/pages";
import { canDrawOn, isInView, originX, originY, penPixelX, penPixelY, penX, penY, quickPixels } from "./coordinates";
import { round, roundQuickly, scalePoints, scaleX, scaleY, STEP } from "./coordinates";
import { chooseInk } from "./ink";
import { colorAt, plotUnchecked } from "./pixels";

/** Programs call this for every pixel, so x and y go through each step together, in little enough code to inline. */
export function setPoint(x: f32, y: f32, form: i32, color: u32, given: i32): void {
  const image = destination;
  if (isText(image)) return raise(ILLEGAL_FUNCTION_CALL);
  let pen = f32x4.replace_lane(f32x4.splat(x), 1, y);
  if (form & STEP) pen = f32x4.add(pen, v128.load64_zero(image, PEN_X));
  v128.store64_lane(image, pen, 0, PEN_X);
  const pixel = quickPixels(image, scalePoints(image, pen));
  const ink = inline.always(chooseInk(image, color, given));
  const before = i32x4.lt_s(pixel, v128.load64_zero(image, VIEW_LEFT));
  const after = i32x4.gt_s(pixel, v128.load64_zero(image, VIEW_RIGHT));
  if (i64x2.extract_lane(v128.or(before, after), 0)) return;
  plotUnchecked(image, i32x4.extract_lane(pixel, 0), i32x4.extract_lane(pixel, 1), ink);
}

export function resetPoint(x: f32, y: f32, form: i32, color: u32, given: i32): void {
  setPoint(x, y, form, given ? color : backgroundOf(destination), 1);
}

/** -1 outside the view. */
export function colorOfPoint(x: f32, y: f32): f64 {
  const image = source;
  if (!canDrawOn(image)) return 0;
  const column = roundQuickly(scaleX<f32>(image, x)) + originX(image);
  const row = roundQuickly(scaleY<f32>(image, y)) + originY(image);
  return isInView(image, column, row) ? <f64>colorAt(image, column, row) : -1;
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
