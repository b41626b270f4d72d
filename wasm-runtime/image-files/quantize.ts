// Reduces the picture to 256 colours, with QB64-PE's results. A picture that has no more than that keeps them, or
// takes the nearest in a fixed palette. Any other is dithered.
import { allocateScratch } from "../memory/scratch";
import { height, pixelAt, pixelCount, width } from "./picture";

const PALETTE_COLORS = 256;
/** A palette is chosen from a grid of about this many samples each way, and no more colours than its square. */
const GRID = 64;
const MOST_COLORS = GRID * GRID;
const SLOTS = 2 * MOST_COLORS;

// A census of colours, in the order first seen: u32s, i32s, and a hash table of u16 indexes counted from 1.
let colors: usize = 0;
let counts: usize = 0;
let slots: usize = 0;
let colorCount = 0;

function zeros(size: usize): usize {
  const block = allocateScratch(size);
  memory.fill(block, 0, size);
  return block;
}

function startCensus(): void {
  colors = zeros(MOST_COLORS << 2);
  counts = zeros(MOST_COLORS << 2);
  slots = zeros(SLOTS << 1);
  colorCount = 0;
}

function colorIn(table: usize, index: i32): u32 {
  return load<u32>(table + (index << 2));
}

function countOf(index: i32): i32 {
  return load<i32>(counts + (index << 2));
}

/** Returns the colour's index, or -1 if it is new and the census already has `limit`. */
function tally(color: u32, limit: i32): i32 {
  let slot = (color * 0x9e3779b1) >> 19;
  let index = <i32>load<u16>(slots + (slot << 1)) - 1;
  for (; index >= 0 && colorIn(colors, index) != color; index = <i32>load<u16>(slots + (slot << 1)) - 1)
    slot = (slot + 1) % SLOTS;
  if (index < 0) {
    if (colorCount == limit) return -1;
    index = colorCount++;
    store<u16>(slots + (slot << 1), colorCount);
    store<u32>(colors + (index << 2), color);
  }
  store<i32>(counts + (index << 2), countOf(index) + 1);
  return index;
}

/** A colour's channels as four f32s: blue, green, red and alpha. */
function levelsOf(color: u32): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(i32x4.splat(color))));
}

function channelOf(four: v128, shift: i32): v128 {
  return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(four, shift), i32x4.splat(255)));
}

function weighted(weight: v128, change: v128): v128 {
  return f32x4.mul(f32x4.mul(weight, change), change);
}

/** The squared distances from one colour to four. For the eye, red counts more between reddish colours. */
function distances(color: u32, others: v128, forTheEye: bool): v128 {
  const one = i32x4.splat(color);
  const redness = f32x4.mul(f32x4.add(channelOf(one, 16), channelOf(others, 16)), f32x4.splat(0.001953125));
  const redWeight = forTheEye ? f32x4.add(f32x4.splat(2), redness) : f32x4.splat(4);
  const blueWeight = forTheEye ? f32x4.sub(f32x4.splat(2.99609375), redness) : f32x4.splat(4);
  const red = weighted(redWeight, f32x4.sub(channelOf(others, 16), channelOf(one, 16)));
  const green = weighted(f32x4.splat(4), f32x4.sub(channelOf(others, 8), channelOf(one, 8)));
  return f32x4.add(f32x4.add(red, green), weighted(blueWeight, f32x4.sub(channelOf(others, 0), channelOf(one, 0))));
}

/** The index of the palette's nearest colour. Of several that are as near, it is the first. */
function nearestIndex(palette: usize, color: u32, forTheEye: bool): i32 {
  let best = 0;
  let least = f32x4.splat(Infinity);
  for (let i = 0; i < PALETTE_COLORS; i += 4) {
    const four = inline.always(distances(color, v128.load(palette + (i << 2)), forTheEye));
    if (!v128.any_true(f32x4.lt(four, least))) continue;
    const pairs = f32x4.pmin(four, v128.shuffle<f32>(four, four, 2, 3, 0, 1));
    least = f32x4.pmin(pairs, v128.shuffle<f32>(pairs, pairs, 1, 0, 3, 2));
    best = i + ctz(i32x4.bitmask(f32x4.eq(four, least)));
  }
  return best;
}

/** Indexes the picture without dithering. Returns false if it has too many colours for that. */
function keepColors(indexes: usize, palette: usize, adapts: bool): bool {
  startCensus();
  for (let i = 0; i < pixelCount(); i++) {
    const index = tally(pixelAt(i), PALETTE_COLORS);
    if (index < 0) return false;
    store<u8>(indexes + i, index);
  }
  if (adapts) {
    memory.copy(palette, colors, colorCount << 2);
    return true;
  }
  const nearest = allocateScratch(colorCount);
  for (let i = 0; i < colorCount; i++) store<u8>(nearest + i, nearestIndex(palette, colorIn(colors, i), false));
  for (let i = 0; i < pixelCount(); i++) store<u8>(indexes + i, load<u8>(nearest + load<u8>(indexes + i)));
  return true;
}

/** Starts with the commonest colour, and then keeps adding the one that is both common and far from those chosen. */
function choosePalette(palette: usize): void {
  startCensus();
  for (let y = 0; y < height; y += max(height / GRID, 1))
    for (let x = 0; x < width; x += max(width / GRID, 1)) tally(pixelAt(y * width + x), MOST_COLORS);
  let chosen = 0;
  for (let i = 0; i < colorCount; i++) if (countOf(i) > countOf(chosen)) chosen = i;
  const commonest = countOf(chosen);
  // From each colour to the nearest chosen one, or -1 once it is chosen itself.
  const gaps = allocateScratch(colorCount << 2);
  for (let i = 0; i < colorCount; i++) store<f32>(gaps + (i << 2), Infinity);
  for (let entry = 0; entry < PALETTE_COLORS; entry++) {
    const color = colorIn(colors, chosen);
    store<u32>(palette + (entry << 2), color);
    store<f32>(gaps + (chosen << 2), -1);
    let bestScore: f32 = -1;
    for (let i = 0; i < colorCount; i++) {
      const distance = f32x4.extract_lane(distances(color, i32x4.splat(colorIn(colors, i)), true), 0);
      const gap = min(load<f32>(gaps + (i << 2)), distance);
      const weight = 1 + (countOf(i) * 255) / commonest;
      store<f32>(gaps + (i << 2), gap);
      if (gap * <f32>weight <= bestScore) continue;
      bestScore = gap * <f32>weight;
      chosen = i;
    }
  }
}

function addError(errors: usize, x: i32, error: v128, sixteenths: f32): void {
  v128.store(
    errors + (x << 4),
    f32x4.add(v128.load(errors + (x << 4)), f32x4.mul(error, f32x4.splat(sixteenths / 16))),
  );
}

/** Floyd and Steinberg's method, along each row the other way from the last. */
function dither(indexes: usize, palette: usize): void {
  const rowSize = (width + 2) << 4;
  const errors = zeros(2 * rowSize) + 16;
  for (let y = 0; y < height; y++) {
    const here = errors + (y & 1) * rowSize;
    const below = errors + (~y & 1) * rowSize;
    const step = y & 1 ? -1 : 1;
    memory.fill(below - 16, 0, rowSize);
    for (let x = y & 1 ? width - 1 : 0; x >= 0 && x < width; x += step) {
      const sum = f32x4.add(levelsOf(pixelAt(y * width + x)), v128.load(here + (x << 4)));
      const wanted = f32x4.pmin(f32x4.pmax(sum, f32x4.splat(0)), f32x4.splat(255));
      const words = i16x8.narrow_i32x4_s(i32x4.trunc_sat_f32x4_s(wanted), wanted);
      const index = nearestIndex(palette, i32x4.extract_lane(i8x16.narrow_i16x8_u(words, words), 0), true);
      store<u8>(indexes + y * width + x, index);
      const error = f32x4.sub(wanted, levelsOf(colorIn(palette, index)));
      addError(here, x + step, error, 7);
      addError(below, x - step, error, 3);
      addError(below, x, error, 5);
      addError(below, x + step, error, 1);
    }
  }
}

/** Writes a byte for each pixel. If `adapts`, the palette is first changed to suit the picture. */
export function reduceColors(indexes: usize, palette: usize, adapts: bool): void {
  if (keepColors(indexes, palette, adapts)) return;
  if (adapts) choosePalette(palette);
  dither(indexes, palette);
}
