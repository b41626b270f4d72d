// Unpacks zlib data (RFC 1950 and 1951). Damaged data ends the work early: it never traps or hangs.
//
// The input is read eight bytes at a time from a position counted in bits. That may look a little past its end,
// which every region of memory allows, and the position is checked before anything read there is used.
import { allocate, capacityOf, free, tryReserve } from "../memory/heap";
import { adoptAsScratch } from "../memory/scratch";
import { lengthOf, startOf, Str, view } from "../strings/view";
import { adler32 } from "./checksums";
import { BASE, buildTable, codeLengthOf, END, extraBitsOf, lookUp, PLAIN, TABLE_BYTES } from "./decoding-table";
import { valueOf } from "./decoding-table";
import { DYNAMIC_BLOCK, FIRST_LENGTH_SYMBOL, FIXED_BLOCK, FIXED_DISTANCE_SYMBOLS } from "./deflate-format";
import { FIXED_LITERAL_SYMBOLS, HEADER_SYMBOLS, headerSymbolAt, REPEAT_LAST, repeatExtraBits } from "./deflate-format";
import { setFixedLengths, shortestRepeat, STORED_BLOCK } from "./deflate-format";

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

/** At least 57 bits. */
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

/** How many of that many more bytes fit in the output. */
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
    if (position > inputEnd) return false;
    const entry = lookUp(literalTable, <u32>bitsAt(position));
    if (!entry) return false;
    position += codeLengthOf(entry);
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

/** Decodes to the end of the block. The state stays in locals, and is put back around `makeRoom`. */
function readSymbols(): bool {
  const literals = literalTable;
  const distances = distanceTable;
  const lastBit = inputEnd;
  let bit = position;
  let target = output + written;
  let limit = output + room;
  let isEnded = false;
  while (bit < lastBit) {
    let bits = bitsAt(bit);
    const entry = lookUp(literals, <u32>bits);
    bit += codeLengthOf(entry);
    if (entry & PLAIN && target < limit && bit <= lastBit) {
      store<u8>(target++, entry >> 16);
      continue;
    }
    let length: usize = 1;
    let distance: usize = 0;
    if (entry & BASE) {
      length = valueOf(entry, bits);
      bits >>= codeLengthOf(entry) + extraBitsOf(entry);
      const far = lookUp(distances, <u32>bits);
      distance = valueOf(far, bits);
      bit += extraBitsOf(entry) + codeLengthOf(far) + extraBitsOf(far);
      if (!(far & BASE) || distance > target - output) break;
    } else if (!(entry & PLAIN)) {
      isEnded = (entry & END) != 0;
      break;
    }
    if (bit > lastBit) break;
    if (distance >= 8 && limit - target >= length + 8) {
      for (let i: usize = 0; i < length; i += 8) store<u64>(target + i, load<u64>(target + i - distance));
      target += length;
      continue;
    }
    written = target - output;
    const fitting = makeRoom(length);
    target = output + written;
    limit = output + room;
    for (const end = target + fitting; target < end; target++) {
      store<u8>(target, distance ? <u32>load<u8>(target - distance) : entry >> 16);
    }
    if (fitting < length) break;
  }
  position = bit;
  written = target - output;
  return isEnded;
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

/** A temporary that holds all that could be unpacked. */
export function inflate(packed: Str): Str {
  const guess = <usize>min(lengthOf(packed), 1 << 22) * 4 + 64;
  unpack(packed, allocate(guess), guess, true);
  return view(adoptAsScratch(output), <i32>written);
}
