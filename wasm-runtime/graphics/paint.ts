// PAINT, with a colour or with a tile.
import { byteAt, lengthOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { vgaColor } from "../images/default-palettes";
import { colorMaskOf, foregroundOf, isTrueColor, modeOf, pixelAddress } from "../images/image";
import { destination } from "../images/pages";
import { canDrawOn, isInView, movePen, penPixelX, penPixelY } from "./coordinates";
import { noteBox } from "./dirty-tiles";
import { fillRun } from "./filling";
import { chooseInk, prepareInk } from "./ink";
import { colorAt, plot } from "./pixels";
import { findRegion, RUN_END, RUN_SIZE, RUN_START, RUN_Y, runs, runsSize } from "./regions";

// The bits of `given`.
const HAS_COLOR = 1;
const HAS_BORDER = 2;
const HAS_BACKGROUND = 4;

/** Fills outward from the graphics cursor. */
export function paintFromPen(image: usize, color: u32, border: u32): void {
  const ink = chooseInk(image, color & colorMaskOf(image), 1);
  const startX = penPixelX(image);
  const startY = penPixelY(image);
  if (!isInView(image, startX, startY)) return;
  findRegion(image, startX, startY, border & colorMaskOf(image), false);
  const way = prepareInk(image, ink);
  // The least and the greatest of each field of the runs.
  let low = i32x4.splat(i32.MAX_VALUE);
  let high = i32x4.splat(0);
  for (let run = runs; run < runs + runsSize; run += RUN_SIZE) {
    const start = load<i32>(run, RUN_START);
    fillRun(way, pixelAddress(image, start, load<i32>(run, RUN_Y)), load<i32>(run, RUN_END) - start, ink);
    low = i32x4.min_s(low, v128.load(run));
    high = i32x4.max_s(high, v128.load(run));
  }
  const right = i32x4.extract_lane(high, 1) - 1;
  noteBox(image, i32x4.extract_lane(low, 0), i32x4.extract_lane(low, 2), right, i32x4.extract_lane(high, 2));
}

export function paintColor(x: f32, y: f32, form: i32, color: u32, border: u32, _background: Str, given: i32): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  if (given & HAS_BACKGROUND) return raise(ILLEGAL_FUNCTION_CALL);
  if (!(given & HAS_COLOR)) color = foregroundOf(image);
  movePen(image, x, y, form);
  paintFromPen(image, color, given & HAS_BORDER ? border : color);
}

/** A tile's row is a byte of packed pixels in SCREEN 1, 2 and 13, and otherwise a byte for each of four planes. */
function colorOfTile(tile: Str, mode: i32, x: i32, y: i32): u32 {
  const length = lengthOf(tile);
  const bits = mode == 2 ? 1 : mode == 1 ? 2 : mode == 13 ? 8 : 0;
  if (bits) return byteAt(tile, y % length) >> (8 - bits - ((x * bits) & 7));
  const row = (y % ((length + 3) >> 2)) << 2;
  let color = 0;
  for (let plane = min(length - row, 4) - 1; plane >= 0; plane--)
    color = (color << 1) | ((byteAt(tile, row + plane) >> (~x & 7)) & 1);
  return color;
}

/**
 * PAINT with a tile. With no border it covers the colour that it starts on. As in QB64-PE, the background is ignored.
 */
export function paintTile(x: f32, y: f32, form: i32, tile: Str, border: u32, _background: Str, given: i32): void {
  const image = destination;
  if (!canDrawOn(image)) return;
  if (!lengthOf(tile)) return raise(ILLEGAL_FUNCTION_CALL);
  movePen(image, x, y, form);
  const startX = penPixelX(image);
  const startY = penPixelY(image);
  if (!isInView(image, startX, startY)) return;
  findRegion(image, startX, startY, given ? border & colorMaskOf(image) : colorAt(image, startX, startY), !given);
  for (let run = runs; run < runs + runsSize; run += RUN_SIZE) {
    const row = load<i32>(run, RUN_Y);
    for (let column = load<i32>(run, RUN_START); column < load<i32>(run, RUN_END); column++) {
      const color = colorOfTile(tile, modeOf(image), column, row);
      plot(image, column, row, isTrueColor(image) ? vgaColor(color) : color);
    }
  }
}
