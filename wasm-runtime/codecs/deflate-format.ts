// What the two directions of deflate (RFC 1951) agree on: the alphabets, and how code lengths define a code.

export const END_OF_BLOCK: u32 = 256;
export const FIRST_LENGTH_SYMBOL: u32 = 257;
export const LITERAL_SYMBOLS: u32 = 286;
export const DISTANCE_SYMBOLS: u32 = 30;
/** The fixed codes give lengths to two more symbols in each alphabet, which never occur. */
export const FIXED_LITERAL_SYMBOLS: u32 = 288;
export const FIXED_DISTANCE_SYMBOLS: u32 = 32;
export const LONGEST_CODE: u32 = 15;
const SHORTEST_MATCH: u32 = 3;
export const LONGEST_MATCH: u32 = 258;

export const STORED_BLOCK: u32 = 0;
export const FIXED_BLOCK: u32 = 1;
export const DYNAMIC_BLOCK: u32 = 2;

/** The size of the alphabet in which a dynamic block writes its code lengths: 0 to 15, and the three repeats below. */
export const HEADER_SYMBOLS: u32 = 19;
export const REPEAT_LAST: u32 = 16;
export const FEW_ZEROS: u32 = 17;
export const MANY_ZEROS: u32 = 18;

/** A dynamic block lists its header's code lengths in this order: 16, 17, 18, 0, and then outwards from 8. */
export function headerSymbolAt(position: u32): u32 {
  if (position < 4) return position == 3 ? 0 : REPEAT_LAST + position;
  return position & 1 ? 9 - (position >> 1) : 6 + (position >> 1);
}

export function repeatExtraBits(symbol: u32): u32 {
  return symbol < REPEAT_LAST ? 0 : symbol == MANY_ZEROS ? 7 : symbol - 14;
}

export function shortestRepeat(symbol: u32): u32 {
  return symbol == MANY_ZEROS ? 11 : 3;
}

// A length or a distance is written like a small float: a symbol gives its leading bits, and extra bits the rest.

export function lengthExtraBits(symbol: u32): u32 {
  const step = symbol - FIRST_LENGTH_SYMBOL;
  return step < 8 || step == 28 ? 0 : (step >> 2) - 1;
}

export function lengthBase(symbol: u32): u32 {
  const step = symbol - FIRST_LENGTH_SYMBOL;
  if (step == 28) return LONGEST_MATCH;
  return SHORTEST_MATCH + (step < 8 ? step : (4 | (step & 3)) << lengthExtraBits(symbol));
}

export function lengthSymbol(length: u32): u32 {
  if (length == LONGEST_MATCH) return LITERAL_SYMBOLS - 1;
  const excess = length - SHORTEST_MATCH;
  const extra = 29 - clz(excess | 4);
  return FIRST_LENGTH_SYMBOL + (extra << 2) + (excess >> extra);
}

export function distanceExtraBits(symbol: u32): u32 {
  return symbol < 4 ? 0 : (symbol >> 1) - 1;
}

export function distanceBase(symbol: u32): u32 {
  return 1 + (symbol < 4 ? symbol : (2 | (symbol & 1)) << distanceExtraBits(symbol));
}

export function distanceSymbol(distance: u32): u32 {
  const extra = 30 - clz((distance - 1) | 2);
  return (extra << 1) + ((distance - 1) >> extra);
}

/** Writes the code lengths of a fixed block, a byte each: the literals and lengths, then the distances. */
export function setFixedLengths(lengths: usize): void {
  memory.fill(lengths, 8, FIXED_LITERAL_SYMBOLS);
  memory.fill(lengths + 144, 9, 112);
  memory.fill(lengths + 256, 7, 24);
  memory.fill(lengths + FIXED_LITERAL_SYMBOLS, 5, FIXED_DISTANCE_SYMBOLS);
}

const nextCodes = memory.data(4 * 16);

function reverseBits(code: u32, length: u32): u32 {
  code = ((code & 0x5555) << 1) | ((code >> 1) & 0x5555);
  code = ((code & 0x3333) << 2) | ((code >> 2) & 0x3333);
  code = ((code & 0x0f0f) << 4) | ((code >> 4) & 0x0f0f);
  return bswap(code) >> (32 - length);
}

/** Gives each symbol its code, as a u16 whose first bit is the lowest. False if no prefix code has those lengths. */
export function assignCodes(lengths: usize, count: u32, codes: usize): bool {
  memory.fill(nextCodes, 0, 4 * 16);
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const slot = nextCodes + ((<u32>load<u8>(lengths + symbol)) << 2);
    store<u32>(slot, load<u32>(slot) + 1);
  }
  let first: u32 = 0;
  for (let length: u32 = 1; length <= LONGEST_CODE; length++) {
    const end = first + load<u32>(nextCodes + (length << 2));
    if (end > (<u32>1) << length) return false;
    store<u32>(nextCodes + (length << 2), first);
    first = end << 1;
  }
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const length = <u32>load<u8>(lengths + symbol);
    if (!length) continue;
    const code = load<u32>(nextCodes + (length << 2));
    store<u32>(nextCodes + (length << 2), code + 1);
    store<u16>(codes + (symbol << 1), reverseBits(code, length));
  }
  return true;
}
