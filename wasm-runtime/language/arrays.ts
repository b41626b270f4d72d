// Dynamic arrays. Elements are in column-major order. Compiled code indexes them itself, through this descriptor:
//
//   0          4      6       8       12          16
//   | elements | rank | fixed | count | _MEM lock | lower bound, count | ... one pair for each dimension
//
// An array that has not been dimensioned is all zero, so that every subscript is out of range.
// Bounds are passed in as pairs of i64: lower, upper.
import { copyBytes, fillBytes, swapBytes } from "../base/bytes";
import { lengthOf, startOf, Str, view } from "../base/view";
import { DUPLICATE_DEFINITION, ILLEGAL_FUNCTION_CALL, OUT_OF_MEMORY, SUBSCRIPT_OUT_OF_RANGE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { allocate, free, LARGEST_ALLOCATION, tryAllocate, tryReserve } from "../memory/heap";
import { allocateScratch } from "../memory/scratch";
import { roundSmall } from "../numbers/rounding";
import { sizeOfValue } from "./layouts";
import { releaseLock } from "./locks";
import { clearValues, copyValues, destroyValues, duplicateValues, initializeValues } from "./values";

/**
 * What REDIM does with the old elements: CLEAR drops them, and PRESERVE keeps their order in memory. With any other
 * mode they keep their subscripts.
 */
export const CLEAR = 0;
const PRESERVE = 1;

export const LOCK_OFFSET: usize = 12;
const BOUNDS_OFFSET: usize = 16;

export function elementsOf(array: usize): usize {
  return load<usize>(array);
}

export function rankOf(array: usize): i32 {
  return load<u16>(array, 4);
}

function isFixed(array: usize): bool {
  return load<bool>(array, 6);
}

function countOf(array: usize): usize {
  return load<usize>(array, 8);
}

export function lowerOf(array: usize, dimension: i32): i32 {
  return load<i32>(array + BOUNDS_OFFSET + dimension * 8);
}

export function extentOf(array: usize, dimension: i32): i32 {
  return load<i32>(array + BOUNDS_OFFSET + dimension * 8, 4);
}

export function descriptorSize(rank: i32): usize {
  return BOUNDS_OFFSET + rank * 8;
}

/** A temporary descriptor with no elements yet, or 0 after raising an error. */
function describeBounds(rank: i32, bounds: usize, elementSize: usize): usize {
  const shape = allocateScratch(descriptorSize(rank));
  let count: u64 = 1;
  for (let dimension = 0; dimension < rank; dimension++) {
    const lower = load<i64>(bounds + dimension * 16);
    const upper = load<i64>(bounds + dimension * 16, 8);
    const fits = lower == <i32>lower && upper == <i32>upper;
    count *= upper - lower + 1;
    if (upper < lower || !fits || max(count, count * elementSize) > LARGEST_ALLOCATION) {
      raise(upper < lower ? ILLEGAL_FUNCTION_CALL : OUT_OF_MEMORY);
      return 0;
    }
    store<i32>(shape + BOUNDS_OFFSET + dimension * 8, <i32>lower);
    store<i32>(shape + BOUNDS_OFFSET + dimension * 8, <i32>(upper - lower + 1), 4);
  }
  v128.store(shape, i32x4(0, rank, <i32>count, 0));
  return shape;
}

/** A temporary descriptor of an array whose bounds are fixed, for code that takes any array. */
export function describeArray(elements: usize, rank: i32, bounds: usize): usize {
  const array = describeBounds(rank, bounds, 1);
  store<usize>(array, elements);
  store<bool>(array, true, 6);
  return array;
}

export function eraseArray(array: usize, layout: usize): void {
  if (isFixed(array)) return clearValues(elementsOf(array), countOf(array), layout);
  if (!elementsOf(array)) return;
  destroyValues(elementsOf(array), countOf(array), layout);
  free(elementsOf(array));
  releaseLock(load<usize>(array, LOCK_OFFSET));
  fillBytes(array, 0, descriptorSize(rankOf(array)));
}

function addBlankElements(elements: usize, from: usize, to: usize, layout: usize): void {
  const start = elements + from * sizeOfValue(layout);
  fillBytes(start, 0, (to - from) * sizeOfValue(layout));
  initializeValues(start, to - from, layout);
}

/** Exchanges the elements that have the same subscripts in both arrays, from one dimension down to the first. */
function swapShared(a: usize, b: usize, dimension: i32, aIndex: usize, bIndex: usize, size: usize): void {
  const first = max(lowerOf(a, dimension), lowerOf(b, dimension));
  const aEnd = <i64>lowerOf(a, dimension) + extentOf(a, dimension);
  const shared = min(aEnd, <i64>lowerOf(b, dimension) + extentOf(b, dimension)) - first;
  if (shared <= 0) return;
  aIndex = aIndex * extentOf(a, dimension) + first - lowerOf(a, dimension);
  bIndex = bIndex * extentOf(b, dimension) + first - lowerOf(b, dimension);
  if (!dimension) return swapBytes(elementsOf(a) + aIndex * size, elementsOf(b) + bIndex * size, <usize>shared * size);
  for (let i = 0; i < shared; i++) swapShared(a, b, dimension - 1, aIndex + i, bIndex + i, size);
}

function preserve(array: usize, shape: usize, layout: usize): void {
  const size = sizeOfValue(layout);
  const kept = min(countOf(array), countOf(shape));
  const elements = tryReserve(elementsOf(array), kept * size, countOf(shape) * size);
  if (!elements) return raise(OUT_OF_MEMORY);
  destroyValues(elements + kept * size, countOf(array) - kept, layout);
  addBlankElements(elements, kept, countOf(shape), layout);
  releaseLock(load<usize>(array, LOCK_OFFSET));
  store<usize>(shape, elements);
  copyBytes(array, shape, descriptorSize(rankOf(shape)));
}

export function redimArray(array: usize, layout: usize, rank: i32, bounds: usize, mode: i32): void {
  const shape = describeBounds(rank, bounds, sizeOfValue(layout));
  if (!shape) return;
  if (isFixed(array)) return redimFixed(array, shape, layout, mode);
  if (mode == PRESERVE) return preserve(array, shape, layout);
  if (mode == CLEAR) eraseArray(array, layout);
  const elements = tryAllocate(countOf(shape) * sizeOfValue(layout));
  if (!elements) return raise(OUT_OF_MEMORY);
  addBlankElements(elements, 0, countOf(shape), layout);
  store<usize>(shape, elements);
  if (elementsOf(array)) swapShared(array, shape, rank - 1, 0, 0, sizeOfValue(layout));
  eraseArray(array, layout);
  copyBytes(array, shape, descriptorSize(rank));
}

export function sameBounds(a: usize, b: usize): bool {
  return !memory.compare(a + BOUNDS_OFFSET, b + BOUNDS_OFFSET, rankOf(a) * 8);
}

/** A fixed array can only be given the bounds that it has. */
function redimFixed(array: usize, shape: usize, layout: usize, mode: i32): void {
  if (!sameBounds(shape, array)) raise(DUPLICATE_DEFINITION);
  else if (mode == CLEAR) eraseArray(array, layout);
}

export function dimArray(array: usize, layout: usize, rank: i32, bounds: usize): void {
  if (elementsOf(array)) raise(DUPLICATE_DEFINITION);
  else redimArray(array, layout, rank, bounds, CLEAR);
}

/** For an array that the program never dimensions. A STATIC one keeps its elements from call to call. */
export function dimIfEmpty(array: usize, layout: usize, rank: i32, bounds: usize): void {
  if (!elementsOf(array)) redimArray(array, layout, rank, bounds, CLEAR);
}

/** After a descriptor has been copied, replaces the elements that it shares with a deep copy. */
export function duplicateElements(array: usize, layout: usize): void {
  if (!elementsOf(array)) return;
  const size = countOf(array) * sizeOfValue(layout);
  const elements = allocate(size);
  copyBytes(elements, elementsOf(array), size);
  duplicateValues(elements, countOf(array), layout);
  store<usize>(array, elements);
  store<usize>(array, 0, LOCK_OFFSET);
}

/** `target() = source()`. */
export function assignArray(target: usize, source: usize, layout: usize): void {
  if (rankOf(target) == rankOf(source) && sameBounds(source, target)) {
    return copyValues(elementsOf(target), elementsOf(source), countOf(source), layout);
  }
  if (isFixed(target)) return raise(DUPLICATE_DEFINITION);
  eraseArray(target, layout);
  copyBytes(target, source, descriptorSize(rankOf(source)));
  store<bool>(target, false, 6);
  duplicateElements(target, layout);
}

function hasDimension(array: usize, dimension: i32): bool {
  if (dimension >= 1 && dimension <= rankOf(array)) return true;
  raise(SUBSCRIPT_OUT_OF_RANGE);
  return false;
}

export function lowerBound(array: usize, dimension: i32): i32 {
  return hasDimension(array, dimension) ? lowerOf(array, dimension - 1) : 0;
}

export function upperBound(array: usize, dimension: i32): i32 {
  return hasDimension(array, dimension) ? lowerOf(array, dimension - 1) + extentOf(array, dimension - 1) - 1 : 0;
}

export function arrayBytes(array: usize, elementSize: usize): Str {
  return view(elementsOf(array), countOf(array) * elementSize);
}

/** The bytes from one element to the end of the array, whose bytes are `whole`. */
export function arrayBytesFrom(element: usize, whole: Str): Str {
  return view(element, startOf(whole) + lengthOf(whole) - element);
}

/** A subscript that does not fit 32 bits becomes one that no array has. */
export function clampSubscript(subscript: i64): i32 {
  return subscript == <i32>subscript ? <i32>subscript : i32.MIN_VALUE;
}

/** `roundSmall` is wrong for very large numbers, but its result is then still beyond 32 bits, and so out of range. */
export function roundSubscript(subscript: f64): i32 {
  return clampSubscript(roundSmall(subscript));
}
