// A refresh is what an animation starts each frame with: CLS, a translucent LINE BF that fades the last frame, or a
// copy of a whole page. It is bound by the speed of memory, so the only way to gain is to touch less of it.
//
// When an image's refresh repeats, its tiles are tracked. A tile is clean if doing the refresh again would not change
// it. An opaque fill cleans every tile, a fade those that it has stopped changing, and a copy every tile until the
// same tile of the original changes. Only dirty tiles are then refreshed.
import { byteSizeOf, bytesPerPixelOf, heightOf, isText, LAST_REFRESH_BOX, LAST_REFRESH_INK } from "../images/image";
import { pixelAddress, pixelsOf, strideOf, widthOf } from "../images/image";
import { BAND_SHIFT, BAND_SIZE, bandOf, judgeTracking, noteAnyChange, noteBox, passOnChanges } from "./dirty-tiles";
import { SINCE_COPY, SINCE_REFRESH, tilesBetween, tileWidthShiftOf, tryTracking } from "./dirty-tiles";
import { copyRow, fillRows } from "./filling";
import { BLENDING } from "./ink";
import { tintRows } from "./tinting";

/** A fill or copy of fewer pixels is over too soon for tracking to gain anything. */
export const LEAST_REFRESH_PIXELS = 32768;

/** One more way, beside those of ./ink.ts. In place of a colour it has the image that is copied. */
const COPYING = -1;

// The refresh under way. Its box includes its edges.
let image: usize = 0;
let way = 0;
let color: u32 = 0;
let left = 0;
let top = 0;
let right = 0;
let bottom = 0;

function startRefresh(target: usize, how: i32, ink: u32, box: v128): void {
  image = target;
  way = how;
  color = ink;
  left = i32x4.extract_lane(box, 0);
  top = i32x4.extract_lane(box, 1);
  right = i32x4.extract_lane(box, 2);
  bottom = i32x4.extract_lane(box, 3);
}

/** Notes the refresh, and returns whether it is the same as the image's last one. */
function isRepeated(): bool {
  const box = i32x4(left, top, right, bottom);
  const ink = ((<u64>way) << 32) | color;
  const isSame =
    ink == load<u64>(image, LAST_REFRESH_INK) && i32x4.all_true(i32x4.eq(box, v128.load(image, LAST_REFRESH_BOX)));
  v128.store(image, box, LAST_REFRESH_BOX);
  store<u64>(image, ink, LAST_REFRESH_INK);
  return isSame;
}

function copyRows(start: usize, size: i32, rows: i32): void {
  const distance = pixelsOf(color) - pixelsOf(image);
  for (; rows; rows--, start += strideOf(image)) copyRow(start, start + distance, size);
}

/** Refreshes some tiles of some rows of one band, and returns those that are still dirty. */
function refreshBand(dirty: u64, y: i32, rows: i32): u64 {
  const shift = tileWidthShiftOf(image);
  let stillDirty: u64 = 0;
  while (dirty) {
    const lowest = dirty & -dirty;
    // A fade goes tile by tile, to see which of them change. The others take a run of tiles at once.
    const run = way == BLENDING ? lowest : dirty & ~(dirty + lowest);
    dirty ^= run;
    const x = max((<i32>ctz(run)) << shift, left);
    const count = min((64 - <i32>clz(run)) << shift, right + 1) - x;
    const start = pixelAddress(image, x, y);
    if (way == COPYING) copyRows(start, count * bytesPerPixelOf(image), rows);
    else if (way != BLENDING) fillRows(way, start, count, rows, strideOf(image), color);
    else if (tintRows(start, count, rows, strideOf(image))) stillDirty |= run;
  }
  return stillDirty;
}

/**
 * Refreshes the dirty tiles, and returns whether that was quicker than doing them all. A tile takes about twice as long
 * as it would in one pass over the image, or a third longer in a fade.
 */
function refreshDirtyTiles(): bool {
  const tiles = tilesBetween(image, left, right);
  const first = top >> BAND_SHIFT;
  const last = bottom >> BAND_SHIFT;
  let done: u64 = 0;
  for (let number = first, band = bandOf(image, first); number <= last; number++, band += BAND_SIZE) {
    const dirty = load<u64>(band, SINCE_REFRESH) & tiles;
    if (!dirty) continue;
    const y = max(number << BAND_SHIFT, top);
    const rows = min((number + 1) << BAND_SHIFT, bottom + 1) - y;
    store<u64>(band, refreshBand(dirty, y, rows), SINCE_REFRESH);
    store<u64>(band, load<u64>(band, SINCE_COPY) | dirty, SINCE_COPY);
    done += popcnt(dirty);
  }
  return 4 * done <= popcnt(tiles) * (last - first + 1) * (way == BLENDING ? 3 : 2);
}

/** Fills a box of a program's image, edges included. If the box is most of the image, this is a refresh. */
// @noinline
export function fillOrRefresh(target: usize, how: i32, x1: i32, y1: i32, x2: i32, y2: i32, ink: u32): void {
  if ((x2 - x1 + 1) * (y2 - y1 + 1) < max(LEAST_REFRESH_PIXELS, (widthOf(target) * heightOf(target)) >> 1)) {
    noteBox(target, x1, y1, x2, y2);
  } else {
    startRefresh(target, how, ink, i32x4(x1, y1, x2, y2));
    if (isRepeated() && tryTracking(target)) return judgeTracking(target, refreshDirtyTiles());
    noteAnyChange(target);
  }
  fillRows(how, pixelAddress(target, x1, y1), x2 - x1 + 1, y2 - y1 + 1, strideOf(target), ink);
}

/** Copies an image onto another of the same size, with pixels of the same size. */
export function copyWholeImage(original: usize, copy: usize): void {
  if (original == copy) return;
  if (widthOf(copy) * heightOf(copy) >= LEAST_REFRESH_PIXELS && !isText(copy)) {
    startRefresh(copy, COPYING, <u32>original, i32x4(0, 0, widthOf(copy) - 1, heightOf(copy) - 1));
    if (isRepeated() && tryTracking(original) && tryTracking(copy)) {
      passOnChanges(original, copy);
      return judgeTracking(copy, refreshDirtyTiles());
    }
  }
  noteAnyChange(copy);
  memory.copy(pixelsOf(copy), pixelsOf(original), byteSizeOf(copy));
}
