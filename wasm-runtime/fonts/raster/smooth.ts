// Draws the outline with each pixel as the share of its area that is covered. Every edge adds, to the cells that it
// passes through, the change in coverage that it makes; a running sum along each row then gives the pixels.
// Positions are in 256ths of a pixel.
import { free, tryAllocateZeros } from "../../memory/heap";
import { field, setField } from "../fields";
import { X, Y } from "../outline";
import { DEGREE, findSegments, halve, MOST_HALVINGS, positionOf, SEGMENT_SIZE, segments } from "./segments";
import { segmentsEnd, xOf, yOf } from "./segments";

const CELL = 256;
/** Curves and edges may end on the bitmap's far borders, and a cell also writes to its right. */
const MARGIN = 2;

let cells: usize = 0;
let stride = 0;

/** Adds the piece of an edge that lies within one cell. Its ends are measured from the cell's corner. */
function addPiece(column: i32, row: i32, x0: i32, y0: i32, x1: i32, y1: i32): void {
  const cell = cells + 4 * (row * stride + column);
  const leftOfEdge = (y1 - y0) * (x0 + x1);
  store<i32>(cell, load<i32>(cell) + (y1 - y0) * 2 * CELL - leftOfEdge);
  store<i32>(cell, load<i32>(cell, 4) + leftOfEdge, 4);
}

/** A division that comes out one short where it is exact, which is what gives QB64-PE's pixels. */
function quotient(dividend: i64, divisor: i32): i32 {
  return <i32>((<u64>abs(dividend) * (u32.MAX_VALUE / <u32>abs(divisor))) >> 32);
}

function addLine(x0: i32, y0: i32, x1: i32, y1: i32): void {
  const dx = x1 - x0;
  const dy = y1 - y0;
  if (!dy) return;
  const exitX = dx > 0 ? CELL : 0;
  const exitY = dy > 0 ? CELL : 0;
  let column = x0 >> 8;
  let row = y0 >> 8;
  let x = x0 & (CELL - 1);
  let y = y0 & (CELL - 1);
  while (column != x1 >> 8 || row != y1 >> 8) {
    // These cross products tell on which side of the line a corner of the cell lies, and how far.
    const origin = <i64>dx * (y0 - row * CELL) - <i64>dy * (x0 - column * CELL);
    const corner = origin - <i64>dx * exitY + <i64>dy * exitX;
    const meetsSideFirst = dx > 0 == dy > 0 ? corner <= 0 : dx > 0 ? corner >= 0 : corner > 0;
    if (row == y1 >> 8 || (column != x1 >> 8 && meetsSideFirst)) {
      const crossing = quotient(origin + <i64>dy * exitX, dx);
      addPiece(column, row, x, y, exitX, crossing);
      column += dx > 0 ? 1 : -1;
      x = CELL - exitX;
      y = crossing;
    } else {
      const crossing = dx ? quotient(origin - <i64>dx * exitY, dy) : x;
      addPiece(column, row, x, y, crossing, exitY);
      row += dy > 0 ? 1 : -1;
      x = crossing;
      y = CELL - exitY;
    }
  }
  addPiece(column, row, x, y, x1 & (CELL - 1), y1 & (CELL - 1));
}

function bendOf(curve: usize, axis: i32): i32 {
  return field(positionOf(curve, 0), axis) - 2 * field(positionOf(curve, 1), axis) + field(positionOf(curve, 2), axis);
}

/** Where a quadratic curve is after `step` of its 2 ^ `bits` steps. */
function quadraticAt(curve: usize, axis: i32, step: i64, bits: i32): i32 {
  const start = field(positionOf(curve, 0), axis);
  const slope = 2 * (field(positionOf(curve, 1), axis) - start);
  return start + <i32>((((step * slope) << bits) + step * step * bendOf(curve, axis)) >> (2 * bits));
}

function addQuadratic(curve: usize): void {
  let bits = 0;
  // Twice the steps leave a quarter of the bend in each.
  while (max(abs(bendOf(curve, X)), abs(bendOf(curve, Y))) >> (2 * bits) > CELL / 4) bits++;
  for (let step = 1, x = xOf(curve, 0), y = yOf(curve, 0); step <= 1 << bits; step++) {
    const nextX = quadraticAt(curve, X, step, bits);
    const nextY = quadraticAt(curve, Y, step, bits);
    addLine(x, y, nextX, nextY);
    x = nextX;
    y = nextY;
  }
}

/** A straight cubic has its control points at the thirds of its chord. */
function isStraight(curve: usize, axis: i32): bool {
  const start = field(positionOf(curve, 0), axis);
  const end = field(positionOf(curve, 3), axis);
  const first = 2 * start + end - 3 * field(positionOf(curve, 1), axis);
  return max(abs(first), abs(start + 2 * end - 3 * field(positionOf(curve, 2), axis))) <= CELL / 2;
}

function addCubic(curve: usize, level: i32): void {
  if (level == MOST_HALVINGS || (isStraight(curve, X) && isStraight(curve, Y))) {
    return addLine(xOf(curve, 0), yOf(curve, 0), xOf(curve, 3), yOf(curve, 3));
  }
  const half = halve(curve, level);
  addCubic(half, level + 1);
  addCubic(half + SEGMENT_SIZE, level + 1);
}

function addSegment(segment: usize): void {
  const degree = field(segment, DEGREE);
  for (let at = positionOf(segment, 0); at < positionOf(segment, degree + 1); at += 4)
    setField(at, 0, 4 * field(at, 0));
  if (degree == 1) addLine(xOf(segment, 0), yOf(segment, 0), xOf(segment, 1), yOf(segment, 1));
  else if (degree == 2) addQuadratic(segment);
  else addCubic(segment, 0);
}

/** The outline must lie within the bitmap, whose bottom left corner is the origin. */
export function drawSmooth(bitmap: usize, width: i32, height: i32, pitch: i32): void {
  stride = width + MARGIN;
  cells = tryAllocateZeros(4 * stride * (height + MARGIN));
  if (!cells) return;
  findSegments();
  for (let segment = segments; segment < segmentsEnd; segment += SEGMENT_SIZE) addSegment(segment);
  for (let row = 0; row < height; row++) {
    for (let column = 0, sum = 0; column < width; column++) {
      sum += load<i32>(cells + 4 * (row * stride + column));
      store<u8>(bitmap + (height - 1 - row) * pitch + column, min((sum < 0 ? ~sum : sum) >> 9, 255));
    }
  }
  free(cells);
}
