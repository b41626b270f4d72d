// Reads one block's coefficients from a scan. A baseline scan has them all. A progressive one has a band of them, and
// either their high bits or one more bit.
import { AC_TABLE, DC_TABLE, LAST_DC } from "./frame";
import { readBits, readSigned, readSymbol } from "./huffman";

/** As a run of zeros with no value after it, this means sixteen. Any other such run ends the band. */
const LONG_RUN = 15;

let first = 0;
let last = 0;
/** The value of the lowest bit that this scan gives. */
let unit = 0;
let isRefining = false;
/** How many more blocks have nothing new in the band. */
let emptyBlocks = 0;

export function startBand(from: i32, to: i32, lowestBit: i32, refines: bool): void {
  first = from;
  last = to;
  unit = 1 << lowestBit;
  isRefining = refines;
}

export function forgetEmptyBlocks(): void {
  emptyBlocks = 0;
}

function readDc(part: usize, block: usize): void {
  if (isRefining) return store<i16>(block, load<i16>(block) + readBits(1) * unit);
  const value = load<i32>(part, LAST_DC) + readSigned(readSymbol(load<usize>(part, DC_TABLE)) & 15);
  store<i32>(part, value, LAST_DC);
  store<i16>(block, value * unit);
}

/** Only a progressive scan, which has no DC beside its AC, can end the band for several blocks. */
function endBand(run: i32): void {
  emptyBlocks = first ? (1 << run) + readBits(run) : 1;
}

function readAc(table: usize, block: usize): void {
  for (let index = max(first, 1); index <= last && !emptyBlocks; index++) {
    const symbol = readSymbol(table);
    const run = symbol >> 4;
    if (!(symbol & 15) && run != LONG_RUN) return endBand(run);
    index += run;
    if (symbol & 15) store<i16>(block + (min(index, 63) << 1), readSigned(symbol & 15) * unit);
  }
}

/** Skips `zeros` zero coefficients and stops at the next one. Each other coefficient on the way gains a bit. */
function refinePast(block: usize, index: i32, zeros: i32): i32 {
  for (; index <= last; index++) {
    const value = <i32>load<i16>(block + (index << 1));
    if (!value && !zeros--) break;
    if (value && readBits(1) && !(value & unit)) store<i16>(block + (index << 1), value + (value > 0 ? unit : -unit));
  }
  return index;
}

function refineAc(table: usize, block: usize): void {
  let index = first;
  while (index <= last && !emptyBlocks) {
    const symbol = readSymbol(table);
    const run = symbol >> 4;
    if (!(symbol & 15) && run != LONG_RUN) {
      endBand(run);
    } else {
      const value = symbol & 15 ? readSigned(1) * unit : 0;
      index = refinePast(block, index, run);
      if (index <= last) store<i16>(block + (index++ << 1), value);
    }
  }
  refinePast(block, index, 64);
}

export function readBlock(part: usize, block: usize): void {
  if (!first) readDc(part, block);
  if (!last) return;
  if (isRefining) refineAc(load<usize>(part, AC_TABLE), block);
  else readAc(load<usize>(part, AC_TABLE), block);
  if (emptyBlocks) emptyBlocks--;
}
