// GET and PUT, which keep a picture in an array as QBasic does:
//
//   | u16 width | u16 height | rows |
//
// With fewer than 256 colours the rows are packed: see ./packed-rows.ts. The width is counted in bits of a plane,
// except with 32-bit colour, where it is in pixels.
import { lengthOf, startOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { BITS_PER_PIXEL, bytesPerPixelOf, colorMaskOf, heightOf, isTrueColor, pixelAddress } from "../images/image";
import { strideOf, widthOf } from "../images/image";
import { destination, source } from "../images/pages";
import { canDrawOn, movePen, penPixelX, penPixelY, penX, penY, pixelX, pixelY, STEP } from "./coordinates";
import { noteBox } from "./dirty-tiles";
import { copyRow, fillRows } from "./filling";
import { replacingWay } from "./ink";
import { packRow, unpackRow } from "./packed-rows";
import { rowBuffer } from "./row-buffers";
import { leadingBytes } from "./row-ends";

const HEADER_SIZE = 4;
// PUT's actions, by the position of their word. Those with _CLIP follow, starting with _CLIP alone.
const PSET = 1;
const PRESET = 2;
const AND = 3;
const OR = 4;
const CLIP = 6;

function depthOf(image: usize): i32 {
  return load<i32>(image, BITS_PER_PIXEL);
}

function planesOf(image: usize): i32 {
  return depthOf(image) == 4 ? 4 : 1;
}

/** How many bits a pixel has in one plane. */
function bitsOf(image: usize): i32 {
  return depthOf(image) == 4 ? 1 : depthOf(image);
}

function widthUnitOf(image: usize): i32 {
  return isTrueColor(image) ? 1 : bitsOf(image);
}

function planeSizeOf(image: usize, width: i64): i64 {
  return (width * bitsOf(image) + 7) >> 3;
}

function holds(array: Str, image: usize, width: i64, height: i64): bool {
  return <f64>(planeSizeOf(image, width) * planesOf(image)) * <f64>height + HEADER_SIZE <= lengthOf(array);
}

function isInImage(image: usize, left: i64, top: i64, width: i64, height: i64): bool {
  return left >= 0 && top >= 0 && left + width <= widthOf(image) && top + height <= heightOf(image);
}

function isPacked(image: usize): bool {
  return depthOf(image) < 8;
}

/** Copies part of a row of the image. Pixels beyond the image's edges get the colour `outside`. */
function readRow(target: usize, image: usize, left: i64, y: i64, width: i32, outside: u32): void {
  const first = max<i64>(left, 0);
  const count = <u64>y < <u64>heightOf(image) ? min<i64>(left + width, widthOf(image)) - first : 0;
  const size = bytesPerPixelOf(image);
  if (count < width) fillRows(replacingWay(image), target, width, 1, 0, outside);
  if (count > 0)
    copyRow(target + <i32>(first - left) * size, pixelAddress(image, <i32>first, <i32>y), <i32>count * size);
}

/** GET. With `outside` given, the box may leave the image, and that colour stands for what is not there. */
export function getSprite(
  x1: f32,
  y1: f32,
  firstForm: i32,
  x2: f32,
  y2: f32,
  secondForm: i32,
  array: Str,
  _elementSize: i32,
  outside: u32,
  given: i32,
): void {
  const image = source;
  if (!canDrawOn(image)) return;
  movePen(image, x1, y1, firstForm);
  const cornerX = penPixelX(image);
  const cornerY = penPixelY(image);
  movePen(image, x2, y2, secondForm);
  const left = min(cornerX, penPixelX(image));
  const top = min(cornerY, penPixelY(image));
  const width = abs(<i64>cornerX - penPixelX(image)) + 1;
  const height = abs(<i64>cornerY - penPixelY(image)) + 1;
  const isWhole = isInImage(image, left, top, width, height);
  if ((!isWhole && !given) || !holds(array, image, width, height)) return raise(ILLEGAL_FUNCTION_CALL);

  store<u16>(startOf(array), <i32>width * widthUnitOf(image));
  store<u16>(startOf(array), <i32>height, 2);
  const planeSize = <i32>planeSizeOf(image, width);
  const rowSize = planeSize * planesOf(image);
  let row = startOf(array) + HEADER_SIZE;
  for (let y = <i64>top; y < top + height; y++, row += rowSize) {
    const pixels = isPacked(image) ? rowBuffer(<i32>width) : row;
    readRow(pixels, image, left, y, <i32>width, outside);
    if (!isPacked(image)) continue;
    store<u64>(pixels + <i32>width, 0);
    packRow(row, pixels, planeSize, depthOf(image));
  }
}

// @inline
function splatColor(image: usize, color: u32): v128 {
  return isTrueColor(image) ? i32x4.splat(color) : i8x16.splat(<i8>(color & colorMaskOf(image)));
}

// @inline
function combine(action: i32, over: v128, under: v128, allBits: v128): v128 {
  if (action == PSET) return over;
  if (action == PRESET) return v128.xor(over, allBits);
  if (action == AND) return v128.and(over, under);
  return action == OR ? v128.or(over, under) : v128.xor(over, under);
}

// @inline
function combineRow(image: usize, target: usize, pixels: usize, size: i32, action: i32, key: u32, hasKey: i32): void {
  const keys = splatColor(image, key);
  const allBits = splatColor(image, -1);
  for (let i = 0; i < size; i += 16) {
    const over = v128.load(pixels + i);
    const under = v128.load(target + i);
    let changed = leadingBytes(min(size - i, 16));
    if (hasKey) changed = v128.andnot(changed, isTrueColor(image) ? i32x4.eq(over, keys) : i8x16.eq(over, keys));
    v128.store(target + i, v128.bitselect(combine(action, over, under, allBits), under, changed));
  }
}

/** PUT. Pixels of the colour `key`, if it is given, are left out. Only STEP moves the graphics cursor. */
export function putSprite(
  x: f32,
  y: f32,
  form: i32,
  array: Str,
  _elementSize: i32,
  action: i32,
  key: u32,
  given: i32,
): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  if (form & STEP) movePen(image, x, y, form);
  const left = <i64>pixelX<f32>(image, form & STEP ? penX(image) : x);
  const top = <i64>pixelY<f32>(image, form & STEP ? penY(image) : y);
  if (lengthOf(array) < HEADER_SIZE) return raise(ILLEGAL_FUNCTION_CALL);
  const units = <i32>load<u16>(startOf(array));
  const width = units / widthUnitOf(image);
  const height = <i32>load<u16>(startOf(array), 2);
  const fits = action >= CLIP || isInImage(image, left, top, width, height);
  if (!fits || units % widthUnitOf(image) || !holds(array, image, width, height)) return raise(ILLEGAL_FUNCTION_CALL);

  const first = max<i64>(-left, 0);
  const count = min<i64>(width, widthOf(image) - left) - first;
  const firstRow = max<i64>(-top, 0);
  const rows = min<i64>(height, heightOf(image) - top) - firstRow;
  if (count <= 0 || rows <= 0) return;
  noteBox(image, <i32>left, <i32>top, <i32>left + width - 1, <i32>top + height - 1);
  const planeSize = <i32>planeSizeOf(image, width);
  const rowSize = planeSize * planesOf(image);
  const size = <i32>count * bytesPerPixelOf(image);
  const unpacked = isPacked(image) ? rowBuffer(width) : 0;
  let row = startOf(array) + HEADER_SIZE + <i32>firstRow * rowSize;
  let target = pixelAddress(image, <i32>(left + first), <i32>(top + firstRow));
  action %= CLIP;
  for (let i = 0; i < rows; i++, row += rowSize, target += strideOf(image)) {
    if (unpacked) unpackRow(unpacked, row, planeSize, depthOf(image));
    const pixels = (unpacked ? unpacked : row) + <i32>first * bytesPerPixelOf(image);
    if (action == PSET && !given) copyRow(target, pixels, size);
    else combineRow(image, target, pixels, size, action, key, given);
  }
}
