// Writes deflate blocks. Literals and matches are collected, and each batch goes out in whichever of the three
// kinds of block is shortest. A collected token is | distance: 16 bits, 0 for a literal | length or literal: 16 |.
import { chooseLengths } from "./code-lengths";
import { assignCodes, DISTANCE_SYMBOLS, distanceBase, distanceExtraBits, distanceSymbol } from "./deflate-format";
import { DYNAMIC_BLOCK, END_OF_BLOCK, FEW_ZEROS, FIRST_LENGTH_SYMBOL, FIXED_BLOCK } from "./deflate-format";
import { FIXED_DISTANCE_SYMBOLS, FIXED_LITERAL_SYMBOLS, HEADER_SYMBOLS, headerSymbolAt } from "./deflate-format";
import { lengthBase, lengthExtraBits, lengthSymbol, LITERAL_SYMBOLS, LONGEST_CODE, MANY_ZEROS } from "./deflate-format";
import { REPEAT_LAST, repeatExtraBits, setFixedLengths, shortestRepeat, STORED_BLOCK } from "./deflate-format";

export const BLOCK_TOKENS: u32 = 16384;
const LARGEST_STORED_BLOCK: usize = 65535;
const LONGEST_HEADER_CODE: u32 = 7;

// The three alphabets share each of the arrays below, starting at these indexes.
const DISTANCES = FIXED_LITERAL_SYMBOLS;
const HEADER = DISTANCES + FIXED_DISTANCE_SYMBOLS;
const ALL_SYMBOLS = HEADER + HEADER_SYMBOLS;
const counts = memory.data(4 * ALL_SYMBOLS);
const lengths = memory.data(ALL_SYMBOLS);
const codes = memory.data(2 * ALL_SYMBOLS);
const listedLengths = memory.data(HEADER);

let tokens: usize = 0;
export let tokenCount: u32 = 0;
let cursor: usize = 0;
/** How many bits of the byte at the cursor are taken. */
let bitsTaken: u32 = 0;

/** The output needs eight bytes to spare, and the token buffer room for BLOCK_TOKENS. */
export function startBlocks(output: usize, tokenBuffer: usize): void {
  cursor = output;
  store<u8>(output, 0);
  tokens = tokenBuffer;
}

function writeBits(value: u32, count: u32): void {
  store<u64>(cursor, (<u64>load<u8>(cursor)) | ((<u64>value) << bitsTaken));
  cursor += (bitsTaken + count) >> 3;
  bitsTaken = (bitsTaken + count) & 7;
}

/** Pads to a whole byte, and returns the end of the output. */
export function finishByte(): usize {
  writeBits(0, -bitsTaken & 7);
  return cursor;
}

function countSymbol(symbol: u32): void {
  store<u32>(counts + (symbol << 2), load<u32>(counts + (symbol << 2)) + 1);
}

function writeSymbol(symbol: u32, extra: u32, extraBits: u32): void {
  const length = <u32>load<u8>(lengths + symbol);
  writeBits((<u32>load<u16>(codes + (symbol << 1))) | (extra << length), length + extraBits);
}

export function addLiteral(byte: u32): void {
  store<u32>(tokens + (tokenCount++ << 2), byte);
  countSymbol(byte);
}

export function addMatch(length: u32, distance: u32): void {
  store<u32>(tokens + (tokenCount++ << 2), (distance << 16) | length);
  countSymbol(lengthSymbol(length));
  countSymbol(DISTANCES + distanceSymbol(distance));
}

function extraBitsOf(symbol: u32): u32 {
  if (symbol >= HEADER) return repeatExtraBits(symbol - HEADER);
  if (symbol >= DISTANCES) return distanceExtraBits(symbol - DISTANCES);
  return symbol > END_OF_BLOCK ? lengthExtraBits(symbol) : 0;
}

/** How many bits the counted symbols before `end` take with the present code lengths. */
function bitsNeeded(end: u32): u32 {
  let bits: u32 = 0;
  for (let symbol: u32 = 0; symbol < end; symbol++) {
    bits += load<u32>(counts + (symbol << 2)) * (extraBitsOf(symbol) + load<u8>(lengths + symbol));
  }
  return bits;
}

function withoutTrailingZeros(first: u32, count: u32): u32 {
  while (!load<u8>(lengths + first + count - 1)) count--;
  return count;
}

/** Goes through the code lengths as a dynamic block lists them, with runs shortened, to count or to write them. */
function listLengths(literals: u32, distances: u32, isWriting: bool): void {
  memory.copy(listedLengths, lengths, literals);
  memory.copy(listedLengths + literals, lengths + DISTANCES, distances);
  const end = listedLengths + literals + distances;
  for (let at = listedLengths; at < end;) {
    const length = <u32>load<u8>(at);
    const longestRun: u32 = !length ? 138 : at > listedLengths && load<u8>(at - 1) == length ? 6 : 1;
    let run: u32 = 1;
    while (run < longestRun && at + run < end && load<u8>(at + run) == length) run++;
    const isRun = run >= shortestRepeat(REPEAT_LAST);
    const symbol = !isRun ? length : length ? REPEAT_LAST : run < shortestRepeat(MANY_ZEROS) ? FEW_ZEROS : MANY_ZEROS;
    if (isWriting) writeSymbol(HEADER + symbol, isRun ? run - shortestRepeat(symbol) : 0, repeatExtraBits(symbol));
    else countSymbol(HEADER + symbol);
    at += isRun ? run : 1;
  }
}

function writeCodes(literals: u32, distances: u32, listed: u32): void {
  writeBits(literals - FIRST_LENGTH_SYMBOL, 5);
  writeBits(distances - 1, 5);
  writeBits(listed - 4, 4);
  for (let i: u32 = 0; i < listed; i++) writeBits(load<u8>(lengths + HEADER + headerSymbolAt(i)), 3);
  assignCodes(lengths + HEADER, HEADER_SYMBOLS, codes + 2 * HEADER);
  listLengths(literals, distances, true);
}

function writeTokens(): void {
  assignCodes(lengths, FIXED_LITERAL_SYMBOLS, codes);
  assignCodes(lengths + DISTANCES, DISTANCE_SYMBOLS, codes + 2 * DISTANCES);
  for (let i: u32 = 0; i < tokenCount; i++) {
    const value = <u32>load<u16>(tokens + (i << 2));
    const distance = <u32>load<u16>(tokens + (i << 2), 2);
    if (!distance) {
      writeSymbol(value, 0, 0);
      continue;
    }
    const long = lengthSymbol(value);
    writeSymbol(long, value - lengthBase(long), lengthExtraBits(long));
    const far = distanceSymbol(distance);
    writeSymbol(DISTANCES + far, distance - distanceBase(far), distanceExtraBits(far));
  }
  writeSymbol(END_OF_BLOCK, 0, 0);
}

function writeBlockStart(type: u32, isLast: bool): void {
  writeBits((type << 1) | u32(isLast), 3);
}

export function writeStoredBlocks(source: usize, size: usize, isLast: bool): void {
  do {
    const part = min(size, LARGEST_STORED_BLOCK);
    writeBlockStart(STORED_BLOCK, isLast && part == size);
    finishByte();
    writeBits(<u32>(part | (~part << 16)), 32);
    memory.copy(cursor, source, part);
    cursor += part;
    store<u8>(cursor, 0);
    source += part;
    size -= part;
  } while (size);
}

/** Writes the collected tokens as one block. They encode the `size` bytes at `source`. */
export function writeBlock(source: usize, size: usize, isLast: bool): void {
  countSymbol(END_OF_BLOCK);
  setFixedLengths(lengths);
  const fixedBits = bitsNeeded(HEADER);

  memory.fill(lengths, 0, HEADER);
  chooseLengths(counts, LITERAL_SYMBOLS, LONGEST_CODE, lengths);
  chooseLengths(counts + 4 * DISTANCES, DISTANCE_SYMBOLS, LONGEST_CODE, lengths + DISTANCES);
  const literals = withoutTrailingZeros(0, LITERAL_SYMBOLS);
  const distances = withoutTrailingZeros(DISTANCES, DISTANCE_SYMBOLS);
  listLengths(literals, distances, false);
  chooseLengths(counts + 4 * HEADER, HEADER_SYMBOLS, LONGEST_HEADER_CODE, lengths + HEADER);
  let listed = HEADER_SYMBOLS;
  while (!load<u8>(lengths + HEADER + headerSymbolAt(listed - 1))) listed--;
  const dynamicBits: u32 = 14 + 3 * listed + bitsNeeded(ALL_SYMBOLS);

  // As in QB64-PE, bytes that coding does not make shorter are stored, though their header is longer.
  if (size && size <= (min(fixedBits, dynamicBits) >> 3) + 1) {
    writeStoredBlocks(source, size, isLast);
  } else {
    writeBlockStart(dynamicBits < fixedBits ? DYNAMIC_BLOCK : FIXED_BLOCK, isLast);
    if (dynamicBits < fixedBits) writeCodes(literals, distances, listed);
    else setFixedLengths(lengths);
    writeTokens();
  }
  memory.fill(counts, 0, 4 * ALL_SYMBOLS);
  tokenCount = 0;
}
