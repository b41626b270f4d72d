// The colour of a pixel of text for each coverage, from the ink and the paper. Programs switch between a few pairs of
// colours, so several tables are kept:
//
//   | 256 colours | the pair that they are of: u64 | the first colour as it is for smooth text |
import { blendColorThrough } from "../blending";

const PAIR = 1024;
const SMOOTH_PAPER = 1032;
const TABLE_SIZE = 1040;
const TABLE_BITS = 4;
/** The weight of the paper beside an ink that is wholly transparent. */
const HEAVIEST: f32 = 100000;

// A table of zeros is right for the pair of zeros.
/** The tables for text that fills its background. */
const mixedTables = memory.data(TABLE_SIZE << TABLE_BITS, 16);
/** The tables for text that is blended onto pixels which have the paper's colour. */
const blendedTables = memory.data(TABLE_SIZE << TABLE_BITS, 16);

function pairOf(ink: u32, paper: u32): u64 {
  return ((<u64>ink) << 32) | paper;
}

function tableFor(tables: usize, ink: u32, paper: u32): usize {
  return tables + <usize>(((ink ^ rotl(paper, 13)) * 0x9e3779b1) >> (32 - TABLE_BITS)) * TABLE_SIZE;
}

function channelsOf(color: u32): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(color))));
}

/** Fills a table with colours from the paper to the ink. A translucent paper tints the edges of glyphs less. */
function mixShades(table: usize, ink: u32, paper: u32): void {
  const from = channelsOf(ink);
  const span = f32x4.sub(channelsOf(paper), from);
  const weights = f32x4.replace_lane(f32x4.splat(ink >> 24 ? <f32>(paper >> 24) / <f32>(ink >> 24) : HEAVIEST), 3, 1);
  for (let coverage = 0; coverage < 256; coverage++) {
    const shares = f32x4.pmin(f32x4.mul(f32x4.splat((<f32>255 - <f32>coverage) / 255), weights), f32x4.splat(1));
    const levels = i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.add(from, f32x4.mul(span, shares))));
    const words = i16x8.narrow_i32x4_s(levels, levels);
    v128.store32_lane(table + 4 * coverage, i8x16.narrow_i16x8_u(words, words), 0);
  }
  store<u32>(table, load<u32>(table), SMOOTH_PAPER);
}

/**
 * Returns the table for text that fills its background, which lasts until the next call. Where sharp text has no
 * coverage it gets the paper itself.
 */
export function mixedShades(ink: u32, paper: u32, isSmooth: bool): usize {
  const table = tableFor(mixedTables, ink, paper);
  if (load<u64>(table, PAIR) != pairOf(ink, paper)) mixShades(table, ink, paper);
  store<u64>(table, pairOf(ink, paper), PAIR);
  store<u32>(table, isSmooth ? load<u32>(table, SMOOTH_PAPER) : paper);
  return table;
}

/**
 * Returns the table for ink that is blended onto the paper. If there is none yet, it makes one if that `isWorthMaking`,
 * and otherwise returns 0.
 */
export function blendedShades(ink: u32, paper: u32, isWorthMaking: bool): usize {
  const table = tableFor(blendedTables, ink, paper);
  if (load<u64>(table, PAIR) == pairOf(ink, paper)) return table;
  if (!isWorthMaking) return 0;
  for (let coverage = 0; coverage < 256; coverage += 4) {
    v128.store(table + 4 * coverage, i32x4.splat(paper));
    blendColorThrough(table + 4 * coverage, ink, i32x4.splat(coverage * 0x01010101 + 0x03020100));
  }
  store<u64>(table, pairOf(ink, paper), PAIR);
  return table;
}
