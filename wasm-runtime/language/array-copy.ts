// _ARRAYCOPY: copies a block of elements, with a range in each dimension, to another place.
import { SUBSCRIPT_OUT_OF_RANGE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { allocateScratch } from "../memory/scratch";
import { elementsOf, extentOf, lowerOf, rankOf, sameBounds } from "./arrays";
import { countOfParts, sizeOfValue } from "./layouts";
import { copyValues } from "./values";

// The plan has these fields for each dimension. A stride is the bytes from one subscript to the next.
const COUNT = 0;
const SOURCE_STRIDE = 4;
const TARGET_STRIDE = 8;
const PLAN_SIZE = 12;

function holds(array: usize, dimension: i32, first: i64, count: i64): bool {
  const lower = <i64>lowerOf(array, dimension);
  return first >= lower && first <= lower + extentOf(array, dimension) - count;
}

/**
 * Copies one dimension, and by recursion those below it. A copy to higher addresses goes backwards, so that an
 * overlapping source is read before it is overwritten.
 */
function copyBlock(to: usize, from: usize, plan: usize, dimension: i32, layout: usize): void {
  if (dimension < 0) return copyValues(to, from, 1, layout);
  const step = plan + dimension * PLAN_SIZE;
  const count = load<usize>(step, COUNT);
  if (!dimension && !countOfParts(layout)) return memory.copy(to, from, count * sizeOfValue(layout));
  for (let turn: usize = 0; turn < count; turn++) {
    const index = to > from ? count - 1 - turn : turn;
    const target = to + index * load<usize>(step, TARGET_STRIDE);
    copyBlock(target, from + index * load<usize>(step, SOURCE_STRIDE), plan, dimension - 1, layout);
  }
}

/**
 * `ranges` holds a lower and an upper bound for each dimension, or is 0 for the whole source. `starts` holds the
 * target's first subscripts, or is 0 to keep the source's. All are i64. Nothing is copied unless everything fits.
 */
export function copyArrayBlock(target: usize, source: usize, layout: usize, ranges: usize, starts: usize): void {
  const rank = rankOf(source);
  const needsSameBounds = rank > 1 && !ranges && !starts;
  if (!rank || rank != rankOf(target) || (needsSameBounds && !sameBounds(source, target)))
    return raise(SUBSCRIPT_OUT_OF_RANGE);
  const plan = allocateScratch(rank * PLAN_SIZE);
  let from = elementsOf(source);
  let to = elementsOf(target);
  let sourceStride = sizeOfValue(layout);
  let targetStride = sourceStride;
  for (let dimension = 0; dimension < rank; dimension++) {
    const first = ranges ? load<i64>(ranges + dimension * 16) : <i64>lowerOf(source, dimension);
    const last = ranges ? load<i64>(ranges + dimension * 16, 8) : first + extentOf(source, dimension) - 1;
    const start = starts ? load<i64>(starts + dimension * 8) : first;
    const isInSource = first <= last && holds(source, dimension, first, 1) && holds(source, dimension, last, 1);
    if (!isInSource || !holds(target, dimension, start, last - first + 1)) return raise(SUBSCRIPT_OUT_OF_RANGE);
    const step = plan + dimension * PLAN_SIZE;
    store<usize>(step, <usize>(last - first + 1), COUNT);
    store<usize>(step, sourceStride, SOURCE_STRIDE);
    store<usize>(step, targetStride, TARGET_STRIDE);
    from += <usize>(first - lowerOf(source, dimension)) * sourceStride;
    to += <usize>(start - lowerOf(target, dimension)) * targetStride;
    sourceStride *= extentOf(source, dimension);
    targetStride *= extentOf(target, dimension);
  }
  copyBlock(to, from, plan, rank - 1, layout);
}
