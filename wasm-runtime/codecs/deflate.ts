// Packs bytes as zlib data. Earlier places that start with the same four bytes are found through hash chains,
// and the level says how many of them are compared.
import { lengthOf, startOf, Str, view } from "../base/view";
import { allocate, free } from "../memory/heap";
import { allocateScratch } from "../memory/scratch";
import { adler32 } from "./checksums";
import { addLiteral, addMatch, BLOCK_TOKENS, finishByte, startBlocks, tokenCount, writeBlock } from "./deflate-blocks";
import { writeStoredBlocks } from "./deflate-blocks";
import { LONGEST_MATCH } from "./deflate-format";

const DEFAULT_LEVEL = 6;
const HIGHEST_LEVEL = 10;
/** From this level on, a short match waits to see whether a longer one starts at the next byte. */
const FIRST_LAZY_LEVEL = 4;
const WINDOW: usize = 32768;
const HASHED_BYTES: u32 = 4;
const MOST_HASH_BITS: u32 = 16;
/** Where a long repeat goes on, only this many places at the end of each match are remembered. */
const REMEMBERED_TAIL: usize = 16;

/** For each hash, the address where it was last seen. */
let heads: usize = 0;
let hashShift: u32 = 0;
/** For each place in the window, the address where its hash was seen before. */
let chains: usize = 0;
let matchDistance: u32 = 0;

function linkOf(links: usize, at: usize): usize {
  return links + ((at & (WINDOW - 1)) << 2);
}

/** Adds a place to its hash chain. Returns the last place with the same hash, or 0. */
// @inline
function remember(at: usize): usize {
  const head = heads + (((load<u32>(at) * 0x9e3779b1) >> hashShift) << 2);
  const previous = load<usize>(head);
  store<usize>(linkOf(chains, at), previous);
  store<usize>(head, at);
  return previous;
}

// @inline
function commonLength(a: usize, b: usize, limit: u32): u32 {
  for (let length: u32 = 0; length < limit; length += 16) {
    const differences = i8x16.bitmask(i8x16.eq(v128.load(a + length), v128.load(b + length))) ^ 0xffff;
    if (differences) return min<u32>(length + ctz(differences), limit);
  }
  return limit;
}

/** The length of the best match that beats `best`, with its distance in `matchDistance`; or 0. */
function findMatch(at: usize, end: usize, best: u32, tries: i32): u32 {
  const limit = min(<u32>(end - at), LONGEST_MATCH);
  if (limit < HASHED_BYTES) return 0;
  const links = chains;
  const tooEarly = max(at, WINDOW) - WINDOW;
  let found: u32 = 0;
  // A longer match must agree at the best one's end, and most places fail that test.
  let ending = load<u32>(at + best - 3);
  for (let earlier = remember(at); earlier > tooEarly && tries--; earlier = load<usize>(linkOf(links, earlier))) {
    if (load<u32>(earlier + best - 3) != ending) continue;
    const length = commonLength(earlier, at, limit);
    if (length <= best) continue;
    found = best = length;
    matchDistance = <u32>(at - earlier);
    if (best == limit) break;
    ending = load<u32>(at + best - 3);
  }
  return found;
}

/** Whether the last match, which had the greatest length, goes on for as long again. */
function continuesMatch(at: usize, end: usize): bool {
  return end - at >= LONGEST_MATCH && commonLength(at - matchDistance, at, LONGEST_MATCH) == LONGEST_MATCH;
}

function writeMatches(start: usize, end: usize, level: i32): void {
  const tries = 1 << (level > DEFAULT_LEVEL ? level : level - 1);
  const lazyBelow: u32 = level < FIRST_LAZY_LEVEL ? 0 : 1 << (level - 1);
  let blockStart = start;
  let length: u32 = 0;
  for (let at = start; at < end;) {
    if (tokenCount >= BLOCK_TOKENS - LONGEST_MATCH) {
      writeBlock(blockStart, at - blockStart, false);
      blockStart = at;
    }
    const continues = length == LONGEST_MATCH && continuesMatch(at, end);
    if (!continues) length = findMatch(at, end, HASHED_BYTES - 1, tries);
    if (!length) {
      addLiteral(load<u8>(at++));
      continue;
    }
    let unseen = at + 1;
    while (length < min(lazyBelow, LONGEST_MATCH)) {
      const longer = findMatch(unseen++, end, length, tries >> 1);
      if (!longer) break;
      addLiteral(load<u8>(at++));
      length = longer;
    }
    addMatch(length, matchDistance);
    at += length;
    if (continues) unseen = at - REMEMBERED_TAIL;
    for (; unseen < at; unseen++) remember(unseen);
  }
  writeBlock(blockStart, end - blockStart, true);
}

/** The two bytes that start zlib data. The second hints at the level, and makes the pair a multiple of 31. */
function zlibHeader(level: i32): u16 {
  return level < 2 ? 0x0178 : level < DEFAULT_LEVEL ? 0x5e78 : level == DEFAULT_LEVEL ? 0x9c78 : 0xda78;
}

/** Returns a temporary string. Level 0 only stores, 10 tries hardest, and a negative one means the default. */
export function deflate(data: Str, level: i32): Str {
  level = level < 0 ? DEFAULT_LEVEL : min(level, HIGHEST_LEVEL);
  const size = <usize>lengthOf(data);
  // No block is longer than its bytes stored, which adds a few bytes to many thousands.
  const output = allocateScratch(size + (size >> 10) + 32);
  store<u16>(output, zlibHeader(level));
  if (level) {
    // A short input gets a small table, which is quicker to clear.
    const hashBits = min<u32>(33 - clz((<u32>size) | 1), MOST_HASH_BITS);
    hashShift = 32 - hashBits;
    chains = allocate(4 * (WINDOW + BLOCK_TOKENS + (1 << MOST_HASH_BITS)));
    heads = chains + 4 * (WINDOW + BLOCK_TOKENS);
    memory.fill(heads, 0, 4 << hashBits);
    startBlocks(output + 2, chains + 4 * WINDOW);
    writeMatches(startOf(data), startOf(data) + size, level);
    free(chains);
  } else {
    startBlocks(output + 2, 0);
    writeStoredBlocks(startOf(data), size, true);
  }
  const end = finishByte();
  store<u32>(end, bswap(adler32(data)));
  return view(output, <i32>(end + 4 - output));
}
