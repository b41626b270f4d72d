// A Vorbis codebook is a Huffman code. Each entry stands for its own number, or for a vector of floats.
import { isPastEnd, peekLowFirst, readLowFirst, skipBits } from "../bits";
import { floatAt, setFloat, workspace } from "../workspace";

// The fields of a codebook. The table has room for every number that a byte can hold, and an unused one has no tree.
/** Nodes of two i32, one for each bit: the index of another node, the complement of an entry, or 0 for neither. */
const TREE = 0;
const DIMENSIONS = 4;
const VECTORS = 8;
const CODEBOOK_SIZE = 12;
const MOST_CODEBOOKS = 256;
const SYNC = 0x564342;
/** A limit on entries times dimensions, summed over all codebooks. Real files use less than a tenth of it. */
const MOST_VALUES: u64 = 1 << 22;

/** For each length, the lowest code that is free, with its first bit at the top of 32. -1 if there is none. */
const freeCodes = memory.data(264, 8);

let codebooks: usize = 0;
let valueCount: u64 = 0;
let nodeCount = 0;

/** How many bits the value needs. */
export function bitsFor(value: i32): i32 {
  return 32 - clz(value);
}

/** Each entry takes the lowest code of its length that is still free. False if none is. */
function addCode(tree: usize, entry: i32, length: i32): bool {
  let shorter = length;
  while (shorter >= 0 && load<i64>(freeCodes + 8 * shorter) < 0) shorter--;
  if (shorter < 0) return false;
  const code = load<i64>(freeCodes + 8 * shorter);
  store<i64>(freeCodes + 8 * shorter, -1);
  for (let i = shorter + 1; i <= length; i++) store<i64>(freeCodes + 8 * i, code + ((<i64>1) << (32 - i)));
  let branch = tree + 4 * <usize>(code >> 31);
  for (let i = 2; i <= length; i++) {
    if (!load<i32>(branch)) store<i32>(branch, nodeCount++);
    branch = tree + 8 * load<i32>(branch) + 4 * <usize>((code >> (32 - i)) & 1);
  }
  store<i32>(branch, ~entry);
  return true;
}

function readCodeLengths(tree: usize, entries: i32): bool {
  memory.fill(freeCodes, 255, 264);
  store<i64>(freeCodes, 0);
  nodeCount = 1;
  if (readLowFirst(1)) {
    // The lengths rise, and only the count of each is given.
    for (let entry = 0, length = <i32>readLowFirst(5) + 1; entry < entries; length++) {
      const end = entry + <i32>readLowFirst(bitsFor(entries - entry));
      if (end > entries || length > 32) return false;
      while (entry < end) if (!addCode(tree, entry++, length)) return false;
    }
    return true;
  }
  const isSparse = readLowFirst(1);
  for (let entry = 0; entry < entries; entry++)
    if ((!isSparse || readLowFirst(1)) && !addCode(tree, entry, readLowFirst(5) + 1)) return false;
  return true;
}

function readFloat(): f32 {
  const bits = readLowFirst(32);
  const size = <f32>Math.scalbn(bits & 0x1fffff, <i32>((bits >> 21) & 1023) - 788);
  return bits >> 31 ? -size : size;
}

/** In a lattice, an entry's digits in base `count` choose its values. Otherwise each entry has its own. */
function readVectors(entries: i32, dimensions: i32, isLattice: bool): usize {
  const least = readFloat();
  const step = readFloat();
  const bits = readLowFirst(4) + 1;
  const isCumulative = readLowFirst(1);
  const count = isLattice ? <i32>Math.pow(entries + 0.5, 1.0 / dimensions) : entries * dimensions;
  const values = workspace(4 * count);
  for (let i = 0; i < count; i++) setFloat(values, i, least + step * <f32>readLowFirst(bits));
  const vectors = workspace(4 * entries * dimensions);
  for (let entry = 0; entry < entries; entry++) {
    let last: f32 = 0;
    for (let i = 0, digits = entry; i < dimensions; i++, digits /= count) {
      const value = last + floatAt(values, isLattice ? digits % count : entry * dimensions + i);
      setFloat(vectors, entry * dimensions + i, value);
      if (isCumulative) last = value;
    }
  }
  return vectors;
}

function readCodebook(book: usize): bool {
  if (readLowFirst(24) != SYNC) return false;
  const dimensions = <i32>readLowFirst(16);
  const entries = <i32>readLowFirst(24);
  valueCount += <u64>entries * max(dimensions, 1);
  if (valueCount > MOST_VALUES) return false;
  // A tree has a node for each leaf, and for each length that has a free code.
  store<usize>(book, workspace(8 * (entries + 33)), TREE);
  store<i32>(book, dimensions, DIMENSIONS);
  if (!readCodeLengths(load<usize>(book, TREE), entries)) return false;
  const lookup = readLowFirst(4);
  if (lookup > 2 || (lookup && !dimensions)) return false;
  if (lookup) store<usize>(book, readVectors(entries, dimensions, lookup == 1), VECTORS);
  return !isPastEnd();
}

export function readCodebooks(): bool {
  codebooks = workspace(MOST_CODEBOOKS * CODEBOOK_SIZE);
  valueCount = 0;
  const count = <i32>readLowFirst(8) + 1;
  for (let i = 0; i < count; i++) if (!readCodebook(codebooks + i * CODEBOOK_SIZE)) return false;
  return true;
}

export function dimensionsOf(book: i32): i32 {
  return load<i32>(codebooks + book * CODEBOOK_SIZE, DIMENSIONS);
}

/** Returns -1 at the end of the packet, and for a code that means nothing. */
export function readEntry(book: i32): i32 {
  const tree = load<usize>(codebooks + book * CODEBOOK_SIZE, TREE);
  if (!tree) return -1;
  const bits = peekLowFirst();
  let node = 0;
  let length = 0;
  do node = load<i32>(tree + 8 * node + 4 * ((bits >> length++) & 1));
  while (node > 0);
  skipBits(length);
  return isPastEnd() ? -1 : ~node;
}

/** Returns the address of the next entry's floats, or 0. */
export function readVector(book: i32): usize {
  const vectors = load<usize>(codebooks + book * CODEBOOK_SIZE, VECTORS);
  const entry = readEntry(book);
  return vectors && entry >= 0 ? vectors + 4 * entry * dimensionsOf(book) : 0;
}
