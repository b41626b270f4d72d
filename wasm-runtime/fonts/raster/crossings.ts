// Finds where the outline crosses the lines through the centres of pixels, which lie at whole multiples of `unit`.
// A run is a stretch of a contour that only rises or only falls.
//
//   run       | direction: 1 or -1 | y at its start | y at its end | the next run of its contour that crosses a line |
//   crossing  | x | line | run | a link, for the caller's use |
import { allocate } from "../../memory/heap";
import { field, setField } from "../fields";
import { MOST_POINTS, Y } from "../outline";
import { DEGREE, findSegments, halve, IS_LAST, MOST_HALVINGS, positionOf, SEGMENT_SIZE, segments } from "./segments";
import { segmentsEnd, xOf, yOf } from "./segments";

export const DIRECTION = 0;
export const START_Y = 4;
export const END_Y = 8;
export const NEXT_RUN = 12;
const RUN_SIZE = 16;

export const POSITION = 0;
export const LINE = 4;
export const RUN = 8;
export const LINK = 12;
export const CROSSING_SIZE = 16;

const MOST_RUNS = 4 * MOST_POINTS;
const MOST_CROSSINGS = 1 << 17;

export let crossings: usize = 0;
export let crossingsEnd: usize = 0;
let runs: usize = 0;
let firstRun: usize = 0;
/** The latest run. It is still open while it has a direction. */
let run: usize = 0;
let unitBits = 0;
/** A piece of a curve this short counts as straight. */
let straightLength = 0;
/** The line that the open run crosses next. */
let nextLine = 0;
let runStart: usize = 0;
let openingDirection = 0;

function hasRoom(): bool {
  return crossingsEnd < crossings + MOST_CROSSINGS * CROSSING_SIZE && run < runs + (MOST_RUNS - 1) * RUN_SIZE;
}

function addCrossing(x: i32): void {
  if (hasRoom()) {
    setField(crossingsEnd, POSITION, x);
    setField(crossingsEnd, LINE, nextLine);
    setField(crossingsEnd, RUN, <i32>run);
    crossingsEnd += CROSSING_SIZE;
  }
  nextLine += field(run, DIRECTION);
}

function closeRun(): void {
  if (crossingsEnd > runStart) {
    setField(run, NEXT_RUN, <i32>run + RUN_SIZE);
    run += RUN_SIZE;
  }
  runStart = crossingsEnd;
  setField(run, DIRECTION, 0);
}

/** Makes the open run one that goes the way of this segment, and extends it to the segment's end. */
function follow(segment: usize): void {
  const start = yOf(segment, 0);
  const end = yOf(segment, field(segment, DEGREE));
  const direction = end > start ? 1 : -1;
  if (!openingDirection) openingDirection = direction;
  if (field(run, DIRECTION) != direction) {
    closeRun();
    setField(run, DIRECTION, direction);
    setField(run, START_Y, start);
    nextLine = -direction * ((-direction * start) >> unitBits);
    if (nextLine << unitBits == start) addCrossing(xOf(segment, 0));
  }
  setField(run, END_Y, end);
}

/** How far the open run has gone past its next line on reaching `y`. */
function beyondLine(y: i32): i32 {
  return field(run, DIRECTION) * (y - (nextLine << unitBits));
}

function traceLine(line: usize): void {
  const dx = xOf(line, 1) - xOf(line, 0);
  const height = abs(yOf(line, 1) - yOf(line, 0));
  if (!height) return;
  follow(line);
  while (beyondLine(yOf(line, 1)) >= 0)
    addCrossing(xOf(line, 0) - <i32>((<i64>dx * beyondLine(yOf(line, 0))) / height));
}

/**
 * Finds the crossings of a curve that only rises; a falling run's curve has been turned upside down. Only the halves
 * that cross a line are looked at.
 */
function traceMonotonic(curve: usize, level: i32): void {
  const degree = field(curve, DEGREE);
  const x = xOf(curve, degree);
  const beyond = beyondLine(field(run, DIRECTION) * yOf(curve, degree));
  if (beyond < 0) return;
  const dx = x - xOf(curve, 0);
  const height = yOf(curve, degree) - yOf(curve, 0);
  if (!beyond) return addCrossing(x);
  if (level == MOST_HALVINGS || max(height, abs(dx)) <= straightLength) {
    return addCrossing(height > 0 ? x - <i32>((<i64>beyond * dx) / height) : x);
  }
  const half = halve(curve, level);
  traceMonotonic(half, level + 1);
  traceMonotonic(half + SEGMENT_SIZE, level + 1);
}

/** Turns the curve of a falling run upside down. A second call turns it back. */
function turnToRise(curve: usize): void {
  for (let i = 0; i <= field(curve, DEGREE); i++)
    setField(positionOf(curve, i), Y, field(run, DIRECTION) * yOf(curve, i));
}

function traceCurve(curve: usize, level: i32): void {
  const degree = field(curve, DEGREE);
  const low = min(yOf(curve, 0), yOf(curve, degree));
  const high = max(yOf(curve, 0), yOf(curve, degree));
  const lineBelow = (low >> unitBits) << unitBits;
  const lineAbove = -((-high >> unitBits) << unitBits);
  const one = yOf(curve, 1);
  const other = yOf(curve, degree - 1);
  // A curve that turns back matters only if it might reach another line first.
  if ((min(one, other) < lineBelow || max(one, other) > lineAbove) && level < MOST_HALVINGS / 2) {
    const half = halve(curve, level);
    traceCurve(half, level + 1);
    traceCurve(half + SEGMENT_SIZE, level + 1);
  } else if (low != high) {
    follow(curve);
    turnToRise(curve);
    traceMonotonic(curve, level);
    turnToRise(curve);
  }
}

function closeContour(y: i32): void {
  // A contour that starts on a line in the middle of a run has met that line twice.
  const startsOnLine = (y >> unitBits) << unitBits == y;
  if (startsOnLine && field(run, DIRECTION) == openingDirection && crossingsEnd > runStart)
    crossingsEnd -= CROSSING_SIZE;
  closeRun();
  if (run > firstRun) setField(run - RUN_SIZE, NEXT_RUN, <i32>firstRun);
  firstRun = run;
  openingDirection = 0;
}

export function findCrossings(bits: i32, straight: i32): void {
  if (!runs) runs = allocate(MOST_RUNS * RUN_SIZE + MOST_CROSSINGS * CROSSING_SIZE);
  crossings = crossingsEnd = runStart = runs + MOST_RUNS * RUN_SIZE;
  run = firstRun = runs;
  unitBits = bits;
  straightLength = straight;
  openingDirection = 0;
  setField(run, DIRECTION, 0);
  findSegments();
  for (let segment = segments; segment < segmentsEnd && hasRoom(); segment += SEGMENT_SIZE) {
    if (field(segment, DEGREE) == 1) traceLine(segment);
    else traceCurve(segment, 0);
    if (field(segment, IS_LAST)) closeContour(yOf(segment, field(segment, DEGREE)));
  }
}
