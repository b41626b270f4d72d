// Memory for a decoder's tables and buffers, which are all freed together when it has finished.
import { allocateZeros, free } from "../../memory/heap";

/** Each block starts with the address of the one before. */
const HEADER_SIZE = 16;

let lastBlock: usize = 0;

/** Allocates zeros that last until `freeWorkspace`. */
export function workspace(size: usize): usize {
  const block = allocateZeros(HEADER_SIZE + size);
  store<usize>(block, lastBlock);
  lastBlock = block;
  return block + HEADER_SIZE;
}

export function freeWorkspace(): void {
  while (lastBlock) {
    const block = lastBlock;
    lastBlock = load<usize>(block);
    free(block);
  }
}

// @inline
export function floatAt(floats: usize, index: i32): f32 {
  return load<f32>(floats + 4 * index);
}

// @inline
export function setFloat(floats: usize, index: i32, value: f32): void {
  store<f32>(floats + 4 * index, value);
}
