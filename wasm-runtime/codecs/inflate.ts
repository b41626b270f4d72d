// Unpacks zlib data (RFC 1950 and 1951). Damaged data ends the work early: it never traps or hangs.
//
// The input is read eight bytes at a time from a position counted in bits. That may look a little past its end,
// which every region of memory allows, and the position is checked before anything read there is used.
import { lengthOf, startOf, Str, view } from "../base/view";
import { allocate, capacityOf, free, tryReserve } from "../memory/heap";
import { adoptAsScratch } from "../memory/scratch";
import { adler32 } from "./checksums";
import { BASE, buildTable, codeLengthOf, END, extraBitsOf, lookUp, PLAIN, TABLE_BYTES } from "./decoding-table";
import { bitCountOf, valueOf } from "./decoding-table";
import { DYNAMIC_BLOCK, FIRST_LENGTH_SYMBOL, FIXED_BLOCK, FIXED_DISTANCE_SYMBOLS } from "./deflate-format";
import { FIXED_LITERAL_SYMBOLS, HEADER_SYMBOLS, headerSymbolAt, REPEAT_LAST, repeatExtraBits } from "./deflate-format";
import { LONGEST_MATCH, setFixedLengths, shortestRepeat, STORED_BLOCK } from "./deflate-format";

/** The most bits that a match can take: a length and a distance, each a code with extra bits. */
const LONGEST_TOKEN_BITS: u64 = 48;
const OUTPUT_MARGIN: usize = LONGEST_MATCH + 16;

/** Whether the last call reached the end of the data and found the right checksum there. */
export let inflatedWhole: bool = false;

let position: u64 = 0;
let inputEnd: u64 = 0;
let output: usize = 0;
let written: usize = 0;
let room: usize = 0;
let mayGrow: bool = false;
let literalTable: usize = 0;
let distanceTable: usize = 0;
const lengths = memory.data(FIXED_LITERAL_SYMBOLS + FIXED_DISTANCE_SYMBOLS);

/** The input from a position on, of which at least 57 bits are valid. */
function bitsAt(bit: u64): u64 {
  return load<u64>(<usize>(bit >> 3)) >> (bit & 7);
}

function take(count: u32): u32 {
  const value = position > inputEnd ? 0 : <u32>(bitsAt(position) & (((<u64>1) << count) - 1));
  position += count;
  return value;
}

function skipToByte(): void {
  position = (position + 7) & ~7;
}

/** Grows the output if it may, and returns how many of the wanted bytes then fit. */
function makeRoom(wanted: usize): usize {
  if (mayGrow && room - written < wanted) {
    const grown = tryReserve(output, written, written + wanted);
    if (grown) {
      output = grown;
      room = min<usize>(capacityOf(grown), i32.MAX_VALUE);
    }
  }
  return min(wanted, room - written);
}

function readStoredBlock(): bool {
  skipToByte();
  const size = take(16);
  if ((size ^ take(16)) != 0xffff || position + (size << 3) > inputEnd) return false;
  const fitting = makeRoom(size);
  memory.copy(output + written, <usize>(position >> 3), fitting);
  written += fitting;
  position += size << 3;
  return fitting == size;
}

function buildTables(literals: u32, distances: u32): bool {
  return (
    buildTable(literalTable, lengths, literals, false) && buildTable(distanceTable, lengths + literals, distances, true)
  );
}

function readCodes(): bool {
  const literals = FIRST_LENGTH_SYMBOL + take(5);
  const distances: u32 = 1 + take(5);
  const listed: u32 = 4 + take(4);
  for (let i: u32 = 0; i < HEADER_SYMBOLS; i++) store<u8>(lengths + headerSymbolAt(i), i < listed ? take(3) : 0);
  if (!buildTable(literalTable, lengths, HEADER_SYMBOLS, false)) return false;
  for (let filled: u32 = 0; filled < literals + distances;) {
    const entry = takeEntry(literalTable);
    if (!entry) return false;
    const symbol = entry >> 16;
    if (symbol < REPEAT_LAST) {
      store<u8>(lengths + filled++, symbol);
      continue;
    }
    const count = shortestRepeat(symbol) + take(repeatExtraBits(symbol));
    if (filled + count > literals + distances || (symbol == REPEAT_LAST && !filled)) return false;
    memory.fill(lengths + filled, symbol == REPEAT_LAST ? load<u8>(lengths + filled - 1) : 0, count);
    filled += count;
  }
  return buildTables(literals, distances);
}

/** Copies a match, and up to 15 bytes past its end. One that overlaps itself repeats its first `distance` bytes. */
// @inline
function copyMatch(target: usize, length: usize, distance: usize): void {
  let bytes = v128.load(target - distance);
  if (distance >= 16) {
    v128.store(target, bytes);
    for (let i: usize = 16; i < length; i += 16) v128.store(target + i, v128.load(target + i - distance));
    return;
  }
  // Each lane's number modulo the distance: a subtraction that wraps round loses to the minimum.
  let lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  for (let part = distance << 3; part >= distance; part >>= 1)
    lanes = i8x16.min_u(lanes, i8x16.sub(lanes, i8x16.splat(<i8>part)));
  bytes = i8x16.swizzle(bytes, lanes);
  const step: usize = 15 - i8x16.extract_lane_u(lanes, 15);
  for (let i: usize = 0; i < length; i += step) v128.store(target + i, bytes);
}

/** The fast loop. It stops near the end of the input or the output, and before a block's end or any damage. */
function readUsualSymbols(): void {
  if (room < OUTPUT_MARGIN) return;
  const literals = literalTable;
  const distances = distanceTable;
  const start = output;
  const lastTarget = start + room - OUTPUT_MARGIN;
  const lastBit = inputEnd - LONGEST_TOKEN_BITS;
  let bit = position;
  let target = start + written;
  let entry = lookUp(literals, <u32>bitsAt(bit));
  while (bit <= lastBit && target <= lastTarget) {
    const bits = bitsAt(bit);
    if (entry & PLAIN) {
      store<u8>(target++, entry >> 16);
      bit += codeLengthOf(entry);
      entry = lookUp(literals, <u32>(bits >> codeLengthOf(entry)));
      continue;
    }
    const farBits = bits >> bitCountOf(entry);
    const far = lookUp(distances, <u32>farBits);
    const length = valueOf(entry, bits);
    const distance = valueOf(far, farBits);
    if (!(entry & far & BASE) || distance > target - start) break;
    bit += bitCountOf(entry) + bitCountOf(far);
    entry = lookUp(literals, <u32>bitsAt(bit));
    copyMatch(target, length, distance);
    target += length;
  }
  position = bit;
  written = target - start;
}

/** Reads a code, and returns its entry, which is 0 past the end of the input. */
function takeEntry(table: usize): u32 {
  if (position >= inputEnd) return 0;
  const entry = lookUp(table, <u32>bitsAt(position));
  position += codeLengthOf(entry);
  return position > inputEnd ? 0 : entry;
}

function takeValue(entry: u32): u32 {
  return (entry >> 16) + take(extraBitsOf(entry));
}

/** Reads the rest of the match that starts with this entry. */
function readMatch(entry: u32): bool {
  const length = takeValue(entry);
  const far = takeEntry(distanceTable);
  const distance = takeValue(far);
  if (!(far & BASE) || distance > written || position > inputEnd) return false;
  const fitting = makeRoom(length);
  for (const end = written + fitting; written < end; written++)
    store<u8>(output + written, load<u8>(output + written - distance));
  return fitting == length;
}

/** Decodes to the end of the block. */
function readSymbols(): bool {
  while (position < inputEnd) {
    readUsualSymbols();
    const entry = takeEntry(literalTable);
    if (entry & PLAIN && makeRoom(1)) store<u8>(output + written++, entry >> 16);
    else if (!(entry & BASE && readMatch(entry))) return (entry & END) != 0;
  }
  return false;
}

function readBlock(): bool {
  const type = take(2);
  if (type == STORED_BLOCK) return readStoredBlock();
  if (type != FIXED_BLOCK) return type == DYNAMIC_BLOCK && readCodes() && readSymbols();
  setFixedLengths(lengths);
  return buildTables(FIXED_LITERAL_SYMBOLS, FIXED_DISTANCE_SYMBOLS) && readSymbols();
}

function readStream(): bool {
  const header = bswap(take(16)) >> 16;
  // The method is deflate, the window is at most 32 KB, and there is no preset dictionary.
  if (header % 31 || (header & 0x8f20) != 0x0800) return false;
  for (let isLast = false; !isLast;) {
    isLast = take(1) != 0;
    if (!readBlock()) return false;
  }
  skipToByte();
  return bswap(take(32)) == adler32(view(output, <i32>written)) && position <= inputEnd;
}

function unpack(packed: Str, target: usize, size: usize, isGrowable: bool): void {
  position = (<u64>startOf(packed)) << 3;
  inputEnd = position + ((<u64>lengthOf(packed)) << 3);
  output = target;
  written = 0;
  room = size;
  mayGrow = isGrowable;
  literalTable = allocate(2 * TABLE_BYTES);
  distanceTable = literalTable + TABLE_BYTES;
  inflatedWhole = readStream();
  free(literalTable);
}

/** Returns how many bytes it wrote. It stops at damage, or when the target is full, and never writes past it. */
export function inflateInto(packed: Str, target: usize, size: usize): usize {
  unpack(packed, target, size, false);
  return written;
}

/** Returns a temporary string with all that could be unpacked. */
export function inflate(packed: Str): Str {
  const guess = <usize>min(lengthOf(packed), 1 << 22) * 4 + 64;
  unpack(packed, allocate(guess), guess, true);
  return view(adoptAsScratch(output), <i32>written);
}
