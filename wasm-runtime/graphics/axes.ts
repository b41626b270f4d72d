// One direction of a _PUTIMAGE: which pixels of the target are drawn, and which pixel of the source each one shows.
// An axis is a record of the fields below, which are i32s unless their comment says otherwise.
//
//   | target: from, to | source: from, to | target: low, high | source: low, high | the plan |
import { roundSmall } from "../numbers/rounding";

// The two ends in each image, both included, in the order that the program gave them.
export const TARGET_FROM: usize = 0;
export const TARGET_TO: usize = 4;
export const SOURCE_FROM: usize = 8;
export const SOURCE_TO: usize = 12;
// What each image allows.
const TARGET_LOW: usize = 16;
const TARGET_HIGH: usize = 20;
const SOURCE_LOW: usize = 24;
const SOURCE_HIGH: usize = 28;
// The plan: COUNT pixels of the target from FIRST on. The source runs the other way if REVERSED is 1.
export const FIRST: usize = 32;
export const COUNT: usize = 36;
export const REVERSED: usize = 40;
/** f64s: the lowest place in the source, and the distance to the next. */
export const PLACE: usize = 48;
export const STRIDE: usize = 56;

export const HORIZONTAL = memory.data(64);
export const VERTICAL = memory.data(64);

/** A stretch reaches this far past the middle of the source's first and last pixels. */
const OVERHANG = 0.499999;
const LONGEST_OVERHANG = 0.4999999;
/** QB64-PE draws a hardware image from this far inside the edges of its box. */
const HARDWARE_INSET = 0.01;
/** A sample that falls between two pixels is moved this far, so that every GPU takes the same one. */
const TIE_BREAK = 0.0005;

// @inline
export function targetLength(axis: usize): i64 {
  return abs(<i64>load<i32>(axis, TARGET_TO) - load<i32>(axis, TARGET_FROM)) + 1;
}

// @inline
export function sourceLength(axis: usize): i64 {
  return abs(<i64>load<i32>(axis, SOURCE_TO) - load<i32>(axis, SOURCE_FROM)) + 1;
}

export function limitTarget(axis: usize, low: i32, high: i32): void {
  store<i32>(axis, low, TARGET_LOW);
  store<i32>(axis, high, TARGET_HIGH);
}

export function limitSource(axis: usize, low: i32, high: i32): void {
  store<i32>(axis, low, SOURCE_LOW);
  store<i32>(axis, high, SOURCE_HIGH);
}

export function leavesSource(axis: usize): bool {
  const from = load<i32>(axis, SOURCE_FROM);
  const to = load<i32>(axis, SOURCE_TO);
  return min(from, to) < load<i32>(axis, SOURCE_LOW) || max(from, to) > load<i32>(axis, SOURCE_HIGH);
}

/** The pixel of the source at a place, or the nearest one that is allowed. */
// @inline
export function sourcePixel(axis: usize, place: f64): i32 {
  return <i32>min<i64>(max<i64>(roundSmall(place), load<i32>(axis, SOURCE_LOW)), load<i32>(axis, SOURCE_HIGH));
}

/** The pixel of the target that shows the source's place number `index`. */
export function targetPixel(axis: usize, index: i32): i32 {
  return load<i32>(axis, FIRST) + (load<i32>(axis, REVERSED) ? load<i32>(axis, COUNT) - 1 - index : index);
}

// @inline
function isReversed(axis: usize): bool {
  const across = <i64>load<i32>(axis, TARGET_TO) - load<i32>(axis, TARGET_FROM);
  const along = <i64>load<i32>(axis, SOURCE_TO) - load<i32>(axis, SOURCE_FROM);
  return across < 0 ? along > 0 : across > 0 && along < 0;
}

/**
 * Fills in the axis's plan, and returns false if nothing is left to draw. The outermost samples lie `overhang` past the
 * middle of the source's end pixels. Samples outside the source are left out, unless it `clamps` them to its edge.
 */
function plan(axis: usize, overhang: f64, stride: f64, clamps: bool = false): bool {
  const targetFrom = load<i32>(axis, TARGET_FROM);
  const targetTo = load<i32>(axis, TARGET_TO);
  const sourceFrom = load<i32>(axis, SOURCE_FROM);
  const sourceTo = load<i32>(axis, SOURCE_TO);
  const reversed = isReversed(axis);
  const first = <f64>min(targetFrom, targetTo);
  const last = <f64>max(targetFrom, targetTo);
  const cutBefore = max(<f64>load<i32>(axis, TARGET_LOW) - first, 0);
  const cutAfter = max(last - load<i32>(axis, TARGET_HIGH), 0);

  // How many samples go from the source's low end, and from its high end.
  let lowCut = reversed ? cutAfter : cutBefore;
  let highCut = reversed ? cutBefore : cutAfter;
  let low = <f64>min(sourceFrom, sourceTo) - overhang + lowCut * stride;
  const high = <f64>max(sourceFrom, sourceTo) + overhang - highCut * stride;
  const lowest = clamps ? -Infinity : <f64>load<i32>(axis, SOURCE_LOW);
  const highest = clamps ? Infinity : <f64>load<i32>(axis, SOURCE_HIGH);
  if (!stride && (low < lowest - LONGEST_OVERHANG || low > highest)) return false;
  if (low < lowest - LONGEST_OVERHANG) {
    const outside = trunc((lowest - OVERHANG - low) / stride + 1);
    lowCut += outside;
    low += outside * stride;
  }
  if (stride && high > highest + LONGEST_OVERHANG) highCut += trunc((high - (highest + OVERHANG)) / stride + 1);

  const count = last - first + 1 - lowCut - highCut;
  store<i32>(axis, <i32>(first + (reversed ? highCut : lowCut)), FIRST);
  store<i32>(axis, <i32>count, COUNT);
  store<i32>(axis, reversed, REVERSED);
  store<f64>(axis, low, PLACE);
  store<f64>(axis, stride, STRIDE);
  return count > 0;
}

/** Plans a source that is as long as the target. This is `plan` with a stride of 1, in integers for speed. */
export function planCopy(axis: usize): bool {
  const reversed = isReversed(axis);
  const length = targetLength(axis);
  const first = <i64>min(load<i32>(axis, TARGET_FROM), load<i32>(axis, TARGET_TO));
  const low = <i64>min(load<i32>(axis, SOURCE_FROM), load<i32>(axis, SOURCE_TO));
  const cutBefore = max<i64>(load<i32>(axis, TARGET_LOW) - first, 0);
  const cutAfter = max<i64>(first + length - 1 - load<i32>(axis, TARGET_HIGH), 0);
  const lowCut = max<i64>(reversed ? cutAfter : cutBefore, load<i32>(axis, SOURCE_LOW) - low);
  const highCut = max<i64>(reversed ? cutBefore : cutAfter, low + length - 1 - load<i32>(axis, SOURCE_HIGH));
  store<i32>(axis, <i32>(first + (reversed ? highCut : lowCut)), FIRST);
  store<i32>(axis, <i32>(length - lowCut - highCut), COUNT);
  store<i32>(axis, reversed, REVERSED);
  store<f64>(axis, <f64>(low + lowCut), PLACE);
  store<f64>(axis, 1, STRIDE);
  return length > lowCut + highCut;
}

/** Plans a stretch in which the target's end pixels show the very edges of the source. */
export function planStretch(axis: usize): bool {
  const low = <f64>min(load<i32>(axis, SOURCE_FROM), load<i32>(axis, SOURCE_TO)) - OVERHANG;
  const high = <f64>max(load<i32>(axis, SOURCE_FROM), load<i32>(axis, SOURCE_TO)) + OVERHANG;
  const gaps = <f64>targetLength(axis) - 1;
  return plan(axis, OVERHANG, gaps ? (high - low) / gaps : 0);
}

/** Plans a stretch as a graphics card does: each pixel of the target shows what lies under its middle. */
export function planHardwareStretch(axis: usize): bool {
  const stride = (<f64>sourceLength(axis) - 2 * HARDWARE_INSET) / <f64>targetLength(axis);
  return plan(axis, 0.5 - HARDWARE_INSET - stride / 2 - TIE_BREAK, stride, true);
}
