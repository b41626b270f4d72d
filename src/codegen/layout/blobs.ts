// Ships blobs: the hash table that wasm-runtime/embedded/blobs.ts reads, and one data segment for each content.
// The segments are added to the finished binary, since Binaryen takes seconds to copy large ones about.

import type { PackedBlob } from "../../embed/packing.ts";
import type { Segment } from "../link/linker.ts";
import {
  DATA_COUNT_SECTION,
  DATA_SECTION,
  decodeNumber,
  encodeNumber,
  readSections,
  writeSections,
} from "../binary/sections.ts";
import { alignUp, type StaticData } from "./static-data.ts";

const WORDS_PER_ENTRY = 6;
const ALIGNMENT = 16;
const [ACTIVE_SEGMENT, I32_CONST, END] = [0x00, 0x41, 0x0b];

export interface BlobLayout {
  /** The arguments of `registerBlobs`. */
  registration: number[];
  segments: Segment[];
  end: number;
}

/** FNV-1a. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}

/** Places the blobs just after the static data, so nothing may be added to that afterwards. */
export function placeBlobs(blobs: PackedBlob[], data: StaticData): BlobLayout {
  const keyCount = blobs.flatMap(({ keys }) => keys).length;
  if (keyCount === 0) return { registration: [], segments: [], end: data.end };
  // At least half of the entries stay unused, which ends every search soon.
  const entryCount = 2 ** Math.ceil(Math.log2(2 * keyCount));
  const entries = new Uint32Array(entryCount * WORDS_PER_ENTRY);
  let used = 0;
  const offsets = blobs.map(({ keys, stored, size }) => {
    const offset = used;
    used = alignUp(used + stored.length, ALIGNMENT);
    for (const key of keys) {
      let index = hashOf(key) % entryCount;
      while (entries[index * WORDS_PER_ENTRY] !== 0) index = (index + 1) % entryCount;
      entries.set([data.addressOf(key), key.length, offset, stored.length, size], index * WORDS_PER_ENTRY);
    }
    return offset;
  });
  const table = data.addressOfWords(entries);
  const start = alignUp(data.end, ALIGNMENT);
  const segments = blobs.map(({ stored }, index) => ({ offset: start + offsets[index], data: stored }));
  return { registration: [table, entryCount, start, used], segments, end: start + used };
}

/** Adds data segments to a finished binary, which must already have a data section. */
export function appendSegments(binary: Uint8Array, segments: Segment[]): Uint8Array {
  if (segments.length === 0) return binary;
  const added = segments.flatMap(({ offset, data }) => [
    [ACTIVE_SEGMENT, I32_CONST, ...encodeNumber(offset), END, ...encodeNumber(data.length)],
    data,
  ]);
  const sections = readSections(binary).map((section) => {
    const {
      id,
      body: [bytes],
    } = section;
    if (id !== DATA_SECTION && id !== DATA_COUNT_SECTION) return section;
    const count = decodeNumber(bytes, 0);
    const body = [encodeNumber(count.value + segments.length), bytes.subarray(count.end)];
    return { id, body: id === DATA_SECTION ? [...body, ...added] : body };
  });
  return writeSections(sections);
}
