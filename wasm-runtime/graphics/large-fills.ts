// Fills of most of an image. An animation starts each frame with the same one: CLS, or a translucent LINE BF that
// fades the last frame. Such a fill is bound by the speed of memory, so the only way to gain is to touch less of it.
//
// When a fill repeats, the image's tiles are tracked. A tile is clean if doing the fill again would not change it: an
// opaque fill cleans every tile, and a fade those that it has stopped changing. Only dirty tiles are then filled.
import { heightOf, LAST_FILL_BOX, LAST_FILL_COLOR, LAST_FILL_WAY, LOCK } from "../screen/image";
import { pixelAddress, strideOf, UNTRACKED_FILLS, widthOf } from "../screen/image";
import { BAND_SHIFT, bandOf, isTracked, LONGEST_TRACKED_SIDE, noteBox } from "./dirty-tiles";
import { pauseTracking, renewBudget, startTracking, tilesBetween, tileWidthShiftOf } from "./dirty-tiles";
import { fillRows } from "./filling";
import { BLENDING } from "./ink";
import { tintRows } from "./tinting";

/** A smaller fill is over too soon for tracking to gain anything. */
export const LARGE_FILL_PIXELS = 32768;

/** Notes the fill, and returns whether it is the same as the image's last large one. */
function repeatsLastFill(image: usize, way: i32, box: v128, color: u32): bool {
  const isSameInk = way == load<i32>(image, LAST_FILL_WAY) && color == load<u32>(image, LAST_FILL_COLOR);
  const isSameBox = !v128.any_true(v128.xor(box, v128.load(image, LAST_FILL_BOX)));
  v128.store(image, box, LAST_FILL_BOX);
  store<u32>(image, color, LAST_FILL_COLOR);
  store<i32>(image, way, LAST_FILL_WAY);
  return isSameInk && isSameBox;
}

/** Whether going by tiles pays. A tile then takes about twice as long to fill, or a third longer to fade. */
function isCleanEnough(image: usize, way: i32, left: i32, top: i32, right: i32, bottom: i32): bool {
  const tiles = tilesBetween(image, left, right);
  const dirtyQuarters = way == BLENDING ? 3 : 2;
  let surplus: i64 = 0;
  for (let band = top >> BAND_SHIFT; band <= bottom >> BAND_SHIFT; band++)
    surplus += 4 * popcnt(load<u64>(bandOf(image, band)) & tiles) - dirtyQuarters * popcnt(tiles);
  return surplus <= 0;
}

/** Counts off the fills of a pause. Once a program has a _MEM block of the pixels, they can change unseen. */
function isTimeToTrack(image: usize): bool {
  const untracked = load<i32>(image, UNTRACKED_FILLS);
  store<i32>(image, max(untracked - 1, 0), UNTRACKED_FILLS);
  return !untracked && !load<usize>(image, LOCK) && max(widthOf(image), heightOf(image)) <= LONGEST_TRACKED_SIDE;
}

/** Fills the dirty tiles of some rows of one band, and returns those that are still dirty. */
function fillBand(image: usize, way: i32, dirty: u64, left: i32, right: i32, top: i32, rows: i32, color: u32): u64 {
  const shift = tileWidthShiftOf(image);
  let changed: u64 = 0;
  while (dirty) {
    const lowest = dirty & -dirty;
    // A fade goes tile by tile, to see which of them change. Any other fill takes a run of tiles at once.
    const run = way == BLENDING ? lowest : dirty & ~(dirty + lowest);
    dirty ^= run;
    const x = max((<i32>ctz(run)) << shift, left);
    const count = min((64 - <i32>clz(run)) << shift, right + 1) - x;
    const start = pixelAddress(image, x, top);
    if (way != BLENDING) fillRows(way, start, count, rows, strideOf(image), color);
    else if (tintRows(start, count, rows, strideOf(image))) changed |= run;
  }
  return changed;
}

function fillDirtyTiles(image: usize, way: i32, left: i32, top: i32, right: i32, bottom: i32, color: u32): void {
  const tiles = tilesBetween(image, left, right);
  for (let band = top >> BAND_SHIFT; band <= bottom >> BAND_SHIFT; band++) {
    const dirty = load<u64>(bandOf(image, band)) & tiles;
    if (!dirty) continue;
    const y = max(band << BAND_SHIFT, top);
    const rows = min((band + 1) << BAND_SHIFT, bottom + 1) - y;
    store<u64>(bandOf(image, band), fillBand(image, way, dirty, left, right, y, rows, color));
  }
  renewBudget(image);
}

/** Starts or stops tracking as this fill suggests. Returns whether it is to go by tiles. */
function fillsByTiles(image: usize, way: i32, left: i32, top: i32, right: i32, bottom: i32, color: u32): bool {
  const area = (right - left + 1) * (bottom - top + 1);
  if (area < max(LARGE_FILL_PIXELS, (widthOf(image) * heightOf(image)) >> 1)) {
    noteBox(image, left, top, right, bottom);
    return false;
  }
  const repeats = repeatsLastFill(image, way, i32x4(left, top, right, bottom), color);
  if (!isTracked(image)) {
    if (repeats && isTimeToTrack(image)) startTracking(image);
  } else if (!repeats || !isCleanEnough(image, way, left, top, right, bottom)) {
    pauseTracking(image);
  }
  return isTracked(image);
}

/** The box lies in a program's image, and includes its edges. It may be of any size but empty. */
// @noinline
export function fillLargeBox(image: usize, way: i32, left: i32, top: i32, right: i32, bottom: i32, color: u32): void {
  if (fillsByTiles(image, way, left, top, right, bottom, color))
    fillDirtyTiles(image, way, left, top, right, bottom, color);
  else fillRows(way, pixelAddress(image, left, top), right - left + 1, bottom - top + 1, strideOf(image), color);
}
