// Which tiles of an image have been drawn on since its last large fill, for ./large-fills.ts. Everything that changes
// a program's image calls one of the `note` functions, which cost one test when the image is not being tracked.
//
// A tile is 8 rows high, and wide enough for 64 to span the image. The table has a bit for each:
//
//   | log2 of a tile's width: i32 | the budget: i32 | a u64 for each band of 8 rows |
import { allocate, free } from "../memory/heap";
import { byteSizeOf, DIRTY_TILES, heightOf, UNTRACKED_FILLS, widthOf } from "../screen/image";

const WIDTH_SHIFT = 0;
/** How many more marks may be made before they have cost more than they can save. */
const BUDGET = 4;
const BANDS = 8;

export const BAND_SHIFT = 3;
const NARROWEST_SHIFT = 4;
/** A mark takes about as long as filling a quarter of this many bytes. */
const BYTES_PER_MARK: usize = 512;
/** Where tracking did not pay, it is tried again after this many fills. */
const FILLS_BEFORE_RETRY = 30;
/** On a larger image a line could stray further from its ideal course than LINE_MARGIN. */
export const LONGEST_TRACKED_SIDE = 4096;
const LINE_MARGIN = 2;

function tableOf(image: usize): usize {
  return load<usize>(image, DIRTY_TILES);
}

export function isTracked(image: usize): bool {
  return tableOf(image) != 0;
}

export function tileWidthShiftOf(image: usize): i32 {
  return load<i32>(tableOf(image), WIDTH_SHIFT);
}

export function bandCountOf(image: usize): i32 {
  return ((heightOf(image) - 1) >> BAND_SHIFT) + 1;
}

/** The address of a band's bits. The lowest is for its leftmost tile. */
export function bandOf(image: usize, band: i32): usize {
  return tableOf(image) + BANDS + (band << 3);
}

/** The bits of the tiles that hold the columns from `left` to `right`. */
export function tilesBetween(image: usize, left: i32, right: i32): u64 {
  const shift = tileWidthShiftOf(image);
  return ((<u64>2) << (right >> shift)) - ((<u64>1) << (left >> shift));
}

export function renewBudget(image: usize): void {
  store<i32>(tableOf(image), <i32>(byteSizeOf(image) / BYTES_PER_MARK), BUDGET);
}

/** Every tile starts dirty. */
export function startTracking(image: usize): void {
  const table = allocate(BANDS + (bandCountOf(image) << 3));
  store<usize>(image, table, DIRTY_TILES);
  store<i32>(table, max(32 - clz((widthOf(image) - 1) >> 6), NARROWEST_SHIFT), WIDTH_SHIFT);
  memory.fill(table + BANDS, 255, bandCountOf(image) << 3);
}

/** For a change anywhere in the image. It ends the tracking. */
export function noteAnyChange(image: usize): void {
  if (isTracked(image)) pauseTracking(image);
}

// @noinline
export function pauseTracking(image: usize): void {
  free(tableOf(image));
  store<usize>(image, 0, DIRTY_TILES);
  store<i32>(image, FILLS_BEFORE_RETRY, UNTRACKED_FILLS);
}

// @noinline
function markBox(image: usize, left: i32, top: i32, right: i32, bottom: i32): void {
  left = max(left, 0);
  right = min(right, widthOf(image) - 1);
  const first = max(top, 0) >> BAND_SHIFT;
  const last = min(bottom, heightOf(image) - 1) >> BAND_SHIFT;
  if (left > right || first > last) return;
  const budget = load<i32>(tableOf(image), BUDGET) - 1 - ((last - first) >> 2);
  if (budget < 0) return pauseTracking(image);
  store<i32>(tableOf(image), budget, BUDGET);
  const tiles = tilesBetween(image, left, right);
  const end = bandOf(image, last);
  for (let band = bandOf(image, first); band <= end; band += 8) store<u64>(band, load<u64>(band) | tiles);
}

/** The box includes its edges, and may reach outside the image. */
// @inline
export function noteBox(image: usize, left: i32, top: i32, right: i32, bottom: i32): void {
  if (isTracked(image)) markBox(image, left, top, right, bottom);
}

/** A slanting line is marked in pieces, since it leaves most of its box alone. */
// @noinline
function markLine(image: usize, x1: i32, y1: i32, x2: i32, y2: i32): void {
  const pieces = (min(abs(x2 - x1), abs(y2 - y1)) >> 5) + 1;
  for (let i = 1, x = x1, y = y1; i <= pieces; i++) {
    const nextX = x1 + ((x2 - x1) * i) / pieces;
    const nextY = y1 + ((y2 - y1) * i) / pieces;
    const left = min(x, nextX) - LINE_MARGIN;
    noteBox(image, left, min(y, nextY) - LINE_MARGIN, max(x, nextX) + LINE_MARGIN, max(y, nextY) + LINE_MARGIN);
    x = nextX;
    y = nextY;
  }
}

/** Both ends are in the image. */
// @inline
export function noteLine(image: usize, x1: i32, y1: i32, x2: i32, y2: i32): void {
  if (isTracked(image)) markLine(image, x1, y1, x2, y2);
}
