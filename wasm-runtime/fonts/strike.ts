// A strike is a face at one size, either smooth or sharp, with the glyphs that have been asked of it. A glyph is
// measured when it is first met, and drawn when it is first shown. Its bitmap has a byte of coverage for each pixel.
//
//   strike  | pack | size | scale | is smooth | hinter | the first page of glyphs | all pages' addresses | pairs |
//   glyph   | advance | is void | left | top | width | height | number in the font | bitmap |
import { allocateZeros, free, tryAllocateZeros } from "../memory/heap";
import { readCompactGlyph } from "./cff/charstrings";
import { field, setField } from "./fields";
import { ONE, PIXEL, proportion, roundToPixel, scaleBy } from "./fixed";
import { extremeOf, outlineAdvance, setPointCount, startOutline, translateOutline, X, Y } from "./outline";
import { glyphOfCodePoint, hasDictionaries, IS_COMPACT, kerningOf, UNITS_PER_EM } from "./pack";
import { drawSharp } from "./raster/sharp";
import { drawSmooth } from "./raster/smooth";
import { readTrueTypeGlyph } from "./truetype/glyphs";
import { createHinter } from "./truetype/hinter";
import { readUnprogrammedGlyph } from "./truetype/unprogrammed";

// The fields of a strike.
const PACK = 0;
const SIZE = 4;
const SCALE = 8;
const IS_SMOOTH = 12;
const HINTER = 16;
/** Glyphs by code point: the first page in place, and then the address of each page. */
const FIRST_PAGE = 20;
const PAGE_SIZE = 4 * 256;
const PAGES = FIRST_PAGE + PAGE_SIZE;
/** Stands for everything that is not a code point. */
export const BEYOND_UNICODE: u32 = 0x110000;
const PAGES_END = PAGES + 4 * ((BEYOND_UNICODE >> 8) + 1);
/** The cache of steps between pairs of characters, which graphics/text/layout.ts keeps. */
export const PAIRS = PAGES_END;
export const PAIR_COUNT = 8192;
const STRIKE_SIZE = PAIRS + 8 * PAIR_COUNT;

// The fields of a glyph, in pixels. LEFT and TOP lead from the pen to the bitmap's corner, with y upward.
export const ADVANCE = 0;
/** Set for a glyph with neither ink nor width, which takes no part in layout. */
export const IS_VOID = 4;
export const LEFT = 8;
export const TOP = 12;
export const WIDTH = 16;
export const HEIGHT = 20;
const NUMBER = 24;
const BITMAP = 28;
const GLYPH_SIZE = 32;

/** Below this size kerning is toned down, and sharp glyphs are scanned more finely. */
const SMALL_SIZE = 25;
/** A glyph that reaches beyond either of these from its origin is left blank. */
const MOST_PIXELS = 8192;
const MOST_EMS = 16;
const LARGEST_BITMAP = 1 << 25;

/** The factor from font units to 64ths of a pixel, with 16 bits of fraction. */
export function scaleOf(pack: usize, size: i32): i32 {
  return proportion(size * PIXEL, ONE, field(pack, UNITS_PER_EM));
}

export function createStrike(pack: usize, size: i32, isSmooth: bool): usize {
  const strike = allocateZeros(STRIKE_SIZE);
  setField(strike, PACK, <i32>pack);
  setField(strike, SIZE, size);
  setField(strike, SCALE, scaleOf(pack, size));
  setField(strike, IS_SMOOTH, <i32>isSmooth);
  setField(strike, PAGES, <i32>strike + FIRST_PAGE);
  if (!hasDictionaries(pack)) setField(strike, HINTER, <i32>createHinter(pack, size, field(strike, SCALE), isSmooth));
  return strike;
}

function freeGlyph(glyph: usize): void {
  if (field(glyph, BITMAP)) free(field(glyph, BITMAP));
  free(glyph);
}

export function freeStrike(strike: usize): void {
  for (let link = strike + PAGES; link < strike + PAGES_END; link += 4) {
    const page = load<usize>(link);
    if (!page) continue;
    for (let entry = page; entry < page + PAGE_SIZE; entry += 4) if (load<usize>(entry)) freeGlyph(load<usize>(entry));
    if (page != strike + FIRST_PAGE) free(page);
  }
  if (field(strike, HINTER)) free(field(strike, HINTER));
  free(strike);
}

function isWithinReach(strike: usize, axis: i32): bool {
  const reach = min(MOST_EMS * field(strike, SIZE), MOST_PIXELS) * PIXEL;
  return extremeOf(axis, 1) > -reach && extremeOf(axis, -1) < reach;
}

function readOutline(strike: usize, number: i32): void {
  const pack = <usize>field(strike, PACK);
  startOutline();
  if (field(pack, IS_COMPACT)) readCompactGlyph(pack, number, field(strike, SCALE));
  else if (hasDictionaries(pack)) readUnprogrammedGlyph(pack, number, field(strike, SCALE));
  else readTrueTypeGlyph(pack, number, field(strike, SCALE), field(strike, HINTER));
  if (!isWithinReach(strike, X) || !isWithinReach(strike, Y)) setPointCount(0);
}

/** Notes the pixels that the outline touches along an axis or, if sharp, those whose centres it spans. */
function measureSpan(glyph: usize, axis: i32, isSmooth: bool): void {
  const low = extremeOf(axis, 1);
  const high = extremeOf(axis, -1);
  let first = (isSmooth ? low : low + PIXEL / 2 - 1) >> 6;
  let end = (isSmooth ? high + PIXEL - 1 : high + PIXEL / 2) >> 6;
  if (!isSmooth && first == end) {
    // Leave room for a dropout's pixel, on the side where most of the outline is.
    if (low + high < 2 * PIXEL * first) first--;
    else end++;
  }
  setField(glyph, axis == X ? LEFT : TOP, axis == X ? first : end);
  setField(glyph, axis == X ? WIDTH : HEIGHT, end - first);
}

function createGlyph(strike: usize, point: u32): usize {
  const pack = <usize>field(strike, PACK);
  const glyph = allocateZeros(GLYPH_SIZE);
  const number = glyphOfCodePoint(pack, point);
  readOutline(strike, number);
  const advance = roundToPixel(outlineAdvance) >> 6;
  setField(glyph, NUMBER, number);
  setField(glyph, ADVANCE, advance);
  measureSpan(glyph, X, true);
  measureSpan(glyph, Y, true);
  if (!field(glyph, WIDTH) || !field(glyph, HEIGHT)) {
    setField(glyph, WIDTH, max(field(glyph, WIDTH), advance));
    setField(glyph, HEIGHT, 0);
    setField(glyph, IS_VOID, <i32>(field(glyph, WIDTH) < 1));
  }
  if (!field(strike, IS_SMOOTH)) {
    measureSpan(glyph, X, false);
    measureSpan(glyph, Y, false);
  }
  return glyph;
}

function findGlyph(strike: usize, point: u32): usize {
  point = min(point, BEYOND_UNICODE);
  const link = strike + PAGES + 4 * (point >> 8);
  if (!load<usize>(link)) store<usize>(link, allocateZeros(PAGE_SIZE));
  const entry = load<usize>(link) + 4 * (point & 255);
  if (!load<usize>(entry)) store<usize>(entry, createGlyph(strike, point));
  return load<usize>(entry);
}

export function glyphOf(strike: usize, point: u32): usize {
  const glyph = point < 256 ? load<usize>(strike + 4 * point, FIRST_PAGE) : 0;
  return glyph ? glyph : findGlyph(strike, point);
}

export function kerningBetween(strike: usize, left: usize, right: usize): i32 {
  const units = kerningOf(field(strike, PACK), field(left, NUMBER), field(right, NUMBER));
  const scaled = proportion(scaleBy(units, field(strike, SCALE)), min(field(strike, SIZE), SMALL_SIZE), SMALL_SIZE);
  return roundToPixel(scaled) >> 6;
}

/** The bytes in a row of the glyph's bitmap, which is padded with blanks to whole vectors. */
export function pitchOf(glyph: usize): i32 {
  return (field(glyph, WIDTH) + 15) & ~15;
}

function drawGlyph(strike: usize, glyph: usize): usize {
  const width = field(glyph, WIDTH);
  const height = field(glyph, HEIGHT);
  const size = <i64>pitchOf(glyph) * height;
  const bitmap = size > 0 && size <= LARGEST_BITMAP ? tryAllocateZeros(size) : 0;
  if (!bitmap) return 0;
  readOutline(strike, field(glyph, NUMBER));
  translateOutline(0, -field(glyph, LEFT) * PIXEL, (height - field(glyph, TOP)) * PIXEL);
  if (!field(strike, IS_SMOOTH)) drawSharp(bitmap, width, height, pitchOf(glyph), field(strike, SIZE) < SMALL_SIZE - 1);
  else if (liesWithin(X, width) && liesWithin(Y, height)) drawSmooth(bitmap, width, height, pitchOf(glyph));
  setField(glyph, BITMAP, <i32>bitmap);
  return bitmap;
}

/**
 * Whether the outline still fits its bitmap along an axis. Twilight points outlast a glyph's program, so a font could
 * give another outline than it did when measured.
 */
function liesWithin(axis: i32, pixels: i32): bool {
  return extremeOf(axis, 1) >= 0 && extremeOf(axis, -1) <= pixels * PIXEL;
}

/** The glyph's bitmap, which is drawn when first needed. It is 0 for a glyph that is blank, or too large to draw. */
export function bitmapOf(strike: usize, glyph: usize): usize {
  const bitmap = load<usize>(glyph, BITMAP);
  return bitmap || !field(glyph, HEIGHT) ? bitmap : drawGlyph(strike, glyph);
}
