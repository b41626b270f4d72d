// Turns the outline's contours into explicit lines and curves, which both rasterizers draw.
//
//   | degree: 1 to 3 | whether it ends its contour | up to four positions |
import { allocate } from "../../memory/heap";
import { field, setField } from "../fields";
import { copyPosition, CUBIC, endOfContour, hasFlag, MOST_POINTS, ON_CURVE, POINT_SIZE, pointAt } from "../outline";
import { pointCount, setPosition, X, Y } from "../outline";

export const DEGREE = 0;
export const IS_LAST = 4;
const POSITIONS = 8;
export const SEGMENT_SIZE = 40;

export let segments: usize = 0;
export let segmentsEnd: usize = 0;

export function positionOf(segment: usize, index: i32): usize {
  return segment + POSITIONS + 8 * index;
}

export function xOf(segment: usize, index: i32): i32 {
  return field(positionOf(segment, index), X);
}

export function yOf(segment: usize, index: i32): i32 {
  return field(positionOf(segment, index), Y);
}

function placeBetween(position: usize, one: usize, other: usize): void {
  setPosition(position, (field(one, X) + field(other, X)) / 2, (field(one, Y) + field(other, Y)) / 2);
}

function addContour(first: usize, last: usize): void {
  const start = segmentsEnd;
  // A contour may begin off the curve.
  if (hasFlag(first, ON_CURVE)) {
    copyPosition(positionOf(start, 0), first);
    first += POINT_SIZE;
  } else if (hasFlag(last, ON_CURVE)) {
    copyPosition(positionOf(start, 0), last);
    last -= POINT_SIZE;
  } else {
    placeBetween(positionOf(start, 0), first, last);
  }
  for (let point = first, isLast = false; !isLast; segmentsEnd += SEGMENT_SIZE) {
    const segment = segmentsEnd;
    const controls = point > last || hasFlag(point, ON_CURVE) ? 0 : hasFlag(point, CUBIC) ? 2 : 1;
    for (let i = 1; i <= controls; i++, point += POINT_SIZE) copyPosition(positionOf(segment, i), point);
    const end = positionOf(segment, controls + 1);
    isLast = point > last;
    if (isLast) {
      copyPosition(end, positionOf(start, 0));
    } else if (hasFlag(point, ON_CURVE)) {
      copyPosition(end, point);
      point += POINT_SIZE;
    } else {
      placeBetween(end, point - POINT_SIZE, point);
    }
    setField(segment, DEGREE, controls + 1);
    setField(segment, IS_LAST, <i32>isLast);
    copyPosition(positionOf(segment + SEGMENT_SIZE, 0), end);
  }
}

export function findSegments(): void {
  if (!segments) segments = allocate((MOST_POINTS + 1) * SEGMENT_SIZE);
  segmentsEnd = segments;
  for (let first = pointAt(0); first < pointAt(pointCount);) {
    const last = endOfContour(first);
    addContour(first, last);
    first = last + POINT_SIZE;
  }
}

export const MOST_HALVINGS = 16;
const halves = memory.data(2 * MOST_HALVINGS * SEGMENT_SIZE, 8);

/** De Casteljau's construction, on sums so that only the results are rounded. */
function halveAxis(curve: usize, first: usize, second: usize, axis: i32): void {
  const degree = field(curve, DEGREE);
  for (let i = 0; i <= degree; i++) setField(positionOf(second, i), axis, field(positionOf(curve, i), axis));
  for (let round = 0; round <= degree; round++) {
    const settled = positionOf(second, degree - round);
    setField(positionOf(first, round), axis, field(positionOf(second, 0), axis) >> round);
    for (let at = positionOf(second, 0); at < settled; at += 8)
      setField(at, axis, field(at, axis) + field(at + 8, axis));
    setField(settled, axis, field(settled, axis) >> round);
  }
}

/**
 * Splits a curve in two, and returns the first half. The second follows it, and both last until the next call at this
 * level.
 */
export function halve(curve: usize, level: i32): usize {
  const first = halves + 2 * level * SEGMENT_SIZE;
  const second = first + SEGMENT_SIZE;
  setField(first, DEGREE, field(curve, DEGREE));
  setField(second, DEGREE, field(curve, DEGREE));
  halveAxis(curve, first, second, X);
  halveAxis(curve, first, second, Y);
  return first;
}
