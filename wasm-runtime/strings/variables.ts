// Variable-length string variables. One whose bytes are on the heap owns that block, with its spare capacity.
// Any other only borrows its bytes (an embedded file, or an argument that is a literal or a temporary), and copies
// before changing.

import { copyBytes } from "../memory/bytes";
import { allocate, capacityOf, free, reserve } from "../memory/heap";
import { heapStart, isInBlob } from "../memory/layout";
import { adoptAsScratch, takeFromScratch } from "../memory/scratch";
import { EMPTY, lengthOf, pin, startOf, Str, view } from "./view";

/** A buffer above this size is given up when a much shorter string is assigned. */
const LARGEST_IDLE_BUFFER: usize = 1 << 20;
const LONGEST_COPIED_RESULT = 256;

function ownedBlockOf(variable: usize): usize {
  const start = load<usize>(variable);
  return start >= heapStart ? start : 0;
}

export function freeString(variable: usize): void {
  const block = ownedBlockOf(variable);
  if (block) free(block);
  store<Str>(variable, EMPTY);
}

function assignToNewBlock(variable: usize, text: Str): void {
  const length = lengthOf(text);
  let block: usize = 0;
  if (takeFromScratch(startOf(text))) {
    block = startOf(text);
  } else if (length) {
    block = allocate(length);
    copyBytes(block, startOf(text), length);
  }
  freeString(variable);
  store<Str>(variable, view(block, length));
}

export function assignString(variable: usize, text: Str): void {
  if (isInBlob(startOf(text))) {
    freeString(variable);
    return store<Str>(variable, text);
  }
  const block = load<usize>(variable);
  const length = <usize>lengthOf(text);
  // One unsigned comparison covers both "too small" and "far too large".
  if (block < heapStart || capacityOf(block) - length > LARGEST_IDLE_BUFFER) return assignToNewBlock(variable, text);
  // The smallest block holds twelve bytes.
  if (length <= 8) store<u64>(block, load<u64>(startOf(text)));
  else copyBytes(block, startOf(text), length);
  store<u32>(variable, length, 4);
}

function appendToNewBlock(variable: usize, text: Str): void {
  const old = load<Str>(variable);
  const kept = <usize>lengthOf(old);
  const total = kept + lengthOf(text);
  // The old block is freed last, because the appended text may be a view of it.
  const block = reserve(0, kept, total);
  copyBytes(block, startOf(old), kept);
  copyBytes(block + kept, startOf(text), lengthOf(text));
  freeString(variable);
  store<Str>(variable, view(block, <i32>total));
}

export function appendString(variable: usize, text: Str): void {
  const block = load<usize>(variable);
  const kept = load<usize>(variable, 4);
  const added = <usize>lengthOf(text);
  if (block < heapStart || capacityOf(block) < kept + added) return appendToNewBlock(variable, text);
  if (added == 1) store<u8>(block + kept, load<u8>(startOf(text)));
  else copyBytes(block + kept, startOf(text), added);
  store<u32>(variable, kept + added, 4);
}

/** Sets up an uninitialized variable to pass a literal or a temporary by reference. */
export function lendString(variable: usize, text: Str): void {
  if (startOf(text) < heapStart) return store<Str>(variable, text);
  store<Str>(variable, EMPTY);
  assignToNewBlock(variable, text);
}

/** The variable's bytes, safe to change in place. */
export function writableString(variable: usize): Str {
  if (!ownedBlockOf(variable)) assignToNewBlock(variable, load<Str>(variable));
  return load<Str>(variable);
}

/** Bytes borrowed from a caller are copied, since another variable may outlive them. */
function lastingString(variable: usize): Str {
  return isInBlob(load<usize>(variable)) ? load<Str>(variable) : writableString(variable);
}

export function swapStrings(a: usize, b: usize): void {
  const held = load<usize>(a) >= heapStart ? load<Str>(a) : lastingString(a);
  store<Str>(a, load<usize>(b) >= heapStart ? load<Str>(b) : lastingString(b));
  store<Str>(b, held);
}

/** Turns a FUNCTION's result variable into a temporary of its caller. */
export function surrenderString(variable: usize): Str {
  const text = load<Str>(variable);
  if (isInBlob(startOf(text))) return text;
  if (lengthOf(text) > LONGEST_COPIED_RESULT && ownedBlockOf(variable)) {
    adoptAsScratch(startOf(text));
    return text;
  }
  const copy = pin(text);
  freeString(variable);
  return copy;
}
