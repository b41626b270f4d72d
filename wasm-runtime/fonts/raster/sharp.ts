// Draws the outline in black and white by TrueType's rules of scan conversion: a pixel is on if its centre is inside
// the outline or on it, and a stroke that slips between two centres may get one of them, to keep it unbroken.
// The rows are scanned first. Then the outline is transposed, and the columns are scanned for level strokes.
import { allocateZeros, free } from "../../memory/heap";
import { field, setField } from "../fields";
import { ALLOWS_DROPOUTS, FILLS_NEAREST, pointAt, pointCount, scanType, setPosition, SKIPS_STUBS, X } from "../outline";
import { Y } from "../outline";
import { CROSSING_SIZE, crossings, crossingsEnd, DIRECTION, END_Y, findCrossings, LINE, LINK } from "./crossings";
import { NEXT_RUN, POSITION, RUN, START_Y } from "./crossings";

/** A line's crossings are limited, since the time to sort them grows with the square of their number. */
const MOST_CROSSINGS_OF_LINE = 256;

let unitBits = 0;
// The bitmap as the current scan sees it.
let origin: usize = 0;
let lineStep = 0;
let pixelStep = 0;
let lineLength = 0;

function isInside(index: i32): bool {
  return <u32>index < <u32>lineLength;
}

function pixelAt(line: i32, index: i32): usize {
  return origin + line * lineStep + index * pixelStep;
}

function turnOn(line: i32, index: i32): void {
  if (isInside(index)) store<u8>(pixelAt(line, index), 255);
}

function centreUpTo(position: i32): i32 {
  return position >> unitBits;
}

function centreFrom(position: i32): i32 {
  return -(-position >> unitBits);
}

/** Whether the contour turns from one run into the other before the next line, and leaves too little to show. */
function isStub(before: usize, after: usize, line: i32, width: i32): bool {
  const half = 1 << (unitBits - 1);
  const isTop = field(before, DIRECTION) > 0;
  const rising = isTop ? before : after;
  const reach = isTop ? field(rising, END_Y) - (line << unitBits) : (line << unitBits) - field(rising, START_Y);
  return <usize>field(before, NEXT_RUN) == after && reach < 2 * half && (reach < half || width < half);
}

function fillDropout(rising: usize, falling: usize, line: i32, from: i32, to: i32): void {
  if (scanType & ALLOWS_DROPOUTS) return;
  const width = to - from;
  if (scanType & SKIPS_STUBS && (isStub(rising, falling, line, width) || isStub(falling, rising, line, width))) return;
  const left = centreUpTo(to);
  // Exactly midway, the left one is taken.
  const chosen = scanType & FILLS_NEAREST ? centreUpTo((from + to + (63 << (unitBits - 6))) >> 1) : left;
  const other = chosen == left ? left + 1 : left;
  if (!isInside(chosen)) turnOn(line, other);
  else if (!isInside(other) || !load<u8>(pixelAt(line, other))) turnOn(line, chosen);
}

/** Strokes lie between the nth rising crossing and the nth falling one. Dropouts depend on the pixels around them. */
function scanLine(lists: usize, line: i32, isRow: bool, dropouts: bool): void {
  let rising = load<usize>(lists);
  let falling = load<usize>(lists, 4);
  for (; rising && falling; rising = field(rising, LINK), falling = field(falling, LINK)) {
    const from = min(field(rising, POSITION), field(falling, POSITION));
    const to = max(field(rising, POSITION), field(falling, POSITION));
    if (centreFrom(from) > centreUpTo(to)) {
      if (dropouts) fillDropout(field(rising, RUN), field(falling, RUN), line, from, to);
    } else if (isRow && !dropouts) {
      for (let index = centreFrom(from); index <= centreUpTo(to); index++) turnOn(line, index);
    } else if (!dropouts) {
      if (centreFrom(from) == centreUpTo(from)) turnOn(line, centreFrom(from));
      if (centreFrom(to) == centreUpTo(to)) turnOn(line, centreUpTo(to));
    }
  }
}

function insertInOrder(list: usize, crossing: usize): void {
  for (let passed = 0; load<usize>(list); list = load<usize>(list) + LINK) {
    if (field(load<usize>(list), POSITION) > field(crossing, POSITION)) break;
    if (++passed == MOST_CROSSINGS_OF_LINE) return;
  }
  setField(crossing, LINK, load<i32>(list));
  store<usize>(list, crossing);
}

function scan(lineCount: i32, isRow: bool): void {
  findCrossings(unitBits, unitBits > 6 ? 256 : 32);
  const lists = allocateZeros(8 * lineCount);
  for (let crossing = crossings; crossing < crossingsEnd; crossing += CROSSING_SIZE) {
    const line = field(crossing, LINE);
    const isRising = field(field(crossing, RUN), DIRECTION) > 0;
    if (<u32>line < <u32>lineCount) insertInOrder(lists + 8 * line + (isRising ? 0 : 4), crossing);
  }
  for (let line = 0; line < lineCount; line++) {
    scanLine(lists + 8 * line, line, isRow, false);
    scanLine(lists + 8 * line, line, isRow, true);
  }
  free(lists);
}

/**
 * Draws on a blank bitmap, whose bottom left corner is the origin. Small glyphs need the finer arithmetic of `isFine`.
 */
export function drawSharp(bitmap: usize, width: i32, height: i32, pitch: i32, isFine: bool): void {
  unitBits = isFine ? 12 : 6;
  for (let i = 0; i < pointCount; i++) {
    const point = pointAt(i);
    setPosition(point, (field(point, X) - 32) << (unitBits - 6), (field(point, Y) - 32) << (unitBits - 6));
  }
  origin = bitmap + (height - 1) * pitch;
  lineStep = -pitch;
  pixelStep = 1;
  lineLength = width;
  scan(height, true);

  for (let i = 0; i < pointCount; i++) setPosition(pointAt(i), field(pointAt(i), Y), field(pointAt(i), X));
  lineStep = 1;
  pixelStep = -pitch;
  lineLength = height;
  scan(width, false);
}
