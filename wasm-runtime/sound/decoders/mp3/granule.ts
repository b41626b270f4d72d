// A granule is 576 lines of one channel's spectrum. This reads its side information and its scale factors.
//
// The lines fall into bands, each with a scale factor. In a short block there are three windows in time, and each band
// comes three times in a row, once for each. A mixed block starts with long bands and goes on with short ones.
import { readHighFirst } from "../bits";
import { BAND_WIDTHS } from "./tables";

export const LINES = 576;
export const SHORT_BLOCK = 2;

// The fields of a granule. Those up to TABLES are i32.
export const BIT_COUNT = 0;
export const PAIR_COUNT = 4;
export const GAIN = 8;
export const COMPRESSION = 12;
export const BLOCK_TYPE = 16;
export const LONG_BANDS = 20;
export const BAND_COUNT = 24;
export const HAS_EMPHASIS = 28;
export const FACTOR_SCALE = 32;
export const HAS_PLAIN_QUADS = 36;
// For each of three regions, a byte: its Huffman table, and the band that it ends before.
export const TABLES = 40;
export const REGION_ENDS = 44;
/** The subblock gains: a byte for each window. */
export const WINDOW_GAINS = 48;
// A byte for each band.
export const WIDTHS = 52;
export const FACTORS = 92;
/** The scale factor which says that the band has no intensity stereo. */
export const NO_INTENSITY = 132;
export const GRANULE_SIZE = 172;

const MOST_BANDS: u8 = 40;
/** MPEG-1's slen1 and slen2, the bits in a low and a high band's factor, as two hex digits for each COMPRESSION. */
const FACTOR_BITS = memory.data<u8>([
  0x00, 0x01, 0x02, 0x03, 0x30, 0x11, 0x12, 0x13, 0x21, 0x22, 0x23, 0x31, 0x32, 0x33, 0x42, 0x43,
]);
/**
 * How many bands are in each of four groups, for a long, a short and a mixed block. Each row is a scheme: the first six
 * are MPEG-2's, and the last is MPEG-1's.
 */
// prettier-ignore
const GROUP_SIZES = memory.data<u8>([
  6, 5, 5, 5,    9, 9, 9, 9,     6, 9, 9, 9,
  6, 5, 7, 3,    9, 9, 12, 6,    6, 9, 12, 6,
  11, 10, 0, 0,  18, 18, 0, 0,   15, 18, 0, 0,
  7, 7, 7, 0,    12, 12, 12, 0,  6, 15, 12, 0,
  6, 6, 6, 3,    12, 9, 9, 6,    6, 12, 9, 6,
  8, 8, 5, 0,    15, 12, 9, 0,   6, 18, 9, 0,
  6, 5, 5, 5,    9, 9, 6, 12,    8, 9, 6, 12,
]);
const MPEG_1_SCHEME = 6;
/** In MPEG-2, the bits in each group's factors are the digits of the compression, in these bases for each scheme. */
const BASES = memory.data<u8>([5, 5, 4, 4, 5, 5, 4, 1, 4, 3, 1, 1, 5, 6, 6, 1, 4, 4, 4, 1, 4, 3, 1, 1]);
/** The first compression of each scheme. The last three are for the right channel of intensity stereo. */
const SCHEME_STARTS = memory.data<u16>([0, 400, 500, 0, 180, 244]);

function listBands(granule: usize, rate: u32, isShort: bool, isMixed: bool): void {
  const row = rate == 44100 ? 0 : rate == 48000 ? 1 : rate == 32000 ? 2 : rate == 22050 ? 3 : rate == 24000 ? 4 : 5;
  const widths = BAND_WIDTHS + 35 * (rate == 8000 ? 6 : row);
  let count = !isShort ? 22 : !isMixed ? 0 : rate >= 32000 ? 8 : 6;
  store<i32>(granule, count, LONG_BANDS);
  memory.copy(granule + WIDTHS, widths, count);
  for (let band = isMixed ? 3 : 0; isShort && band < 13; band++, count += 3)
    memory.fill(granule + WIDTHS + count, load<u8>(widths + 22 + band), 3);
  store<i32>(granule, count, BAND_COUNT);
}

export function readSideInformation(granule: usize, rate: u32, isMpeg1: bool): void {
  memory.fill(granule, 0, GRANULE_SIZE);
  store<i32>(granule, readHighFirst(12), BIT_COUNT);
  store<i32>(granule, min(readHighFirst(9), LINES / 2), PAIR_COUNT);
  store<i32>(granule, readHighFirst(8), GAIN);
  store<i32>(granule, readHighFirst(isMpeg1 ? 4 : 9), COMPRESSION);
  const switchesWindows = readHighFirst(1);
  const type = switchesWindows ? readHighFirst(2) : 0;
  const isMixed = switchesWindows && readHighFirst(1);
  store<i32>(granule, type, BLOCK_TYPE);
  for (let i = 0; i + switchesWindows < 3; i++) store<u8>(granule + i, readHighFirst(5), TABLES);
  memory.fill(granule + REGION_ENDS, MOST_BANDS, 3);
  if (switchesWindows) {
    for (let i = 0; i < 3; i++) store<u8>(granule + i, readHighFirst(3), WINDOW_GAINS);
    store<u8>(granule, type == SHORT_BLOCK && !isMixed ? 9 : 8, REGION_ENDS);
  } else {
    const first = readHighFirst(4) + 1;
    store<u8>(granule, first, REGION_ENDS);
    store<u8>(granule + 1, first + readHighFirst(3) + 1, REGION_ENDS);
  }
  if (isMpeg1) store<i32>(granule, readHighFirst(1), HAS_EMPHASIS);
  store<i32>(granule, readHighFirst(1), FACTOR_SCALE);
  store<i32>(granule, readHighFirst(1), HAS_PLAIN_QUADS);
  listBands(granule, rate, type == SHORT_BLOCK, isMixed != 0);
}

/**
 * Reads the scale factors. `bits` has their width for each group, the first in its lowest byte. A group whose bit is
 * set in `reused` is copied from the granule `earlier`.
 */
function readGroups(granule: usize, scheme: i32, bits: u32, reused: i32, earlier: usize): void {
  const kind = load<i32>(granule, BLOCK_TYPE) != SHORT_BLOCK ? 0 : load<i32>(granule, LONG_BANDS) ? 2 : 1;
  for (let group = 0, band = 0; group < 4; group++, bits >>= 8) {
    const isReused = !kind && reused & (8 >> group);
    for (let left = <i32>load<u8>(GROUP_SIZES + 12 * scheme + 4 * kind + group); left; left--, band++) {
      store<u8>(granule + band, isReused ? load<u8>(earlier + band, FACTORS) : readHighFirst(bits & 255), FACTORS);
      store<u8>(granule + band, scheme == MPEG_1_SCHEME ? 7 : <u8>(((<u32>1) << (bits & 255)) - 1), NO_INTENSITY);
    }
  }
}

export function readMpeg1Factors(granule: usize, reused: i32, earlier: usize): void {
  const digits = <u32>load<u8>(FACTOR_BITS + load<i32>(granule, COMPRESSION));
  readGroups(granule, MPEG_1_SCHEME, (digits >> 4) * 0x0101 + (digits & 15) * 0x01010000, reused, earlier);
}

export function readMpeg2Factors(granule: usize, holdsIntensities: bool): void {
  let digits = load<i32>(granule, COMPRESSION) >> (<i32>holdsIntensities);
  let scheme = holdsIntensities ? 5 : 2;
  while (digits < <i32>load<u16>(SCHEME_STARTS + 2 * scheme)) scheme--;
  digits -= load<u16>(SCHEME_STARTS + 2 * scheme);
  store<i32>(granule, <i32>(scheme == 2), HAS_EMPHASIS);
  let bits: u32 = 0;
  for (let group = 3; group >= 0; group--) {
    const base = <i32>load<u8>(BASES + 4 * scheme + group);
    bits = (bits << 8) | (digits % base);
    digits /= base;
  }
  readGroups(granule, scheme, bits, 0, 0);
}

/** Which of the three windows a short band is in. */
export function windowOf(granule: usize, band: i32): i32 {
  return (band - load<i32>(granule, LONG_BANDS)) % 3;
}
