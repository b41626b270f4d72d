// Blobs: bytes that the build ships in the module, each under a key. They are found through a hash table that
// src/codegen/layout/blobs.ts lays out, whose entries are
//
//   0             8                    12            16     20
//   | key: string | offset among blobs | stored size | size | the unpacked copy, or 0 |
//
// The two sizes differ only for a deflated blob. An unused entry has an empty key.
import { byteAt, EMPTY, lengthOf, Str, view } from "../base/view";
import { inflateInto } from "../codecs/inflate";
import { allocate } from "../memory/heap";
import { blobStart, setBlobRegion } from "../memory/layout";
import { allocateScratch } from "../memory/scratch";
import { stringsEqual } from "../strings/compare";

export type Entry = usize;

const ENTRY_SIZE = 24;
const OFFSET = 8;
const STORED_SIZE = 12;
const SIZE = 16;
const UNPACKED = 20;

let table: usize = 0;
/** The size of the hash table: a power of two, or 0 in a program with no blobs. */
export let entryCount: u32 = 0;

export function registerBlobs(entries: usize, count: u32, start: usize, size: usize): void {
  table = entries;
  entryCount = count;
  setBlobRegion(start, size);
}

function entryAt(index: u32): Entry {
  return table + index * ENTRY_SIZE;
}

function keyOf(entry: Entry): Str {
  return load<Str>(entry);
}

/** FNV-1a. */
function hashOf(key: Str): u32 {
  let hash: u32 = 0x811c9dc5;
  for (let i = 0; i < lengthOf(key); i++) hash = (hash ^ byteAt(key, i)) * 0x01000193;
  return hash;
}

/** Returns 0 when no blob has the key. */
export function findEntry(key: Str): Entry {
  if (!entryCount) return 0;
  let index = hashOf(key);
  let entry = entryAt(index & (entryCount - 1));
  while (lengthOf(keyOf(entry)) && !stringsEqual(keyOf(entry), key)) entry = entryAt(++index & (entryCount - 1));
  return lengthOf(keyOf(entry)) ? entry : 0;
}

function storedBytes(entry: Entry): Str {
  return view(blobStart + load<usize>(entry, OFFSET), load<i32>(entry, STORED_SIZE));
}

function needsUnpacking(entry: Entry): bool {
  return load<i32>(entry, SIZE) != load<i32>(entry, STORED_SIZE) && !load<usize>(entry, UNPACKED);
}

function unpack(entry: Entry, target: usize): usize {
  inflateInto(storedBytes(entry), target, load<usize>(entry, SIZE));
  return target;
}

/** A blob's bytes, valid until the program ends. A deflated blob is unpacked once, and kept. */
export function lastingBytes(entry: Entry): Str {
  if (needsUnpacking(entry)) store<usize>(entry, unpack(entry, allocate(load<usize>(entry, SIZE))), UNPACKED);
  const unpacked = load<usize>(entry, UNPACKED);
  return unpacked ? view(unpacked, load<i32>(entry, SIZE)) : storedBytes(entry);
}

/** A blob's bytes, valid until the statement ends. A deflated blob is unpacked into a temporary. */
export function temporaryBytes(entry: Entry): Str {
  const size = load<i32>(entry, SIZE);
  return needsUnpacking(entry) ? view(unpack(entry, allocateScratch(size)), size) : lastingBytes(entry);
}

/** The bytes shipped under the key, valid until the program ends and not to be changed; or an empty string. */
export function findBlob(key: Str): Str {
  const entry = findEntry(key);
  return entry ? lastingBytes(entry) : EMPTY;
}
