// Locks tell whether the memory behind a _MEM block still exists. A block keeps its lock's address and serial number,
// and releasing the lock changes the number. Locks are reused but never freed, so a stale block is safe to test.
//
//   | number, 0 when released | heap block that it owns, or the next unused lock | array's lock, or this one | that lock's number |

import { allocate, free } from "../memory/heap";

let lastNumber: u32 = 0;
let unused: usize = 0;

export function numberOf(lock: usize): u32 {
  return load<u32>(lock);
}

/** Releasing the lock frees the heap block `owned`. The lock also fails once `parent` is released. Either may be 0. */
export function createLock(owned: usize, parent: usize): usize {
  const lock = unused ? unused : allocate(16);
  if (unused) unused = load<usize>(lock, 4);
  if (!++lastNumber) lastNumber = 1;
  v128.store(lock, i32x4(lastNumber, owned, parent ? parent : lock, parent ? numberOf(parent) : lastNumber));
  return lock;
}

export function isHeld(lock: usize, number: u32): bool {
  return !((numberOf(lock) ^ number) | (numberOf(load<usize>(lock, 8)) ^ load<u32>(lock, 12)));
}

export function releaseLock(lock: usize): void {
  if (!lock) return;
  if (load<usize>(lock, 4)) free(load<usize>(lock, 4));
  store<u32>(lock, 0);
  store<usize>(lock, unused, 4);
  unused = lock;
}
