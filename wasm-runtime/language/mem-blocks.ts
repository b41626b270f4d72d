// The _MEM family. A block is this record, laid out as in QB64-PE:
//
//   0        8      16            24     32     40            48      52
//   | OFFSET | SIZE | lock number | lock | TYPE | ELEMENTSIZE | IMAGE | SOUND |

import { copyBytes, fillBytes } from "../base/bytes";
import { lengthOf, startOf, Str } from "../base/view";
import {
  ALREADY_FREED,
  BOTH_FREED,
  BOTH_NOT_INITIALIZED,
  BOTH_OUT_OF_RANGE,
  DESTINATION_FREED,
  DESTINATION_NOT_INITIALIZED,
  DESTINATION_OUT_OF_RANGE,
  ILLEGAL_FUNCTION_CALL,
  INVALID_SIZE,
  MEMORY_FREED,
  MEMORY_NOT_INITIALIZED,
  REGION_OUT_OF_RANGE,
  SOURCE_FREED,
  SOURCE_NOT_INITIALIZED,
  SOURCE_OUT_OF_RANGE,
} from "../errors/codes";
import { abortWithError } from "../errors/report";
import { raise } from "../errors/trapping";
import { LARGEST_ALLOCATION, tryAllocate } from "../memory/heap";
import { allocateScratch } from "../memory/scratch";
import { LOCK_OFFSET } from "./arrays";
import { createLock, isHeld, numberOf, releaseLock } from "./locks";

const BLOCK_SIZE = 56;
/** The TYPE of a block that is plain bytes. */
const UNTYPED = 16384;
/** The TYPE of an image's pixels, before their size is added: the flags for integer, unsigned and image. */
const PIXELS = 128 + 1024 + 2048;

function makeBlock(start: i64, size: i64, type: i32, elementSize: i32, lock: usize): usize {
  const block = allocateScratch(BLOCK_SIZE);
  store<i64>(block, start);
  store<i64>(block, size, 8);
  store<i64>(block, numberOf(lock), 16);
  store<i64>(block, lock, 24);
  store<i64>(block, type, 32);
  store<i64>(block, elementSize, 40);
  store<i32>(block, -1, 48);
  store<i32>(block, 0, 52);
  return block;
}

function lockOf(block: usize): usize {
  return load<usize>(block, 24);
}

function exists(block: usize): bool {
  return lockOf(block) != 0 && inline.always(isHeld(lockOf(block), load<u32>(block, 16)));
}

function covers(block: usize, start: i64, size: i64): bool {
  const skipped = <u64>(start - load<i64>(block));
  return skipped <= load<u64>(block, 8) && <u64>size <= load<u64>(block, 8) - skipped;
}

/** _MEM of a variable or an array. `array` is the descriptor of the dynamic array that holds the bytes, or 0. */
export function memOf(bytes: Str, type: i32, elementSize: i32, array: usize): usize {
  if (array && !load<usize>(array, LOCK_OFFSET) && startOf(bytes)) store<usize>(array, createLock(0, 0), LOCK_OFFSET);
  const lock = createLock(0, array ? load<usize>(array, LOCK_OFFSET) : 0);
  return makeBlock(startOf(bytes), lengthOf(bytes), type, elementSize, lock);
}

/** _MEMIMAGE. The block stops being valid once the image's lock is released. */
export function memOfImage(pixels: Str, pixelSize: i32, imageLock: usize, handle: i32): usize {
  const block = makeBlock(startOf(pixels), lengthOf(pixels), PIXELS + pixelSize, pixelSize, createLock(0, imageLock));
  store<i32>(block, handle, 48);
  return block;
}

export function memOfSound(samples: Str, type: i32, frameSize: i32, lock: usize, handle: i32): usize {
  const block = makeBlock(startOf(samples), lengthOf(samples), type, frameSize, lock);
  store<i32>(block, 0, 48);
  store<i32>(block, handle, 52);
  return block;
}

export function memAt(start: i64, size: i64): usize {
  if (size < 0) abortWithError(INVALID_SIZE);
  return makeBlock(start, size, UNTYPED, 1, createLock(0, 0));
}

/** _MEMNEW. The block has size 0 when there is no room. */
export function memNew(size: i64): usize {
  if (size < 0) raise(ILLEGAL_FUNCTION_CALL);
  const start = size > 0 && size <= <i64>LARGEST_ALLOCATION ? tryAllocate(<usize>size) : 0;
  if (start) memory.fill(start, 0, <usize>size);
  return makeBlock(start, start ? size : 0, UNTYPED, 1, createLock(start, 0));
}

export function memExists(block: usize): i32 {
  return exists(block) ? -1 : 0;
}

export function memFree(block: usize): void {
  if (!lockOf(block)) abortWithError(MEMORY_NOT_INITIALIZED);
  if (!exists(block)) abortWithError(ALREADY_FREED);
  releaseLock(lockOf(block));
}

function errorOfAccess(block: usize): i32 {
  return !lockOf(block) ? MEMORY_NOT_INITIALIZED : exists(block) ? REGION_OUT_OF_RANGE : MEMORY_FREED;
}

/** The address of a region, checked against the block. */
export function memAddress(block: usize, start: i64, size: i64): usize {
  // Nested ifs compile to plain branches. With && an engine would compute each condition as a value first.
  const skipped = <u64>(start - load<i64>(block));
  if (skipped <= load<u64>(block, 8))
    if (<u64>size <= load<u64>(block, 8) - skipped)
      if (lockOf(block)) if (inline.always(isHeld(lockOf(block), load<u32>(block, 16)))) return <usize>start;
  abortWithError(errorOfAccess(block));
  return 0;
}

export function checkMemCopy(source: usize, from: i64, size: i64, target: usize, to: i64): void {
  if (!lockOf(source)) abortWithError(lockOf(target) ? SOURCE_NOT_INITIALIZED : BOTH_NOT_INITIALIZED);
  if (!lockOf(target)) abortWithError(DESTINATION_NOT_INITIALIZED);
  if (!exists(source)) abortWithError(exists(target) ? SOURCE_FREED : BOTH_FREED);
  if (!exists(target)) abortWithError(DESTINATION_FREED);
  if (size < 0) abortWithError(INVALID_SIZE);
  if (!covers(source, from, size)) abortWithError(covers(target, to, size) ? SOURCE_OUT_OF_RANGE : BOTH_OUT_OF_RANGE);
  if (!covers(target, to, size)) abortWithError(DESTINATION_OUT_OF_RANGE);
}

/** `memFill` copies about this many bytes at a time, so that its source stays in the L1 cache. */
const LARGEST_REPEATED_PART: usize = 2048;

/** Repeats the pattern by copying what is already filled, which doubles until it is LARGEST_REPEATED_PART. */
export function memFill(start: usize, size: usize, pattern: Str): void {
  if (!lengthOf(pattern)) abortWithError(INVALID_SIZE);
  if (lengthOf(pattern) == 1) return fillBytes(start, load<u8>(startOf(pattern)), size);
  let filled = min(size, <usize>lengthOf(pattern));
  copyBytes(start, startOf(pattern), filled);
  for (let part = filled; filled < size; filled += min(part, size - filled)) {
    if (part < LARGEST_REPEATED_PART) part = filled;
    copyBytes(start + filled, start, min(part, size - filled));
  }
}
