// Variable-length string variables. One whose bytes are on the heap owns that block, with its spare capacity.
// Any other only borrows its bytes (an embedded file, or an argument that is a literal or a temporary), and copies
// before changing.

import { copyBytes, copyMany } from "../base/bytes";
import { EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { allocate, capacityOf, dropFront, free, FRONT_NOTE, reserve, wholeBlockOf } from "../memory/heap";
import { heapStart, isInBlob } from "../memory/layout";
import { adoptAsScratch, takeFromScratch } from "../memory/scratch";
import { pin } from "./pieces";

/** A buffer above this size is given up when a much shorter string is assigned. */
const LARGEST_IDLE_BUFFER: usize = 1 << 20;
/** A string up to this long is always copied. A longer one may take over a temporary's block, or stay in its own. */
const LONGEST_COPIED = 256;
/** The capacities of the heap's two smallest size classes. */
const SMALLEST_CAPACITY = 12;
const NEXT_CAPACITY = 28;

function ownedBlockOf(variable: usize): usize {
  const start = load<usize>(variable);
  return start >= heapStart ? start : 0;
}

export function freeString(variable: usize): void {
  const block = ownedBlockOf(variable);
  if (block) inline.always(free(block));
  store<Str>(variable, EMPTY);
}

function fillSmallest(block: usize, start: usize): void {
  const first = load<u64>(start);
  store<u32>(block, load<u32>(start, 8), 8);
  store<u64>(block, first);
}

/** Copies text into a block that has room for it. Short text is copied by a fixed size, which needs fewer branches. */
function fillBlock(block: usize, text: Str): void {
  const start = startOf(text);
  if (lengthOf(text) <= SMALLEST_CAPACITY) {
    inline.always(fillSmallest(block, start));
  } else if (lengthOf(text) <= NEXT_CAPACITY) {
    const first = v128.load(start);
    v128.store(block, v128.load(start, NEXT_CAPACITY - 16), NEXT_CAPACITY - 16);
    v128.store(block, first);
  } else {
    copyMany(block, start, lengthOf(text));
  }
}

// @noinline
function assignToNewBlock(variable: usize, text: Str): void {
  const length = lengthOf(text);
  let block: usize = 0;
  if (length > LONGEST_COPIED && takeFromScratch(startOf(text))) {
    block = startOf(text);
  } else if (length) {
    block = inline.always(allocate(length));
    inline.always(fillBlock(block, text));
  }
  if (ownedBlockOf(variable)) free(ownedBlockOf(variable));
  store<Str>(variable, view(block, length));
}

/**
 * `rest$ = MID$(rest$, n)` is how BASIC walks through a text, and moving the bytes each time would be quadratic. So
 * a long part of the variable's own block stays where it is, until it is a small share of that block.
 */
// @noinline
function assignLong(variable: usize, block: usize, text: Str): void {
  let start = startOf(text);
  const length = <usize>lengthOf(text);
  const whole = wholeBlockOf(block);
  const skipped = start - block;
  if (skipped == 0 || skipped >= capacityOf(block) || capacityOf(whole) < length + FRONT_NOTE) {
    if (skipped) memory.copy(block, start, length);
    return store<Str>(variable, view(block, <i32>length));
  }
  if (length < capacityOf(whole) >> 2) return assignToNewBlock(variable, text);
  if (start < whole + FRONT_NOTE) {
    memory.copy(whole + FRONT_NOTE, start, length);
    start = whole + FRONT_NOTE;
  }
  dropFront(block, start);
  store<Str>(variable, view(start, <i32>length));
}

// @noinline
function assignAnyString(variable: usize, text: Str): void {
  if (isInBlob(startOf(text))) {
    freeString(variable);
    return store<Str>(variable, text);
  }
  const block = load<usize>(variable);
  const length = <usize>lengthOf(text);
  // One unsigned comparison covers both "too small" and "far too large".
  if (block < heapStart || capacityOf(block) - length > LARGEST_IDLE_BUFFER) return assignToNewBlock(variable, text);
  if (length > <usize>LONGEST_COPIED) return assignLong(variable, block, text);
  inline.always(fillBlock(block, text));
  store<Str>(variable, view(block, <i32>length));
}

/** Address and length are stored together, since a later 8-byte load would stall behind two 4-byte stores. */
export function assignString(variable: usize, text: Str): void {
  const block = load<usize>(variable);
  if (lengthOf(text) > SMALLEST_CAPACITY) return assignAnyString(variable, text);
  if (block < heapStart) return lengthOf(text) ? assignAnyString(variable, text) : store<Str>(variable, EMPTY);
  if (capacityOf(block) > LARGEST_IDLE_BUFFER || isInBlob(startOf(text))) return assignAnyString(variable, text);
  inline.always(fillSmallest(block, startOf(text)));
  store<Str>(variable, view(block, lengthOf(text)));
}

// @noinline
function appendToNewBlock(variable: usize, text: Str): void {
  const old = load<Str>(variable);
  const kept = <usize>lengthOf(old);
  if (!kept) return assignToNewBlock(variable, text);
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
  else if (added <= 16 && capacityOf(block) >= kept + 16) v128.store(block + kept, v128.load(startOf(text)));
  else copyBytes(block + kept, startOf(text), added);
  store<Str>(variable, view(block, <i32>(kept + added)));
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

/** The variable's value in a form that can move to another variable. Bytes borrowed from a caller are first copied. */
function lastingString(variable: usize): Str {
  return isInBlob(load<usize>(variable)) ? load<Str>(variable) : writableString(variable);
}

export function swapStrings(a: usize, b: usize): void {
  const held = load<usize>(a) >= heapStart ? load<Str>(a) : lastingString(a);
  store<Str>(a, load<usize>(b) >= heapStart ? load<Str>(b) : lastingString(b));
  store<Str>(b, held);
}

// @noinline
function surrenderBytes(variable: usize, text: Str): Str {
  if (lengthOf(text) > LONGEST_COPIED && ownedBlockOf(variable)) {
    adoptAsScratch(startOf(text));
    return text;
  }
  const copy = inline.always(pin(text));
  inline.always(freeString(variable));
  return copy;
}

/** Turns a FUNCTION's result variable into a temporary of its caller. */
export function surrenderString(variable: usize): Str {
  const text = load<Str>(variable);
  return text == EMPTY || isInBlob(startOf(text)) ? text : surrenderBytes(variable, text);
}
