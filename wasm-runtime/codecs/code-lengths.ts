// Chooses the lengths of a Huffman code from how often each symbol occurs.
import { LITERAL_SYMBOLS } from "./deflate-format";

/** The used symbols, rarest first: | count: 23 bits | symbol: 9 |. */
const leaves = memory.data(4 * LITERAL_SYMBOLS);
/** One u32 for each node of the tree: the leaves in that order, then the joins as they are made. */
const weights = memory.data(8 * LITERAL_SYMBOLS);
/** Each node's parent, and later its depth. */
const links = memory.data(8 * LITERAL_SYMBOLS);

function at(array: usize, index: u32): u32 {
  return load<u32>(array + (index << 2));
}

function put(array: usize, index: u32, value: u32): void {
  store<u32>(array + (index << 2), value);
}

function insertLeaf(used: u32, leaf: u32): void {
  for (; used && at(leaves, used - 1) > leaf; used--) put(leaves, used, at(leaves, used - 1));
  put(leaves, used, leaf);
}

/** Returns the greatest depth. Joins come out in order of weight, so the lightest node heads one of two queues. */
function buildTree(used: u32, flattening: u32): u32 {
  for (let i: u32 = 0; i < used; i++) put(weights, i, max<u32>(at(leaves, i) >> (9 + flattening), 1));
  const root: u32 = 2 * used - 2;
  let nextLeaf: u32 = 0;
  let nextJoin = used;
  for (let join = used; join <= root; join++) {
    let weight: u32 = 0;
    for (let side = 0; side < 2; side++) {
      const isLeaf = nextLeaf < used && (nextJoin == join || at(weights, nextLeaf) <= at(weights, nextJoin));
      const child = isLeaf ? nextLeaf++ : nextJoin++;
      weight += at(weights, child);
      put(links, child, join);
    }
    put(weights, join, weight);
  }
  put(links, root, 0);
  for (let node = root; node--;) put(links, node, at(links, at(links, node)) + 1);
  return at(links, 0);
}

/** Reads a u32 count and writes a u8 length for each symbol. At least two get a code, as decoders expect. */
export function chooseLengths(counts: usize, symbols: u32, longest: u32, lengths: usize): void {
  let used: u32 = 0;
  for (let symbol: u32 = 0; symbol < symbols; symbol++) {
    if (at(counts, symbol)) insertLeaf(used++, (at(counts, symbol) << 9) | symbol);
  }
  for (let symbol: u32 = 0; used < 2; symbol++) {
    if (!at(counts, symbol)) insertLeaf(used++, symbol);
  }
  // Halving the counts raises the rare symbols towards the others, until the tree is shallow enough.
  let flattening: u32 = 0;
  while (buildTree(used, flattening) > longest) flattening++;
  memory.fill(lengths, 0, symbols);
  for (let i: u32 = 0; i < used; i++) store<u8>(lengths + (at(leaves, i) & 511), at(links, i));
}
