// A pack is one face of a font, flattened by src/fonts/pack.ts. It starts with 32-bit fields, then an offset
// and a size for each section. The host vouches for the layout; what outlines and programs say is not trusted.
//
//   CHARACTERS           | first code point | last | the first one's glyph |, in order
//   METRICS              | advance: u16 | left bearing: i16 | for each glyph
//   KERNING              | left glyph << 16, right glyph | distance |, in order
//   EXTENTS              | start | end | in OUTLINES for each glyph, then for each CFF subroutine, global ones first
//   OUTLINES             the font's `glyf` or `CFF ` table
//   CONTROL_VALUES, FONT_PROGRAM, SIZE_PROGRAM      its `cvt `, `fpgm` and `prep` tables
//   DICTIONARY_OF_GLYPH  a byte for each glyph, unless the font hints itself with TrueType programs
//   DICTIONARIES         | first subroutine | their count | blue scale | shift | fuzz | zone count | 12 zones |
//                        where a zone is | bottom | top | whether it holds the tops of letters |
import { lengthOf, startOf, Str, view } from "../base/view";
import { field } from "./fields";

export const IS_COMPACT = 0;
export const UNITS_PER_EM = 4;
export const ASCENT = 8;
export const DESCENT = 12;
export const LINE_HEIGHT = 16;
export const IS_FIXED_PITCH = 20;
export const GLYPH_COUNT = 24;
export const TWILIGHT_COUNT = 28;
export const STORAGE_COUNT = 32;
export const STACK_COUNT = 36;
export const GLOBAL_SUBROUTINE_COUNT = 40;

const CHARACTERS = 44;
const METRICS = 52;
const KERNING = 60;
const EXTENTS = 68;
const OUTLINES = 76;
export const CONTROL_VALUES = 84;
export const FONT_PROGRAM = 92;
export const SIZE_PROGRAM = 100;
const DICTIONARY_OF_GLYPH = 108;
const DICTIONARIES = 116;

export const FIRST_SUBROUTINE = 0;
export const SUBROUTINE_COUNT = 4;
export const BLUE_SCALE = 8;
export const BLUE_SHIFT = 12;
export const BLUE_FUZZ = 16;
export const ZONE_COUNT = 20;
export const ZONES = 24;
export const ZONE_SIZE = 12;
const DICTIONARY_SIZE = ZONES + 12 * ZONE_SIZE;

export function section(pack: usize, which: i32): Str {
  return view(pack + field(pack, which), field(pack, which + 4));
}

/** The first of the records, which start with their keys, whose key is above this one; or the end. */
function firstAbove(records: Str, recordSize: i32, key: u32): usize {
  let low = 0;
  let high = lengthOf(records) / recordSize;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (load<u32>(startOf(records) + middle * recordSize) > key) high = middle;
    else low = middle + 1;
  }
  return startOf(records) + low * recordSize;
}

/** Glyph 0 stands for what the font lacks. */
export function glyphOfCodePoint(pack: usize, point: u32): i32 {
  const runs = section(pack, CHARACTERS);
  const run = firstAbove(runs, 12, point) - 12;
  return run >= startOf(runs) && point <= load<u32>(run, 4) ? load<i32>(run, 8) + point - load<u32>(run) : 0;
}

export function advanceOf(pack: usize, glyph: i32): i32 {
  return load<u16>(startOf(section(pack, METRICS)) + 4 * glyph);
}

export function leftBearingOf(pack: usize, glyph: i32): i32 {
  return load<i16>(startOf(section(pack, METRICS)) + 4 * glyph, 2);
}

export function kerningOf(pack: usize, left: i32, right: i32): i32 {
  const pairs = section(pack, KERNING);
  const key = (left << 16) | right;
  const pair = firstAbove(pairs, 8, key) - 8;
  return pair >= startOf(pairs) && load<i32>(pair) == key ? load<i32>(pair, 4) : 0;
}

/** The encoded outline of a glyph, or the code of a CFF subroutine. */
export function outlineBytes(pack: usize, index: i32): Str {
  const extent = startOf(section(pack, EXTENTS)) + 8 * index;
  const start = load<i32>(extent);
  return view(startOf(section(pack, OUTLINES)) + start, max(load<i32>(extent, 4) - start, 0));
}

/** True of a CFF font, and of a TrueType font that has no programs. */
export function hasDictionaries(pack: usize): bool {
  return lengthOf(section(pack, DICTIONARIES)) != 0;
}

export function dictionaryOf(pack: usize, glyph: i32): usize {
  const number = <i32>load<u8>(startOf(section(pack, DICTIONARY_OF_GLYPH)) + glyph);
  return startOf(section(pack, DICTIONARIES)) + number * DICTIONARY_SIZE;
}

/** Loads a big-endian 16-bit number, as fonts store them. */
export function wordAt(address: usize): i32 {
  return ((<i32>load<i8>(address)) << 8) | load<u8>(address, 1);
}
