// Temporaries. They are bumped off a fixed region, and released all at once: a procedure notes `scratchTop`
// when it starts, and returns to that mark before each statement that makes temporaries.
//
// What does not fit spills to the heap, recorded in a stack of | previous | block | scratchTop at the time |.
// Releasing is one store, so it frees no spills. While there are any, every new temporary takes the slow way, which
// first frees those above the top.

import { allocate, free } from "./heap";

export let scratchTop: usize = 0;
let scratchEnd: usize = 0;
/** The limit for the fast path: `scratchEnd`, or 0 while there are spills. */
let quickEnd: usize = 0;
let lastSpill: usize = 0;

export function startScratch(start: usize, end: usize): void {
  scratchTop = start;
  scratchEnd = quickEnd = end;
}

/** Makes a heap block a temporary, to be freed with the others. */
export function adoptAsScratch(block: usize): usize {
  freeReleasedSpills();
  const spill = allocate(12);
  store<usize>(spill, lastSpill);
  store<usize>(spill, block, 4);
  // Raising the top by one byte keeps any later mark above this spill, so that a callee cannot release it.
  store<usize>(spill, scratchTop++, 8);
  lastSpill = spill;
  quickEnd = 0;
  return block;
}

function popSpill(): usize {
  const spill = lastSpill;
  const block = load<usize>(spill, 4);
  lastSpill = load<usize>(spill);
  if (!lastSpill) quickEnd = scratchEnd;
  free(spill);
  return block;
}

/** If `block` is the newest spill, makes the caller its owner and returns true. That saves copying a large string. */
export function takeFromScratch(block: usize): bool {
  if (!lastSpill || load<usize>(lastSpill, 4) != block) return false;
  popSpill();
  return true;
}

function freeReleasedSpills(): void {
  while (lastSpill && load<usize>(lastSpill, 8) >= scratchTop) free(popSpill());
}

// @noinline
function allocateSlowly(size: usize): usize {
  freeReleasedSpills();
  if (<u64>scratchTop + size > scratchEnd) return adoptAsScratch(allocate(size > 0x7fffffff ? size : size + 16));
  scratchTop += size;
  return scratchTop - size;
}

/** Room for a temporary, valid until the statement ends. The caller may overrun it by 16 bytes while filling it. */
export function allocateScratch(size: usize): usize {
  const start = scratchTop;
  if (<u64>start + size > quickEnd) return allocateSlowly(size);
  scratchTop = start + size;
  return start;
}

export function releaseScratch(mark: usize): void {
  scratchTop = mark;
}
