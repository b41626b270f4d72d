// Temporaries. They are bumped off a fixed region, and released all at once: a procedure notes `scratchTop`
// when it starts, and returns to that mark before each statement that makes temporaries.
//
// What does not fit spills to the heap, recorded in a stack of | previous | block | scratchTop at the time |.

import { allocate, free } from "./heap";

export let scratchTop: usize = 0;
let scratchEnd: usize = 0;
let lastSpill: usize = 0;

export function startScratch(start: usize, end: usize): void {
  scratchTop = start;
  scratchEnd = end;
}

/** Makes a heap block a temporary, to be freed with the others. */
export function adoptAsScratch(block: usize): usize {
  const spill = allocate(12);
  store<usize>(spill, lastSpill);
  store<usize>(spill, block, 4);
  // The step keeps a later mark above this spill, so that a callee cannot release it.
  store<usize>(spill, scratchTop++, 8);
  lastSpill = spill;
  return block;
}

function popSpill(): usize {
  const spill = lastSpill;
  const block = load<usize>(spill, 4);
  lastSpill = load<usize>(spill);
  free(spill);
  return block;
}

/** Hands over the newest temporary if it is this heap block, which saves copying a large string. */
export function takeFromScratch(block: usize): bool {
  if (!lastSpill || load<usize>(lastSpill, 4) != block) return false;
  popSpill();
  return true;
}

function spill(size: usize): usize {
  return adoptAsScratch(allocate(size > 0x7fffffff ? size : size + 16));
}

/** Room for a temporary, valid until the statement ends. Up to 16 bytes past it may be overwritten at once. */
export function allocateScratch(size: usize): usize {
  const start = scratchTop;
  if (<u64>start + size > scratchEnd) return spill(size);
  scratchTop = start + size;
  return start;
}

function freeSpills(mark: usize): void {
  while (lastSpill && load<usize>(lastSpill, 8) >= mark) free(popSpill());
}

export function releaseScratch(mark: usize): void {
  scratchTop = mark;
  if (lastSpill) freeSpills(mark);
}
