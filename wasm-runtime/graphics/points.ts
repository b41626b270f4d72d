// PSET, PRESET and POINT. Programs call these for every pixel, so each starts with its plainest case, in little enough
// code to be inlined: the image has no VIEW or WINDOW, and the pixel is in it.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { OPAQUE } from "../images/default-palettes";
import { backgroundOf, blends, bytesPerPixelOf, colorMaskOf, DIRTY_TILES, heightOf, isText } from "../images/image";
import { MAPPING, pixelsOf, widthOf } from "../images/image";
import { destination, source } from "../images/pages";
import { blendPixel } from "./blending";
import { areInView, canDrawOn, movePen, originX, originY, penPixelX, penPixelY, penX, penY } from "./coordinates";
import { quickPixels, round, roundQuickly, scalePoints, STEP } from "./coordinates";
import { chooseInk } from "./ink";
import { colorAt, plotUnchecked } from "./pixels";

/** The pixel at a point, in both halves of the vector. */
// @inline
function pixelOfPoint(image: usize, x: f32, y: f32): v128 {
  const point = f32x4.replace_lane(f32x4.splat(x), 1, y);
  return quickPixels(image, scalePoints(image, v128.shuffle<i64>(point, point, 0, 0)));
}

// @noinline
function setAnyPoint(image: usize, x: f32, y: f32, ink: u32): void {
  if (isText(image)) return raise(ILLEGAL_FUNCTION_CALL);
  const pixel = pixelOfPoint(image, x, y);
  if (areInView(image, pixel)) plotUnchecked(image, i32x4.extract_lane(pixel, 0), i32x4.extract_lane(pixel, 1), ink);
}

// @noinline
function setTranslucent(image: usize, address: usize, ink: u32): void {
  store<u32>(address, blends(image) ? inline.always(blendPixel(ink, load<u32>(address))) : ink);
}

export function setPoint(x: f32, y: f32, form: i32, color: u32, given: i32): void {
  const image = destination;
  if (form & STEP) {
    x += penX(image);
    y += penY(image);
  }
  movePen(image, x, y);
  const ink = chooseInk(image, color, given);
  const column: u32 = roundQuickly(x);
  const row: u32 = roundQuickly(y);
  const width: u32 = widthOf(image);
  if (!(load<i32>(image, MAPPING) | load<i32>(image, DIRTY_TILES)) && column < width) {
    if (row < <u32>heightOf(image)) {
      const index = row * width + column;
      const size = bytesPerPixelOf(image);
      if (size == 1) return store<u8>(pixelsOf(image) + index, ink & colorMaskOf(image));
      if (size == 4) {
        const address = pixelsOf(image) + (index << 2);
        return ink >= OPAQUE ? store<u32>(address, ink) : setTranslucent(image, address, ink);
      }
    }
  }
  setAnyPoint(image, x, y, ink);
}

export function resetPoint(x: f32, y: f32, form: i32, color: u32, given: i32): void {
  setPoint(x, y, form, given ? color : backgroundOf(destination), 1);
}

// @noinline
function colorOfAnyPoint(image: usize, x: f32, y: f32): f64 {
  if (!canDrawOn(image)) return 0;
  const pixel = pixelOfPoint(image, x, y);
  return areInView(image, pixel) ? <f64>colorAt(image, i32x4.extract_lane(pixel, 0), i32x4.extract_lane(pixel, 1)) : -1;
}

/** POINT(x, y), which is -1 outside the view. */
export function colorOfPoint(x: f32, y: f32): f64 {
  const image = source;
  const column: u32 = roundQuickly(x);
  const row: u32 = roundQuickly(y);
  const width: u32 = widthOf(image);
  if (!load<i32>(image, MAPPING) && column < width) {
    if (row < <u32>heightOf(image)) {
      const index = row * width + column;
      const size = bytesPerPixelOf(image);
      if (size == 4) return <f64>load<u32>(pixelsOf(image) + (index << 2));
      if (size == 1) return <f64>(load<u8>(pixelsOf(image) + index) & colorMaskOf(image));
    }
  }
  return colorOfAnyPoint(image, x, y);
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
