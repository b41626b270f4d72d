// The allocator. Small blocks come from one free list per size class. Large ones share a list in address
// order, where neighbours merge, so that a growing array or string can reuse what it left behind.
//
//   | capacity: u32 | payload, 16-byte aligned; while free, it starts with the next free block |
//                   ^ the address that callers hold
//
// A block can give up its front, and what is left is then used as a block itself. An odd capacity marks that:
//
//   | capacity | given up ... | the whole block: u32 | odd capacity: u32 | the rest of the payload |
import { OUT_OF_MEMORY } from "../errors/codes";
import { abortWithError } from "../errors/report";
import { SLACK } from "./layout";

const HEADER: usize = 4;
/** Blocks up to this size, header included, have a size class for each 16 bytes. */
const LARGEST_TINY_BLOCK: usize = 128;
const LARGEST_SMALL_BLOCK: usize = 32768;
/** The size of the two fields that `dropFront` writes before the part that it keeps. */
export const FRONT_NOTE: usize = 8;
const PAGE: u64 = 65536;
const ADDRESS_LIMIT: u64 = 0xffff0000;
export const LARGEST_ALLOCATION: usize = 0x7fffffff;

const smallLists = memory.data(4 * 48);
const largeList = memory.data(4);
/** The payload address of the next block that has never been used. */
let frontier: usize = 0;

export function startHeap(start: usize): void {
  frontier = start + 16;
}

export function capacityOf(block: usize): usize {
  return load<u32>(block - HEADER);
}

/** Rounds up to a size class. Above the tiny sizes there are four classes for each doubling. */
function roundBlockSize(size: usize): usize {
  const step: usize = size <= LARGEST_TINY_BLOCK ? 16 : (<usize>1) << (29 - clz(size - 1));
  return (size + step - 1) & ~(step - 1);
}

function tinyListOf(blockSize: usize): usize {
  return smallLists + (blockSize >> 2);
}

function smallListOf(blockSize: usize): usize {
  if (blockSize <= LARGEST_TINY_BLOCK) return tinyListOf(blockSize);
  const shift = 29 - clz(blockSize - 1);
  return smallLists + (((shift - 4) * 4 + (blockSize >> shift)) << 2);
}

/** Takes a block from the frontier, growing linear memory if need be. Returns 0 when there is no room. */
function takeUnused(blockSize: usize): usize {
  const end = <u64>frontier + blockSize + SLACK;
  if (end > ADDRESS_LIMIT) return 0;
  const missing = <i32>((end + PAGE - 1) / PAGE) - memory.size();
  // Growing is slow in browsers and Node, so ask for more than is needed first.
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 2)) < 0 && memory.grow(missing) < 0) return 0;
  const block = frontier;
  frontier += blockSize;
  store<u32>(block - HEADER, blockSize - HEADER);
  return block;
}

/** Takes the first free block that fits, and splits off the rest if that would still be a large block. */
function takeLarge(blockSize: usize): usize {
  for (let link = largeList; load<usize>(link); link = load<usize>(link)) {
    const block = load<usize>(link);
    const available = capacityOf(block) + HEADER;
    if (available < blockSize) continue;
    if (available - blockSize > LARGEST_SMALL_BLOCK) {
      const rest = block + blockSize;
      store<u32>(rest - HEADER, available - blockSize - HEADER);
      store<usize>(rest, load<usize>(block));
      store<usize>(block, rest);
      store<u32>(block - HEADER, blockSize - HEADER);
    }
    store<usize>(link, load<usize>(block));
    return block;
  }
  return takeUnused(blockSize);
}

/** Returns 0 when there is no room. The bytes are not cleared. */
export function tryAllocate(size: usize): usize {
  if (size > LARGEST_ALLOCATION) return 0;
  if (size + HEADER > LARGEST_SMALL_BLOCK) return takeLarge((size + HEADER + 4095) & ~4095);
  const blockSize = roundBlockSize(size + HEADER);
  const list = smallListOf(blockSize);
  const block = load<usize>(list);
  if (!block) return takeUnused(blockSize);
  store<usize>(list, load<usize>(block));
  return block;
}

/** Returns 0 when there is no room. The size is 64 bits wide, so that the caller's product cannot overflow. */
export function tryAllocateZeros(size: u64): usize {
  const block = size <= <u64>LARGEST_ALLOCATION ? tryAllocate(<usize>size) : 0;
  if (block) memory.fill(block, 0, <usize>size);
  return block;
}

// @noinline
function allocateAnySize(size: usize): usize {
  const block = tryAllocate(size);
  if (!block) abortWithError(OUT_OF_MEMORY);
  return block;
}

/** Ends the program when there is no room, as QB64-PE does. */
export function allocate(size: usize): usize {
  if (size > LARGEST_TINY_BLOCK - HEADER) return allocateAnySize(size);
  const list = tinyListOf((size + HEADER + 15) & ~15);
  const block = load<usize>(list);
  if (!block) return allocateAnySize(size);
  store<usize>(list, load<usize>(block));
  return block;
}

export function allocateZeros(size: usize): usize {
  const block = allocate(size);
  memory.fill(block, 0, size);
  return block;
}

function endOf(block: usize): usize {
  return block + capacityOf(block) + HEADER;
}

function mergeWithNext(block: usize): void {
  const next = load<usize>(block);
  if (endOf(block) != next) return;
  store<u32>(block - HEADER, endOf(next) - block - HEADER);
  store<usize>(block, load<usize>(next));
}

function freeLarge(block: usize): void {
  let link = largeList;
  while (load<usize>(link) && load<usize>(link) < block) link = load<usize>(link);
  store<usize>(block, load<usize>(link));
  store<usize>(link, block);
  mergeWithNext(block);
  if (link != largeList) mergeWithNext(link);
}

/** The block as it was allocated, which differs from `block` only after `dropFront`. */
export function wholeBlockOf(block: usize): usize {
  return capacityOf(block) & 1 ? load<usize>(block - FRONT_NOTE) : block;
}

/**
 * Lets `rest`, an address in the block, stand for the block from now on. It must be at least FRONT_NOTE bytes into
 * the whole block, and leave more than a tiny block's room.
 */
export function dropFront(block: usize, rest: usize): void {
  const whole = wholeBlockOf(block);
  store<usize>(rest - FRONT_NOTE, whole);
  store<u32>(rest - HEADER, (whole + capacityOf(whole) - rest - 1) | 1);
}

function addToList(list: usize, block: usize): void {
  store<usize>(block, load<usize>(list));
  store<usize>(list, block);
}

// @noinline
function freeAnySize(block: usize): void {
  const whole = wholeBlockOf(block);
  const blockSize = capacityOf(whole) + HEADER;
  if (blockSize > LARGEST_SMALL_BLOCK) freeLarge(whole);
  else addToList(smallListOf(blockSize), whole);
}

export function free(block: usize): void {
  const blockSize = capacityOf(block) + HEADER;
  if (blockSize > LARGEST_TINY_BLOCK) freeAnySize(block);
  else addToList(tinyListOf(blockSize), block);
}

/** Grows a block, which may be 0, to hold at least `size` bytes, keeping the first `kept`. Returns 0 on failure. */
export function tryReserve(block: usize, kept: usize, size: usize): usize {
  if (block && capacityOf(block) >= size) return block;
  // Adding the spare room to a size that is already too large could wrap around.
  let grown = tryAllocate(min(size, LARGEST_ALLOCATION + 1) + (kept >> 1));
  if (!grown) grown = tryAllocate(size);
  if (block && grown) {
    memory.copy(grown, block, kept);
    free(block);
  }
  return grown;
}

export function reserve(block: usize, kept: usize, size: usize): usize {
  const grown = tryReserve(block, kept, size);
  if (!grown) abortWithError(OUT_OF_MEMORY);
  return grown;
}
