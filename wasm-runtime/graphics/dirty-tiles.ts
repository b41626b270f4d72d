// Which tiles of an image have changed, for ./refreshing.ts. Everything that changes a program's image calls one of the
// `note` functions, which cost one test when the image is not being tracked.
//
// A tile is 8 rows high, and wide enough for 64 to span the image. A band of tiles has two u64s, with a bit for each:
// those changed since the image's last refresh, and those changed since it was last copied whole.
//
//   | log2 of a tile's width | budget | patience | the image that it was last copied to | the bands |
import { byteSizeOf, DIRTY_TILES, heightOf, LOCK, UNTRACKED_REFRESHES, widthOf } from "../images/image";
import { allocate, free } from "../memory/heap";

const WIDTH_SHIFT = 0;
/** How many more marks may be made before they have cost more than they can save. */
const BUDGET = 4;
/** How many more refreshes in a row may find too much changed. */
const PATIENCE = 8;
const FOLLOWER = 12;
const BANDS = 16;

// The fields of a band.
export const SINCE_REFRESH = 0;
export const SINCE_COPY = 8;
export const BAND_SIZE = 16;

export const BAND_SHIFT = 3;
const NARROWEST_SHIFT = 4;
/** The budget is one mark for this many bytes of the image, which keeps marking cheaper than a whole refresh. */
const BYTES_PER_MARK: usize = 512;
/** Tracking starts with every tile dirty, and that takes a few refreshes to pass through a chain of copies. */
const FULL_PATIENCE = 4;
/** Where tracking did not pay, it is tried again after this many refreshes. */
const REFRESHES_BEFORE_RETRY = 60;
/** On a larger image a line could stray further from its ideal course than LINE_MARGIN. */
const LONGEST_TRACKED_SIDE = 4096;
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

function bandCountOf(image: usize): i32 {
  return ((heightOf(image) - 1) >> BAND_SHIFT) + 1;
}

/** The address of a band. Its lowest bits are for its leftmost tile. */
export function bandOf(image: usize, band: i32): usize {
  return tableOf(image) + BANDS + band * BAND_SIZE;
}

/** The bits of the tiles that hold the columns from `left` to `right`. */
export function tilesBetween(image: usize, left: i32, right: i32): u64 {
  const shift = tileWidthShiftOf(image);
  return ((<u64>2) << (right >> shift)) - ((<u64>1) << (left >> shift));
}

/** Makes the image's table, with every tile dirty. */
function startTracking(image: usize): void {
  const table = allocate(BANDS + bandCountOf(image) * BAND_SIZE);
  store<usize>(image, table, DIRTY_TILES);
  store<i32>(table, max(32 - clz((widthOf(image) - 1) >> 6), NARROWEST_SHIFT), WIDTH_SHIFT);
  store<i32>(table, FULL_PATIENCE, PATIENCE);
  store<usize>(table, 0, FOLLOWER);
  memory.fill(table + BANDS, 255, bandCountOf(image) * BAND_SIZE);
}

// @noinline
function pauseTracking(image: usize): void {
  free(tableOf(image));
  store<usize>(image, 0, DIRTY_TILES);
  store<i32>(image, REFRESHES_BEFORE_RETRY, UNTRACKED_REFRESHES);
}

/**
 * Called for each refresh that could gain from the image's tiles. Returns whether they are tracked. They never are
 * once the program has a _MEM block of the pixels, which can then change unseen.
 */
export function tryTracking(image: usize): bool {
  if (!isTracked(image)) {
    const untracked = load<i32>(image, UNTRACKED_REFRESHES);
    store<i32>(image, max(untracked - 1, 0), UNTRACKED_REFRESHES);
    if (untracked || load<usize>(image, LOCK) || max(widthOf(image), heightOf(image)) > LONGEST_TRACKED_SIDE)
      return false;
    startTracking(image);
  }
  store<i32>(tableOf(image), <i32>(byteSizeOf(image) / BYTES_PER_MARK), BUDGET);
  return true;
}

/** Pauses the tracking when it has failed to pay several times in a row. */
export function judgeTracking(image: usize, hasPaid: bool): void {
  const patience = hasPaid ? FULL_PATIENCE : load<i32>(tableOf(image), PATIENCE) - 1;
  if (patience) store<i32>(tableOf(image), patience, PATIENCE);
  else pauseTracking(image);
}

/**
 * Makes dirty the tiles of `copy` that have changed in `original` since it was last copied there. The two are tracked,
 * and have one size.
 */
export function passOnChanges(original: usize, copy: usize): void {
  const isFollower = load<usize>(tableOf(original), FOLLOWER) == copy;
  store<usize>(tableOf(original), copy, FOLLOWER);
  const distance = tableOf(copy) - tableOf(original);
  const end = bandOf(original, bandCountOf(original));
  for (let band = bandOf(original, 0); band < end; band += BAND_SIZE) {
    const changes: u64 = isFollower ? load<u64>(band, SINCE_COPY) : -1;
    store<u64>(band + distance, load<u64>(band + distance, SINCE_REFRESH) | changes, SINCE_REFRESH);
    store<u64>(band, 0, SINCE_COPY);
  }
}

/** Notes a change that may be anywhere in the image, by pausing the tracking. */
export function noteAnyChange(image: usize): void {
  if (isTracked(image)) pauseTracking(image);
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
  const tiles = i64x2.splat(tilesBetween(image, left, right));
  const end = bandOf(image, last);
  for (let band = bandOf(image, first); band <= end; band += BAND_SIZE)
    v128.store(band, v128.or(v128.load(band), tiles));
}

/** Notes a change within a box, which includes its edges and may reach outside the image. */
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

/** Notes a line whose ends are both in the image. */
// @inline
export function noteLine(image: usize, x1: i32, y1: i32, x2: i32, y2: i32): void {
  if (isTracked(image)) markLine(image, x1, y1, x2, y2);
}
