// A Vorbis floor is the outline of a spectrum: straight lines between points, on a scale of decibels. Only type 1 is
// read, since encoders gave up type 0 before Vorbis 1.0.
import { isPastEnd, readLowFirst } from "../bits";
import { floatAt, setFloat, workspace } from "../workspace";
import { bitsFor, readEntry } from "./codebooks";

// The fields of a floor. Its points come in partitions, and each partition has a class.
const PARTITION_COUNT = 0;
const MULTIPLIER = 1;
const POINT_COUNT = 2;
/** A byte for each partition. */
const PARTITION_CLASSES = 4;
const CLASSES = 36;
/** A u16 for each point. */
const XS = 356;
/** A byte for each point: the points in order from left to right. */
const SORTED = 868;
const FLOOR_SIZE = 1124;

// The fields of a class.
const POINTS_IN_CLASS = 0;
const SUBCLASS_BITS = 1;
const MASTER_BOOK = 2;
/** Eight i16, with -1 for no book. */
const SUBCLASS_BOOKS = 4;
const CLASS_SIZE = 20;

/** A curve is an i32 height for each point, which is negative for a point that it does not bend at. */
export const CURVE_SIZE = 1024;
const UNUSED = i32.MIN_VALUE;
const MOST_FLOORS = 256;
/** How many heights a point can have, indexed by the floor's multiplier. */
const RANGES = memory.data<i16>([256, 256, 128, 86, 64]);
/** The natural logarithm of the ratio of one height's amplitude to the next. The 256 heights span 140 dB. */
const STEP = 0.06296131;

let floors: usize = 0;
let amplitudes: usize = 0;

function xOf(floor: usize, point: i32): i32 {
  return load<u16>(floor + 2 * point, XS);
}

function classOf(floor: usize, partition: i32): usize {
  return floor + CLASSES + CLASS_SIZE * <usize>load<u8>(floor + partition, PARTITION_CLASSES);
}

function readClass(kind: usize): void {
  store<u8>(kind, readLowFirst(3) + 1, POINTS_IN_CLASS);
  const bits = readLowFirst(2);
  store<u8>(kind, bits, SUBCLASS_BITS);
  if (bits) store<u8>(kind, readLowFirst(8), MASTER_BOOK);
  for (let i = 0; i < 1 << bits; i++) store<i16>(kind + 2 * i, readLowFirst(8) - 1, SUBCLASS_BOOKS);
}

function addPoint(floor: usize, x: i32): void {
  const point = <i32>load<u8>(floor, POINT_COUNT);
  store<u8>(floor, point + 1, POINT_COUNT);
  store<u16>(floor + 2 * point, x, XS);
  let place = floor + SORTED + point;
  for (; place > floor + SORTED && xOf(floor, load<u8>(place - 1)) > x; place--) store<u8>(place, load<u8>(place - 1));
  store<u8>(place, point);
}

function readFloor(floor: usize): void {
  const partitions = <i32>readLowFirst(5);
  store<u8>(floor, partitions, PARTITION_COUNT);
  let lastClass = -1;
  for (let i = 0; i < partitions; i++) {
    const kind = <i32>readLowFirst(4);
    store<u8>(floor + i, kind, PARTITION_CLASSES);
    lastClass = max(lastClass, kind);
  }
  for (let i = 0; i <= lastClass; i++) readClass(floor + CLASSES + CLASS_SIZE * i);
  store<u8>(floor, readLowFirst(2) + 1, MULTIPLIER);
  const bits = readLowFirst(4);
  addPoint(floor, 0);
  addPoint(floor, 1 << bits);
  for (let i = 0; i < partitions; i++)
    for (let left = <i32>load<u8>(classOf(floor, i), POINTS_IN_CLASS); left; left--)
      addPoint(floor, readLowFirst(bits));
}

export function readFloors(): bool {
  floors = workspace(MOST_FLOORS * FLOOR_SIZE);
  amplitudes = workspace(4 * 256);
  for (let height = 0; height < 256; height++) setFloat(amplitudes, height, <f32>Math.exp(STEP * (height - 255)));
  const count = <i32>readLowFirst(6) + 1;
  for (let i = 0; i < count; i++) {
    if (readLowFirst(16) != 1) return false;
    readFloor(floors + i * FLOOR_SIZE);
  }
  return true;
}

/** The height at `x` of the line between two points. */
function heightAt(x: i32, x0: i32, y0: i32, x1: i32, y1: i32): i32 {
  return x1 == x0 ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** A point is coded as its distance from the line between its nearest earlier neighbours. */
function placePoint(floor: usize, curve: usize, point: i32, code: i32, range: i32): void {
  const x = xOf(floor, point);
  let left = 0;
  let right = 1;
  for (let other = 2; other < point; other++) {
    if (xOf(floor, other) < x && xOf(floor, other) > xOf(floor, left)) left = other;
    if (xOf(floor, other) > x && xOf(floor, other) < xOf(floor, right)) right = other;
  }
  const leftHeight = load<i32>(curve + 4 * left) & ~UNUSED;
  const rightHeight = load<i32>(curve + 4 * right) & ~UNUSED;
  const predicted = heightAt(x, xOf(floor, left), leftHeight, xOf(floor, right), rightHeight);
  if (!code) return store<i32>(curve + 4 * point, predicted | UNUSED);
  store<i32>(curve + 4 * left, leftHeight);
  store<i32>(curve + 4 * right, rightHeight);
  // Codes go down and up by turns, until there is no room on one side.
  let height = predicted + (code & 1 ? -((code + 1) >> 1) : code >> 1);
  if (code >= 2 * min(predicted, range - predicted)) height = range - predicted > predicted ? code : range - 1 - code;
  store<i32>(curve + 4 * point, max(0, min(height, range - 1)));
}

/** Reads a channel's floor curve from the packet. False if the channel is silent in it. */
export function readCurve(index: i32, curve: usize): bool {
  if (!readLowFirst(1)) return false;
  const floor = floors + index * FLOOR_SIZE;
  const range = <i32>load<i16>(RANGES + 2 * <usize>load<u8>(floor, MULTIPLIER));
  store<i32>(curve, readLowFirst(bitsFor(range - 1)));
  store<i32>(curve, readLowFirst(bitsFor(range - 1)), 4);
  for (let partition = 0, point = 2; partition < <i32>load<u8>(floor, PARTITION_COUNT); partition++) {
    const kind = classOf(floor, partition);
    const bits = <i32>load<u8>(kind, SUBCLASS_BITS);
    let subclasses = bits ? readEntry(load<u8>(kind, MASTER_BOOK)) : 0;
    for (let left = <i32>load<u8>(kind, POINTS_IN_CLASS); left; left--, subclasses >>= bits) {
      const book = <i32>load<i16>(kind + 2 * (subclasses & ((1 << bits) - 1)), SUBCLASS_BOOKS);
      placePoint(floor, curve, point++, book < 0 ? 0 : readEntry(book), range);
    }
  }
  return !isPastEnd();
}

function applyLine(spectrum: usize, size: i32, x0: i32, y0: i32, x1: i32, y1: i32): void {
  for (let x = x0; x < min(x1, size); x++)
    setFloat(spectrum, x, floatAt(spectrum, x) * floatAt(amplitudes, min(heightAt(x, x0, y0, x1, y1), 255)));
}

/** Multiplies the spectrum by the curve. */
export function applyCurve(index: i32, curve: usize, spectrum: usize, size: i32): void {
  const floor = floors + index * FLOOR_SIZE;
  let x = 0;
  let y = 0;
  for (let place = 0; place < <i32>load<u8>(floor, POINT_COUNT); place++) {
    const point = <i32>load<u8>(floor + place, SORTED);
    if (load<i32>(curve + 4 * point) & UNUSED) continue;
    const height = load<i32>(curve + 4 * point) * <i32>load<u8>(floor, MULTIPLIER);
    applyLine(spectrum, size, x, y, xOf(floor, point), height);
    x = xOf(floor, point);
    y = height;
  }
  applyLine(spectrum, size, x, y, size, y);
}
