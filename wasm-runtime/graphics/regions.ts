// Finds the region that PAINT fills, as a list of runs along rows. No pixel changes meanwhile, so it does not matter
// what the region is then filled with.
import { heightOf, isTrueColor, pixelsOf, widthOf } from "../images/image";
import { allocateZeros, free, reserve } from "../memory/heap";
import { viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";

// A run is a record of i32s. Its end is the column after its last pixel.
export const RUN_START: usize = 0;
export const RUN_END: usize = 4;
export const RUN_Y: usize = 8;
/** The offset in the list of the run that this one was found from. */
const RUN_PARENT: usize = 12;
export const RUN_SIZE: usize = 16;

export let runs: usize = 0;
export let runsSize: usize = 0;
let runsRoom: usize = 0;

/** A byte for each pixel, set where a listed run starts. It is all zeros between searches. */
let marks: usize = 0;
let marksSize = 0;

// The search under way.
let image: usize = 0;
let color: u32 = 0;
/** 0 if the region is the pixels that have the colour, and 0xffff if it is those that do not. */
let flip = 0;

/** A bit for each of the 16 bytes from a column on, set if its pixel is inside the region. */
// @inline
function insideBits<Pixel>(row: usize, x: i32): i32 {
  const pixels = v128.load(row + x * sizeof<Pixel>());
  return i8x16.bitmask(v128.eq<Pixel>(pixels, v128.splat<Pixel>(<Pixel>color))) ^ flip;
}

/** The first column from `x` on that is inside the region, or that is outside it; or else `end`. */
// @inline
function findForward<Pixel>(inside: bool, row: usize, x: i32, end: i32): i32 {
  for (; x < end; x += 16 >> alignof<Pixel>()) {
    const found = insideBits<Pixel>(row, x) ^ (inside ? 0 : 0xffff);
    if (found) return min(x + (ctz(found) >> alignof<Pixel>()), end);
  }
  return end;
}

/** Where the run through a pixel that is inside starts. */
// @inline
function startOfRun<Pixel>(row: usize, x: i32): i32 {
  const left = viewLeft(image);
  for (; x > left; x -= 16 >> alignof<Pixel>()) {
    const outside = insideBits<Pixel>(row, x - (16 >> alignof<Pixel>())) ^ 0xffff;
    if (outside) return max(x - ((clz(outside) - 16) >> alignof<Pixel>()), left);
  }
  return left;
}

// @inline
function markOf(x: i32, y: i32): usize {
  return marks + y * widthOf(image) + x;
}

// @inline
function listRun(start: i32, end: i32, y: i32, parent: usize): void {
  if (runsSize == runsRoom) {
    runsRoom = 2 * runsRoom + 256 * RUN_SIZE;
    runs = reserve(runs, runsSize, runsRoom);
  }
  v128.store(runs + runsSize, i32x4(start, end, y, <i32>parent));
  runsSize += RUN_SIZE;
  store<u8>(markOf(start, y), 1);
}

/** Lists the new runs of a row that have a pixel from `x` to before `end`. */
function visitRow<Pixel>(x: i32, end: i32, y: i32, parent: usize): void {
  if (y < viewTop(image) || y > viewBottom(image)) return;
  const row = pixelsOf(image) + y * widthOf(image) * sizeof<Pixel>();
  while ((x = findForward<Pixel>(true, row, x, end)) < end) {
    const start = startOfRun<Pixel>(row, x);
    x = findForward<Pixel>(false, row, x, viewRight(image) + 1);
    if (!load<u8>(markOf(start, y))) listRun(start, x, y, parent);
  }
}

/**
 * Lists every run of the region, breadth first. In the row of a run's parent, only what reaches past the parent's ends
 * can be new.
 */
function spread<Pixel>(x: i32, y: i32): void {
  visitRow<Pixel>(x, x + 1, y, 0);
  if (runsSize) visitRow<Pixel>(load<i32>(runs, RUN_START), load<i32>(runs, RUN_END), y - 1, 0);
  if (runsSize) visitRow<Pixel>(load<i32>(runs, RUN_START), load<i32>(runs, RUN_END), y + 1, 0);
  for (let run = RUN_SIZE; run < runsSize; run += RUN_SIZE) {
    const start = load<i32>(runs + run, RUN_START);
    const end = load<i32>(runs + run, RUN_END);
    const row = load<i32>(runs + run, RUN_Y);
    const parent = runs + load<usize>(runs + run, RUN_PARENT);
    const parentStart = load<i32>(parent, RUN_START);
    const parentEnd = load<i32>(parent, RUN_END);
    const parentRow = load<i32>(parent, RUN_Y);
    visitRow<Pixel>(start, end, 2 * row - parentRow, run);
    if (start < parentStart - 1) visitRow<Pixel>(start, parentStart - 1, parentRow, run);
    if (end > parentEnd + 1) visitRow<Pixel>(parentEnd + 1, end, parentRow, run);
  }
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
  flip = overThatColor ? 0 : 0xffff;
  runsSize = 0;
  makeRoomForMarks();
  if (isTrueColor(image)) spread<u32>(x, y);
  else spread<u8>(x, y);
  for (let run = runs; run < runs + runsSize; run += RUN_SIZE)
    store<u8>(markOf(load<i32>(run, RUN_START), load<i32>(run, RUN_Y)), 0);
}
