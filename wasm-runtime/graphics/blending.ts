// Laying a translucent 32-bit colour over another. Each channel becomes (top * a + under * (255 - a)) / 255, rounded,
// and the alpha does too, with 255 as its top value. QB64-PE has one exception: an alpha of 127 or 128 gives red, green
// and blue as half of each colour, rounded down.
//
// Channels are worked on in 16-bit lanes: the even bytes (blue, red) in one value and the odd ones in another.
import { OPAQUE } from "../images/default-palettes";
import { leadingBytes } from "./row-ends";

const EVEN_BYTES: u32 = 0x00ff00ff;
const ROUNDING: u32 = 0x00800080;
const HALVED_CHANNELS: u32 = 0x007f7f7f;

/**
 * OPAQUE, EVEN_BYTES and ROUNDING in every lane. V8 rebuilds a vector constant in each iteration, and a load costs
 * less.
 */
const VECTORS = memory.data<u64>(
  [
    0xff000000ff000000, 0xff000000ff000000, 0x00ff00ff00ff00ff, 0x00ff00ff00ff00ff, 0x0080008000800080,
    0x0080008000800080,
  ],
  16,
);
const OPAQUE_VECTOR = 0;
const EVEN_VECTOR = 16;
const ROUNDING_VECTOR = 32;

export function isHalf(alpha: u32): bool {
  return alpha - 127 < 2;
}

/** Divides 16-bit lanes by 255. Adding 128 to them first makes that round to nearest. */
// @inline
export function dividedBy255(sums: v128): v128 {
  return i16x8.shr_u(i16x8.add(sums, i16x8.shr_u(sums, 8)), 8);
}

// @inline
function channelsOf(color: u32): v128 {
  return i16x8.extend_low_i8x16_u(i32x4.splat(color));
}

export function blendPixel(top: u32, under: u32): u32 {
  const alpha = top >> 24;
  const topShare = i16x8.mul(channelsOf(top | OPAQUE), i16x8.splat(<i16>alpha));
  const underShare = i16x8.mul(channelsOf(under), i16x8.splat(<i16>(255 - alpha)));
  const channels = dividedBy255(i16x8.add(i16x8.add(topShare, v128.load(VECTORS, ROUNDING_VECTOR)), underShare));
  const mixed = <u32>i32x4.extract_lane(i8x16.narrow_i16x8_u(channels, channels), 0);
  if (!isHalf(alpha)) return mixed;
  return (mixed & OPAQUE) | (((top >> 1) & HALVED_CHANNELS) + ((under >> 1) & HALVED_CHANNELS));
}

/** On a hardware image the two alphas add up, as they do in QB64-PE. */
export function blendPixelAddingAlpha(top: u32, under: u32): u32 {
  return (blendPixel(top, under) & ~OPAQUE) | (min<u32>((top >> 24) + (under >> 24), 255) << 24);
}

export function blendRowAddingAlpha(target: usize, tops: usize, count: i32): void {
  for (let i = 0; i < count << 2; i += 4) {
    const top = load<u32>(tops + i);
    if (top >= OPAQUE) store<u32>(target + i, top);
    else if (top & OPAQUE) store<u32>(target + i, blendPixelAddingAlpha(top, load<u32>(target + i)));
  }
}

export function copyAsOpaque(target: usize, pixels: usize, count: i32): void {
  let i = 0;
  for (; i + 16 <= count << 2; i += 16) v128.store(target + i, v128.or(v128.load(pixels + i), i32x4.splat(OPAQUE)));
  for (; i < count << 2; i += 4) store<u32>(target + i, load<u32>(pixels + i) | OPAQUE);
}

/**
 * Blends four pixels. `even` and `odd` are the top channels times their alpha, plus 128, and `rest` is 255 less the
 * alpha.
 */
function mixFour(even: v128, odd: v128, under: v128, rest: v128, evenBytes: v128): v128 {
  const evenSums = i16x8.add(even, i16x8.mul(v128.and(under, evenBytes), rest));
  const oddSums = i16x8.add(odd, i16x8.mul(i16x8.shr_u(under, 8), rest));
  return v128.or(dividedBy255(evenSums), v128.andnot(i16x8.add(oddSums, i16x8.shr_u(oddSums, 8)), evenBytes));
}

function alphasOf(colors: v128): v128 {
  const alphas = i32x4.shr_u(colors, 24);
  return v128.or(alphas, i32x4.shl(alphas, 16));
}

function shareOf(channels: v128, alphas: v128, rounding: v128): v128 {
  return i16x8.add(i16x8.mul(channels, alphas), rounding);
}

/** Applies the exception for an alpha of 127 or 128 to the pixels whose lanes are set in `halves`. */
function withHalves(mixed: v128, top: v128, under: v128, halves: v128): v128 {
  const halved = i32x4.splat(HALVED_CHANNELS);
  const means = i32x4.add(v128.and(i32x4.shr_u(top, 1), halved), v128.and(i32x4.shr_u(under, 1), halved));
  return v128.bitselect(means, mixed, i32x4.shr_u(halves, 8));
}

// @inline
function hasAlpha(colors: v128): bool {
  return v128.any_true(v128.and(colors, v128.load(VECTORS, OPAQUE_VECTOR)));
}

// @inline
function areOpaque(colors: v128): bool {
  return !v128.any_true(v128.andnot(v128.load(VECTORS, OPAQUE_VECTOR), colors));
}

// @inline
function blendTranslucent(target: usize, top: v128): void {
  const odd = i16x8.shr_u(v128.or(top, v128.load(VECTORS, OPAQUE_VECTOR)), 8);
  blendFour(target, top, v128.and(top, v128.load(VECTORS, EVEN_VECTOR)), odd, inline.always(alphasOf(top)));
}

/** Blends each of four pixels by its own alpha. Most are opaque or clear, and need no arithmetic. */
// @inline
export function blendColors(target: usize, top: v128): void {
  if (areOpaque(top)) v128.store(target, top);
  else if (hasAlpha(top)) blendTranslucent(target, top);
}

/** The result's alpha is 0 for each colour that is opaque or clear, and otherwise is not. */
// @inline
function partialAlphas(colors: v128): v128 {
  return v128.xor(colors, i32x4.shr_s(colors, 31));
}

/** Copies the opaque ones of four pixels that are each opaque or clear. */
// @inline
function copyOpaque(target: usize, top: v128): void {
  v128.store(target, v128.bitselect(top, v128.load(target), i32x4.shr_s(top, 31)));
}

/** The same as `blendColors` for sixteen pixels, with fewer tests. */
// @inline
function blendSixteen(target: usize, tops: usize): void {
  const a = v128.load(tops);
  const b = v128.load(tops, 16);
  const c = v128.load(tops, 32);
  const d = v128.load(tops, 48);
  if (areOpaque(v128.and(v128.and(a, b), v128.and(c, d)))) {
    v128.store(target, a);
    v128.store(target, b, 16);
    v128.store(target, c, 32);
    v128.store(target, d, 48);
  } else if (hasAlpha(v128.or(v128.or(a, b), v128.or(c, d)))) {
    if (hasAlpha(v128.or(v128.or(partialAlphas(a), partialAlphas(b)), v128.or(partialAlphas(c), partialAlphas(d))))) {
      blendTranslucent(target, a);
      blendTranslucent(target + 16, b);
      blendTranslucent(target + 32, c);
      blendTranslucent(target + 48, d);
    } else {
      copyOpaque(target, a);
      copyOpaque(target + 16, b);
      copyOpaque(target + 32, c);
      copyOpaque(target + 48, d);
    }
  }
}

/** Blends one or more rows of one image on another. Strides are in bytes. */
export function blendRows(target: usize, targetStride: i32, tops: usize, topStride: i32, count: i32, rows: i32): void {
  const inSixteens = (count & ~15) << 2;
  const inFours = (count & ~3) << 2;
  const lastLanes = leadingBytes((count & 3) << 2);
  do {
    let i = 0;
    for (; i < inSixteens; i += 64) blendSixteen(target + i, tops + i);
    for (; i < inFours; i += 16) blendColors(target + i, v128.load(tops + i));
    if (count & 3) blendColors(target + i, v128.and(v128.load(tops + i), lastLanes));
    target += targetStride;
    tops += topStride;
  } while (--rows);
}

export function blendRow(target: usize, tops: usize, count: i32): void {
  blendRows(target, 0, tops, 0, count, 1);
}

/** Blends pixels with premultiplied alpha, as those of a hardware layer are, since it starts transparent. */
export function blendLayerRow(target: usize, tops: usize, count: i32): void {
  const evenBytes = i32x4.splat(EVEN_BYTES);
  const rounding = i32x4.splat(ROUNDING);
  for (let left = count; left > 0;) {
    const top = left < 4 ? v128.load32_zero(tops) : v128.load(tops);
    const under = left < 4 ? v128.load32_zero(target) : v128.load(target);
    const rest = v128.xor(inline.always(alphasOf(top)), evenBytes);
    const mixed = i8x16.add_sat_u(top, inline.always(mixFour(rounding, rounding, under, rest, evenBytes)));
    if (left < 4) v128.store32_lane(target, mixed, 0);
    else v128.store(target, mixed);
    const done = left < 4 ? 1 : 4;
    left -= done;
    target += done << 2;
    tops += done << 2;
  }
}

// @inline
function blendFour(target: usize, top: v128, even: v128, odd: v128, alphas: v128): void {
  const evenBytes = v128.load(VECTORS, EVEN_VECTOR);
  const rounding = v128.load(VECTORS, ROUNDING_VECTOR);
  const under = v128.load(target);
  const rest = v128.xor(alphas, evenBytes);
  const mixed = inline.always(
    mixFour(shareOf(even, alphas, rounding), shareOf(odd, alphas, rounding), under, rest, evenBytes),
  );
  const halves = i16x8.eq(i16x8.max_s(alphas, rest), rounding);
  v128.store(target, mixed);
  if (v128.any_true(halves)) v128.store(target, inline.always(withHalves(mixed, top, under, halves)));
}

/** Blends one colour on four pixels. At each, its alpha is scaled by one of the first four bytes of `coverage`. */
// @inline
export function blendColorThrough(target: usize, color: u32, coverage: v128): void {
  const evenBytes = v128.load(VECTORS, EVEN_VECTOR);
  const top = i32x4.splat(color | OPAQUE);
  const levels = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(coverage));
  const doubled = v128.or(levels, i32x4.shl(levels, 16));
  const alphas = i16x8.shr_u(i16x8.mul(doubled, i16x8.splat(<i16>(color >> 24) + 1)), 8);
  blendFour(target, top, v128.and(top, evenBytes), i16x8.shr_u(top, 8), alphas);
}
