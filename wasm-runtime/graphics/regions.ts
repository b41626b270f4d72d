// Finds the region that PAINT fills, as a list of runs along rows. No pixel changes meanwhile, so it does not matter
// what the region is then filled with.
import { fillBytes } from "../memory/bytes";
import { allocateZeros, free, reserve } from "../memory/heap";
import { heightOf, isTrueColor, pixelAddress, widthOf } from "../screen/image";
import { viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";

// A run is three i32s.
export const RUN_X: usize = 0;
export const RUN_Y: usize = 4;
export const RUN_LENGTH: usize = 8;
export const RUN_SIZE: usize = 12;

export let runs: usize = 0;
export let runsSize: usize = 0;

/** A byte for each pixel, set where a run has been listed. It is all zeros between searches. */
let marks: usize = 0;
let marksSize = 0;

// The search under way. A pixel is inside if its being `color` equals `insideMatches`.
let image: usize = 0;
let color: u32 = 0;
let insideMatches = false;

function isInside(x: i32, y: i32): bool {
  const address = pixelAddress(image, x, y);
  return ((isTrueColor(image) ? load<u32>(address) : load<u8>(address)) == color) == insideMatches;
}

/** The first column from `x` on that is not on this side of the region's edge, or else `end`. */
function skip(inside: bool, x: i32, end: i32, y: i32): i32 {
  const shift = isTrueColor(image) ? 2 : 0;
  const row = pixelAddress(image, 0, y);
  const colors = shift ? i32x4.splat(color) : i8x16.splat(<i8>color);
  const skipped = inside == insideMatches ? 0xffff : 0;
  for (; x + (16 >> shift) <= end; x += 16 >> shift) {
    const pixels = v128.load(row + (x << shift));
    const stops = i8x16.bitmask(shift ? i32x4.eq(pixels, colors) : i8x16.eq(pixels, colors)) ^ skipped;
    if (stops) return x + (ctz(stops) >> shift);
  }
  while (x < end && isInside(x, y) == inside) x++;
  return x;
}

function markOf(x: i32, y: i32): usize {
  return marks + y * widthOf(image) + x;
}

/** Lists the run through a pixel that is inside, unless it is listed. Returns the column after it. */
function visitRun(x: i32, y: i32): i32 {
  const end = skip(true, x, viewRight(image) + 1, y);
  if (load<u8>(markOf(x, y))) return end;
  while (x > viewLeft(image) && isInside(x - 1, y)) x--;
  fillBytes(markOf(x, y), 1, end - x);
  runs = reserve(runs, runsSize, runsSize + RUN_SIZE);
  store<i32>(runs + runsSize, x, RUN_X);
  store<i32>(runs + runsSize, y, RUN_Y);
  store<i32>(runs + runsSize, end - x, RUN_LENGTH);
  runsSize += RUN_SIZE;
  return end;
}

function visitRow(start: i32, end: i32, y: i32): void {
  if (y < viewTop(image) || y > viewBottom(image)) return;
  for (let x = skip(false, start, end, y); x < end; x = skip(false, x, end, y)) x = visitRun(x, y);
}

function makeRoomForMarks(): void {
  const size = widthOf(image) * heightOf(image);
  if (size <= marksSize) return;
  if (marks) free(marks);
  marks = allocateZeros(size);
  marksSize = size;
}

/** Spreads from a pixel in the view over those that have a colour, or else over those that do not. */
export function findRegion(searched: usize, x: i32, y: i32, tested: u32, overThatColor: bool): void {
  image = searched;
  color = tested;
  insideMatches = overThatColor;
  runsSize = 0;
  makeRoomForMarks();
  visitRow(x, x + 1, y);
  for (let next: usize = 0; next < runsSize; next += RUN_SIZE) {
    const start = load<i32>(runs + next, RUN_X);
    const end = start + load<i32>(runs + next, RUN_LENGTH);
    const row = load<i32>(runs + next, RUN_Y);
    visitRow(start, end, row - 1);
    visitRow(start, end, row + 1);
  }
  for (let run = runs; run < runs + runsSize; run += RUN_SIZE)
    fillBytes(markOf(load<i32>(run, RUN_X), load<i32>(run, RUN_Y)), 0, load<i32>(run, RUN_LENGTH));
}
