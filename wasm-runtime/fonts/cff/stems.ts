// Fits the level stems of a glyph to the pixel grid, and stretches all other heights to go with them.
// Stems in an alignment zone, such as the baseline or the top of small letters, are anchored there, so that all
// glyphs agree; the others take the shortest way to a pixel's edge. Numbers have 16 bits of fraction.
//
//   stem  | bottom | top, in font units | bottom | top, in pixels | the declared stem that it copies | wish | flags |
//   map   | count | stems, from the lowest up and not overlapping |
import { addTo, field, setField } from "../fields";
import { ONE, proportion, scaleBy } from "../fixed";
import { FLAGS, hasFlag, setFlag } from "../outline";
import { BLUE_FUZZ, BLUE_SCALE, BLUE_SHIFT, ZONE_COUNT, ZONE_SIZE, ZONES } from "../pack";

const BOTTOM = 0;
const TOP = 4;
const FITTED = 8;
const SOURCE = 16;
/** The move upward that a stem would have preferred, had there been room. */
const WISH = 20;
const STEM_SIZE = FLAGS + 4;

const HAS_BOTTOM = 1;
const HAS_TOP = 2;
const IS_ANCHORED = 4;

// Stems of these widths stand for a single edge.
const TOP_EDGE = -20 * ONE;
const BOTTOM_EDGE = -21 * ONE;

const MOST_STEMS = 96;
const MAP_SIZE = 4 + (MOST_STEMS + 1) * STEM_SIZE;
const LEAST_GAP = ONE / 2;
/** At the smallest sizes, zones are pushed apart by up to this much before they are rounded. */
const LARGEST_BOOST = 0x999a;

const declared = memory.data(MOST_STEMS * STEM_SIZE, 4);
const candidate = memory.data(STEM_SIZE, 4);
/** Holds the anchored stems of the whole glyph, so that its parts agree when the hint mask changes. */
const roughMap = memory.data(MAP_SIZE, 4);
const activeMap = memory.data(MAP_SIZE, 4);

let declaredCount = 0;
let dictionary: usize = 0;
let scale = 0;

export function startStems(glyphDictionary: usize, pixelsPerUnit: i32): void {
  dictionary = glyphDictionary;
  scale = pixelsPerUnit;
  declaredCount = 0;
  store<i32>(roughMap, 0);
  store<i32>(activeMap, 0);
}

function describe(stem: usize, bottom: i32, top: i32, flags: i32): void {
  setField(stem, BOTTOM, bottom);
  setField(stem, TOP, top);
  setField(stem, FITTED + BOTTOM, scaleBy(bottom, scale));
  setField(stem, FITTED + TOP, scaleBy(top, scale));
  setField(stem, SOURCE, <i32>stem);
  setField(stem, WISH, 0);
  setField(stem, FLAGS, flags);
}

function shift(stem: usize, distance: i32): void {
  addTo(stem, FITTED + BOTTOM, distance);
  addTo(stem, FITTED + TOP, distance);
}

function roundWhole(value: i32): i32 {
  return (value + ONE / 2) & -ONE;
}

function zoneAt(index: i32): usize {
  return dictionary + ZONES + index * ZONE_SIZE;
}

/** Below this scale round letters do not overshoot flat ones. No zone may be a pixel high by then. */
function overshootScale(): i32 {
  let tallest = 1;
  for (let i = 0; i < field(dictionary, ZONE_COUNT); i++) {
    tallest = max(tallest, field(zoneAt(i), TOP) - field(zoneAt(i), BOTTOM));
  }
  return tallest < ONE
    ? field(dictionary, BLUE_SCALE)
    : min(field(dictionary, BLUE_SCALE), proportion(ONE, ONE, tallest));
}

function anchorInZone(stem: usize, zone: usize): void {
  const outward = field(zone, 8) ? 1 : -1;
  const edge = outward > 0 ? TOP : BOTTOM;
  const height = field(stem, edge);
  const fuzz = field(dictionary, BLUE_FUZZ);
  if (!hasFlag(stem, outward > 0 ? HAS_TOP : HAS_BOTTOM) || hasFlag(stem, IS_ANCHORED)) return;
  if (height < field(zone, BOTTOM) - fuzz || height > field(zone, TOP) + fuzz) return;
  const flat = field(zone, TOP - edge);
  const limit = overshootScale();
  const boost = scale < limit ? min(LARGEST_BOOST - proportion(LARGEST_BOOST, scale, limit), ONE / 2 - 1) : 0;
  const fittedFlat = roundWhole(scaleBy(flat, scale) + outward * boost);
  let fitted = scale < limit ? fittedFlat : roundWhole(field(stem, FITTED + edge));
  const overshoots = scale >= limit && outward * (height - flat) >= field(dictionary, BLUE_SHIFT);
  if (overshoots && outward * (fitted - fittedFlat) < ONE) fitted = fittedFlat + outward * ONE;
  shift(stem, fitted - field(stem, FITTED + edge));
  setFlag(stem, IS_ANCHORED);
}

export function declareStem(from: i32, width: i32): void {
  if (declaredCount == MOST_STEMS) return;
  const stem = declared + declaredCount++ * STEM_SIZE;
  if (width == TOP_EDGE) describe(stem, from, from, HAS_TOP);
  else if (width == BOTTOM_EDGE) describe(stem, from + width, from + width, HAS_BOTTOM);
  else describe(stem, min(from, from + width), max(from, from + width), HAS_BOTTOM | HAS_TOP);
  for (let i = 0; i < field(dictionary, ZONE_COUNT); i++) anchorInZone(stem, zoneAt(i));
}

export function declareEdge(height: i32, isTop: bool): void {
  if (isTop) declareStem(height, TOP_EDGE);
  else declareStem(height - BOTTOM_EDGE, BOTTOM_EDGE);
}

function firstOf(map: usize): usize {
  return map + 4;
}

function endOf(map: usize): usize {
  return firstOf(map) + load<i32>(map) * STEM_SIZE;
}

/** Edges are addressed as a stem plus BOTTOM or TOP. */
function between(height: i32, lower: usize, upper: usize): i32 {
  const rise = field(upper, FITTED) - field(lower, FITTED);
  const slope = upper == lower ? scale : proportion(rise, ONE, load<i32>(upper) - load<i32>(lower));
  return field(lower, FITTED) + scaleBy(height - load<i32>(lower), slope);
}

function mapHeight(map: usize, height: i32): i32 {
  let lower = firstOf(map) + BOTTOM;
  if (!load<i32>(map)) return scaleBy(height, scale);
  for (let stem = firstOf(map); stem < endOf(map); stem += STEM_SIZE) {
    if (height < field(stem, BOTTOM)) return between(height, lower, stem + BOTTOM);
    if (height < field(stem, TOP)) return between(height, stem + BOTTOM, stem + TOP);
    lower = stem + TOP;
  }
  return between(height, lower, lower);
}

export function fitHeight(height: i32): i32 {
  return mapHeight(activeMap, height);
}

function isClear(lower: usize, upper: usize): bool {
  return field(lower, TOP) < field(upper, BOTTOM) && field(lower, FITTED + TOP) <= field(upper, FITTED + BOTTOM);
}

/** A stem that would overlap one already there is left out. */
function insert(map: usize, stem: usize): void {
  let above = firstOf(map);
  while (above < endOf(map) && field(above, TOP) < field(stem, BOTTOM)) above += STEM_SIZE;
  if ((above < endOf(map) && !isClear(stem, above)) || (above > firstOf(map) && !isClear(above - STEM_SIZE, stem)))
    return;
  memory.copy(above + STEM_SIZE, above, endOf(map) - above);
  memory.copy(above, stem, STEM_SIZE);
  addTo(map, 0, 1);
}

function insertFree(stem: usize): void {
  memory.copy(candidate, stem, STEM_SIZE);
  const halfWidth = (field(stem, TOP) - field(stem, BOTTOM)) / 2;
  const middle = mapHeight(roughMap, field(stem, BOTTOM) + halfWidth);
  setField(candidate, FITTED + BOTTOM, middle - scaleBy(halfWidth, scale));
  setField(candidate, FITTED + TOP, middle + scaleBy(halfWidth, scale));
  insert(activeMap, candidate);
}

function gapAbove(stem: usize): i32 {
  return field(stem + STEM_SIZE, FITTED + BOTTOM) - field(stem, FITTED + TOP);
}

/** Puts whichever edge is nearest on the grid, if that leaves a gap to the next stem. */
function snap(stem: usize): void {
  const bottom = field(stem, FITTED + BOTTOM);
  const top = field(stem, FITTED + TOP);
  const up = min(-bottom & (ONE - 1), -top & (ONE - 1));
  const down = min(bottom & (ONE - 1), top & (ONE - 1));
  const mayRise = stem + STEM_SIZE == endOf(activeMap) || gapAbove(stem) >= up + LEAST_GAP;
  const maySink = stem == firstOf(activeMap) || gapAbove(stem - STEM_SIZE) >= down + LEAST_GAP;
  const distance = maySink && (!mayRise || down < up) ? -down : mayRise ? up : 0;
  shift(stem, distance);
  if (!mayRise && (!maySink || up < down)) setField(stem, WISH, up - distance);
}

function makeRoughMap(): void {
  for (let i = 0; i < declaredCount; i++) {
    if (hasFlag(declared + i * STEM_SIZE, IS_ANCHORED)) insert(roughMap, declared + i * STEM_SIZE);
  }
  const isEmpty = !load<i32>(roughMap);
  if (!isEmpty && field(firstOf(roughMap), BOTTOM) <= 0 && field(endOf(roughMap) - STEM_SIZE, TOP) >= 0) return;
  describe(candidate, 0, 0, HAS_BOTTOM | IS_ANCHORED);
  insert(roughMap, candidate);
}

function isChosen(mask: usize, index: i32): bool {
  return !mask || (load<u8>(mask + (index >> 3)) & (0x80 >> (index & 7))) != 0;
}

/** Takes the stems whose bits are set in the mask, or all of them if it is 0. Once fitted, a stem stays there. */
export function chooseStems(mask: usize): void {
  if (!load<i32>(roughMap)) makeRoughMap();
  store<i32>(activeMap, 0);
  for (let i = 0, stem = declared; i < declaredCount; i++, stem += STEM_SIZE) {
    if (isChosen(mask, i) && hasFlag(stem, IS_ANCHORED)) insert(activeMap, stem);
  }
  for (let i = 0, stem = declared; i < declaredCount; i++, stem += STEM_SIZE) {
    if (isChosen(mask, i) && !hasFlag(stem, IS_ANCHORED)) insertFree(stem);
  }
  for (let stem = firstOf(activeMap); stem < endOf(activeMap); stem += STEM_SIZE) {
    if (!hasFlag(stem, IS_ANCHORED)) snap(stem);
  }
  for (let i = load<i32>(activeMap) - 1; i >= 0; i--) {
    const stem = firstOf(activeMap) + i * STEM_SIZE;
    if (field(stem, WISH) && gapAbove(stem) >= field(stem, WISH) + LEAST_GAP) shift(stem, field(stem, WISH));
    setField(stem, WISH, 0);
    setFlag(stem, IS_ANCHORED);
    memory.copy(field(stem, SOURCE), stem, STEM_SIZE);
  }
}
