// Undoes PNG's filters, which store each byte as its difference from a guess made of its neighbours. A pixel depends
// on the one to its left, so the loops go a pixel at a time, with a 16-bit lane for each of its bytes.

export const SUB = 1;
const UP = 2;
const AVERAGE = 3;
export const PAETH: u8 = 4;

/** How far past its end a row may be read and written. */
export const ROW_SLACK = 16;

/** The Paeth predictor: whichever of the three is nearest to left + above - corner. */
// @inline
function nearestNeighbor(left: v128, above: v128, corner: v128): v128 {
  const down = i16x8.sub(left, corner);
  const across = i16x8.sub(above, corner);
  const toLeft = i16x8.abs(across);
  const toAbove = i16x8.abs(down);
  const toCorner = i16x8.abs(i16x8.add(down, across));
  const fromAbove = v128.bitselect(corner, above, i16x8.gt_s(toAbove, toCorner));
  return v128.bitselect(fromAbove, left, i16x8.gt_s(toLeft, i16x8.min_s(toAbove, toCorner)));
}

// @inline
function addGuesses(filter: i32, filtered: usize, row: usize, previous: usize, size: i32, pixelSize: i32): void {
  let left = i16x8.splat(0);
  let corner = left;
  for (let i = 0; i < size; i += pixelSize) {
    const above = v128.load8x8_u(previous + i);
    let guess = left;
    if (filter == AVERAGE) guess = i16x8.shr_u(i16x8.add(left, above), 1);
    if (filter == PAETH) guess = nearestNeighbor(left, above, corner);
    left = i8x16.add(v128.load8x8_u(filtered + i), guess);
    corner = above;
    v128.store64_lane(row + i, i8x16.narrow_i16x8_u(left, left), 0);
  }
}

/** Restores one row. `pixelSize` is from 1 to 8 bytes, and `previous` is the row above, or zeros for the first. */
export function unfilter(filter: i32, filtered: usize, row: usize, previous: usize, size: i32, pixelSize: i32): void {
  if (filter == SUB) return addGuesses(SUB, filtered, row, previous, size, pixelSize);
  if (filter == AVERAGE) return addGuesses(AVERAGE, filtered, row, previous, size, pixelSize);
  if (filter == PAETH) return addGuesses(PAETH, filtered, row, previous, size, pixelSize);
  if (filter != UP) return memory.copy(row, filtered, size);
  for (let i = 0; i < size; i += 16) v128.store(row + i, i8x16.add(v128.load(filtered + i), v128.load(previous + i)));
}
