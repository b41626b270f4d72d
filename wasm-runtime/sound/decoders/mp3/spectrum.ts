// Reads a granule's Huffman-coded lines, and scales them. Low lines come in pairs, and higher ones, which are all
// -1, 0 or 1, in fours. The rest are zeros.
import { bitPosition, peekHighFirst, readHighFirst, skipBits } from "../bits";
import { floatAt, setFloat, workspace } from "../workspace";
import { BAND_COUNT, FACTOR_SCALE, FACTORS, GAIN, HAS_EMPHASIS, HAS_PLAIN_QUADS, LINES, LONG_BANDS } from "./granule";
import { PAIR_COUNT, REGION_ENDS, TABLES, WIDTHS, WINDOW_GAINS, windowOf } from "./granule";
import { HUFFMAN_ENTRIES } from "./tables";

const CODE_COUNT = 16;
const ENTRY_COUNT = 1394;
const QUAD_CODE = 15;
/** For the first 16 tables, the Huffman code that each uses, or -1 if all its values are zeros. */
const CODES_OF_TABLES = memory.data<i8>([-1, 0, 1, 2, -1, 3, 4, 5, 6, 7, 8, 9, 10, 11, -1, 12]);
/** Tables 16 to 31 share two codes, and follow a value of 15 with this many more bits, the linbits. */
const EXTRA_BITS = memory.data<u8>([1, 2, 3, 4, 6, 8, 10, 13, 4, 5, 6, 7, 8, 9, 11, 13]);
const LARGEST_VALUE = 15 + 8191;
/** What emphasis adds to the factor of each long band. */
const EMPHASIS = memory.data<u8>([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 3, 2, 0]);
const UNIT_GAIN = 210;

/** The index of each code's first entry, and then the end. */
const firstEntries = memory.data(68, 4);
/** The code word of each Huffman entry, at the top of a u32. */
let entryBits: usize = 0;
/** Each value to the power of 4/3. */
let powers: usize = 0;

export function prepareSpectra(): void {
  entryBits = workspace(4 * ENTRY_COUNT);
  for (let code = 1, entry = 0, bits: u32 = 0; code <= CODE_COUNT; code++) {
    do {
      store<u32>(entryBits + 4 * entry, bits);
      bits += (<u32>1) << (32 - <u32>load<u8>(HUFFMAN_ENTRIES + 2 * entry++, 1));
    } while (bits);
    store<i32>(firstEntries + 4 * code, entry);
  }
  powers = workspace(4 * (LARGEST_VALUE + 1));
  for (let i = 0; i <= LARGEST_VALUE; i++) setFloat(powers, i, <f32>Math.pow(i, 4.0 / 3));
}

function readSymbol(code: i32): i32 {
  const bits = peekHighFirst();
  let entry = load<i32>(firstEntries + 4 * code);
  for (let count = load<i32>(firstEntries + 4 * code, 4) - entry; count > 1; count -= count >> 1)
    entry += load<u32>(entryBits + 4 * (entry + (count >> 1))) <= bits ? count >> 1 : 0;
  skipBits(load<u8>(HUFFMAN_ENTRIES + 2 * entry, 1));
  return load<u8>(HUFFMAN_ENTRIES + 2 * entry);
}

function readLine(spectrum: usize, line: i32, value: i32, extraBits: i32): void {
  if (!value) return;
  const size = floatAt(powers, value == 15 ? value + readHighFirst(extraBits) : value);
  setFloat(spectrum, line, readHighFirst(1) ? -size : size);
}

function readPairs(granule: usize, spectrum: usize): void {
  for (let region = 0, band = 0, line = 0, end = 0; region < 3; region++) {
    while (band < min<i32>(load<u8>(granule + region, REGION_ENDS), load<i32>(granule, BAND_COUNT)))
      end += load<u8>(granule + band++, WIDTHS);
    const table = <i32>load<u8>(granule + region, TABLES);
    const code = table < 16 ? <i32>load<i8>(CODES_OF_TABLES + table) : table < 24 ? 13 : 14;
    const extraBits = table < 16 ? 0 : <i32>load<u8>(EXTRA_BITS + table - 16);
    for (; line < min(end, 2 * load<i32>(granule, PAIR_COUNT)); line += 2) {
      const pair = code < 0 ? 0 : readSymbol(code);
      readLine(spectrum, line, pair >> 4, extraBits);
      readLine(spectrum, line + 1, pair & 15, extraBits);
    }
  }
}

function readQuads(granule: usize, spectrum: usize, end: u64): void {
  for (let line = 2 * load<i32>(granule, PAIR_COUNT); line < LINES; line += 4) {
    const quad = load<i32>(granule, HAS_PLAIN_QUADS) ? (<i32>readHighFirst(4)) ^ 15 : readSymbol(QUAD_CODE);
    if (bitPosition > end) return;
    for (let i = 0; i < 4 && line + i < LINES; i++) readLine(spectrum, line + i, (quad >> (3 - i)) & 1, 0);
  }
}

function scaleBands(granule: usize, spectrum: usize): void {
  for (let band = 0, line = 0; band < load<i32>(granule, BAND_COUNT); band++) {
    let factor = <i32>load<u8>(granule + band, FACTORS);
    // The gain counts in steps of 2^(1/4).
    let gain = load<i32>(granule, GAIN) - UNIT_GAIN;
    if (band >= load<i32>(granule, LONG_BANDS))
      gain -= 8 * <i32>load<u8>(granule + windowOf(granule, band), WINDOW_GAINS);
    else if (load<i32>(granule, HAS_EMPHASIS)) factor += load<u8>(EMPHASIS + band);
    const scale = <f32>Math.exp((Math.LN2 / 4) * (gain - (factor << (1 + load<i32>(granule, FACTOR_SCALE)))));
    for (const end = min(line + <i32>load<u8>(granule + band, WIDTHS), LINES); line < end; line++)
      setFloat(spectrum, line, floatAt(spectrum, line) * scale);
  }
}

/** `end` is the bit at which the granule's data ends. */
export function readSpectrum(granule: usize, spectrum: usize, end: u64): void {
  memory.fill(spectrum, 0, 4 * LINES);
  readPairs(granule, spectrum);
  readQuads(granule, spectrum, end);
  scaleBands(granule, spectrum);
}
