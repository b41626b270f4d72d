// Tables that turn the next bits of deflate data into a symbol. The first ten bits index a table; where codes are
// longer, the entry there points to a second table for the other five. An entry is a u32:
//
//   | value: 16 bits | kind: 4 | extra bits: 4 | code length: 8 |        0 where no code starts with those bits
import { assignCodes, DISTANCE_SYMBOLS, distanceBase, distanceExtraBits, END_OF_BLOCK } from "./deflate-format";
import { FIXED_LITERAL_SYMBOLS, lengthBase, lengthExtraBits, LITERAL_SYMBOLS, LONGEST_CODE } from "./deflate-format";

/** The kind of an entry whose value is the symbol itself. */
export const PLAIN: u32 = 1 << 12;
/** The kind of an entry whose value is a length or a distance, to which the extra bits are added. */
export const BASE: u32 = 1 << 13;
export const END: u32 = 1 << 14;
const LINK: u32 = 1 << 15;

const FIRST_BITS: u32 = 10;
const FIRST_SIZE: u32 = 1 << FIRST_BITS;
const SECOND_SIZE: u32 = 1 << (LONGEST_CODE - FIRST_BITS);
/** The size of a table, with room for a second table for every symbol. */
export const TABLE_BYTES: usize = 4 * (FIRST_SIZE + FIXED_LITERAL_SYMBOLS * SECOND_SIZE);

const codes = memory.data(2 * FIXED_LITERAL_SYMBOLS);

function meaningOf(symbol: u32, isDistance: bool): u32 {
  if (isDistance) {
    return symbol < DISTANCE_SYMBOLS ? (distanceBase(symbol) << 16) | BASE | (distanceExtraBits(symbol) << 8) : 0;
  }
  if (symbol < END_OF_BLOCK) return (symbol << 16) | PLAIN;
  if (symbol == END_OF_BLOCK) return END;
  return symbol < LITERAL_SYMBOLS ? (lengthBase(symbol) << 16) | BASE | (lengthExtraBits(symbol) << 8) : 0;
}

function fillEvery(table: usize, size: u32, code: u32, length: u32, entry: u32): void {
  for (; code < size; code += 1 << length) store<u32>(table + (code << 2), entry);
}

/** Builds the table from each symbol's code length. Returns false if no prefix code has those lengths. */
export function buildTable(table: usize, lengths: usize, count: u32, isDistance: bool): bool {
  if (!assignCodes(lengths, count, codes)) return false;
  memory.fill(table, 0, 4 * FIRST_SIZE);
  let used = FIRST_SIZE;
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const length = <u32>load<u8>(lengths + symbol);
    if (!length) continue;
    const code = <u32>load<u16>(codes + (symbol << 1));
    const entry = meaningOf(symbol, isDistance) | length;
    if (length <= FIRST_BITS) {
      fillEvery(table, FIRST_SIZE, code, length, entry);
      continue;
    }
    const link = table + ((code & (FIRST_SIZE - 1)) << 2);
    if (!load<u32>(link)) {
      store<u32>(link, (used << 16) | LINK);
      memory.fill(table + (used << 2), 0, 4 * SECOND_SIZE);
      used += SECOND_SIZE;
    }
    fillEvery(table + ((load<u32>(link) >> 16) << 2), SECOND_SIZE, code >> FIRST_BITS, length - FIRST_BITS, entry);
  }
  return true;
}

// @inline
export function lookUp(table: usize, bits: u32): u32 {
  const entry = load<u32>(table + ((bits & (FIRST_SIZE - 1)) << 2));
  return entry & LINK ? load<u32>(table + (((entry >> 16) + ((bits >> FIRST_BITS) & (SECOND_SIZE - 1))) << 2)) : entry;
}

export function codeLengthOf(entry: u32): u32 {
  return entry & 255;
}

export function extraBitsOf(entry: u32): u32 {
  return (entry >> 8) & 15;
}

/** How many bits the entry's code and its extra bits take together. */
export function bitCountOf(entry: u32): u32 {
  return codeLengthOf(entry) + extraBitsOf(entry);
}

/** The entry's length or distance. `bits` is the input, starting at the entry's code. */
// @inline
export function valueOf(entry: u32, bits: u64): u32 {
  return (entry >> 16) + ((<u32>(bits >> codeLengthOf(entry))) & ((1 << extraBitsOf(entry)) - 1));
}
