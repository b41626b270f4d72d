// The regions of linear memory. The compiler chooses their sizes and passes the borders in at start.
//
//   0      1024           staticEnd                 blobStart  scratchStart   stackLimit      heapStart
//   | null | runtime data | program data, variables | blobs    | scratch ->   |      <- stack | heap ->
import { startHeap } from "./heap";
import { startScratch } from "./scratch";

export let stackLimit: usize = 0;
export let stackPointer: usize = 0;
export let heapStart: usize = 0;
export let blobStart: usize = 0;
let blobBytes: usize = 0;

/** SIMD loops may run this far past the bytes that they were given, so regions end with this much to spare. */
export const SLACK: usize = 64;

export function initializeMemory(scratchStart: usize, stackStart: usize, stackEnd: usize): void {
  stackLimit = stackStart;
  stackPointer = stackEnd;
  heapStart = stackEnd;
  startScratch(scratchStart, stackStart - SLACK);
  startHeap(stackEnd);
}

export function setBlobRegion(start: usize, size: usize): void {
  blobStart = start;
  blobBytes = size;
}

/** In a program with no blobs, the optimizer folds this to false. */
export function isInBlob(address: usize): bool {
  return address - blobStart < blobBytes;
}

/** The end of the runtime's static data. The build reads it into the manifest. */
export function staticEnd(): usize {
  return __data_end;
}
