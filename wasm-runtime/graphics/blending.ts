// Laying a translucent 32-bit colour over another. Each channel becomes (top * a + under * (255 - a)) / 255, rounded,
// and the alpha does too, with 255 as its top value. QB64-PE has one exception: an alpha of 127 or 128 gives red, green
// and blue as half of each colour, rounded down.
//
// Channels are worked on in 16-bit lanes: the even bytes (blue, red) in one value and the odd ones in another.

import { OPAQUE } from "../screen/default-palettes";

const EVEN_BYTES: u32 = 0x00ff00ff;
const HALVED_CHANNELS: u32 = 0x007f7f7f;

function isHalf(alpha: u32): bool {
  return alpha - 127 < 2;
}

/** Divides two lanes by 255, rounded. The results are in the lanes' high bytes. */
function scalePair(sums: u32): u32 {
  const raised = sums + 0x00800080;
  return (raised + ((raised >> 8) & EVEN_BYTES)) & ~EVEN_BYTES;
}

export function blendPixel(top: u32, under: u32): u32 {
  const alpha = top >> 24;
  const even = (top & EVEN_BYTES) * alpha + (under & EVEN_BYTES) * (255 - alpha);
  const odd = (((top | OPAQUE) >> 8) & EVEN_BYTES) * alpha + ((under >> 8) & EVEN_BYTES) * (255 - alpha);
  const mixed = (scalePair(even) >> 8) | scalePair(odd);
  return isHalf(alpha) ? (mixed & OPAQUE) | (((top >> 1) & HALVED_CHANNELS) + ((under >> 1) & HALVED_CHANNELS)) : mixed;
}

/** `even` and `odd` are the top colours' shares, with 128 added for rounding. */
function mixFour(even: v128, odd: v128, under: v128, rest: v128): v128 {
  const lowBytes = i16x8.splat(0xff);
  const evenSums = i16x8.add(even, i16x8.mul(v128.and(under, lowBytes), rest));
  const oddSums = i16x8.add(odd, i16x8.mul(i16x8.shr_u(under, 8), rest));
  return v128.or(
    i16x8.shr_u(i16x8.add(evenSums, i16x8.shr_u(evenSums, 8)), 8),
    v128.andnot(i16x8.add(oddSums, i16x8.shr_u(oddSums, 8)), lowBytes),
  );
}

function evenShare(top: v128, alphas: v128): v128 {
  return i16x8.add(i16x8.mul(v128.and(top, i16x8.splat(0xff)), alphas), i16x8.splat(128));
}

function oddShare(top: v128, alphas: v128): v128 {
  return i16x8.add(i16x8.mul(v128.or(i16x8.shr_u(top, 8), i32x4.splat(0xff0000)), alphas), i16x8.splat(128));
}

/** Applies the exception to the pixels whose lanes are set in `halves`. */
function withHalves(mixed: v128, top: v128, under: v128, halves: v128): v128 {
  const halved = i32x4.splat(HALVED_CHANNELS);
  const means = i32x4.add(v128.and(i32x4.shr_u(top, 1), halved), v128.and(i32x4.shr_u(under, 1), halved));
  return v128.bitselect(means, mixed, i32x4.shr_u(halves, 8));
}

export function blendRow(target: usize, tops: usize, count: i32): void {
  const end = target + (count << 2);
  for (; target + 16 <= end; target += 16, tops += 16) {
    const top = v128.load(tops);
    const alphas = i8x16.swizzle(top, i8x16(3, -1, 3, -1, 7, -1, 7, -1, 11, -1, 11, -1, 15, -1, 15, -1));
    const rest = v128.xor(alphas, i16x8.splat(0xff));
    if (!v128.any_true(rest)) {
      v128.store(target, top);
    } else if (v128.any_true(alphas)) {
      const under = v128.load(target);
      let mixed = inline.always(mixFour(evenShare(top, alphas), oddShare(top, alphas), under, rest));
      const halves = i16x8.eq(i16x8.min_s(alphas, rest), i16x8.splat(127));
      if (v128.any_true(halves)) mixed = inline.always(withHalves(mixed, top, under, halves));
      v128.store(target, mixed);
    }
  }
  for (; target < end; target += 4, tops += 4) store<u32>(target, blendPixel(load<u32>(tops), load<u32>(target)));
}

export function blendColorOverRow(target: usize, color: u32, count: i32): void {
  const end = target + (count << 2);
  const alpha = color >> 24;
  const top = i32x4.splat(color);
  const even = evenShare(top, i16x8.splat(<i16>alpha));
  const odd = oddShare(top, i16x8.splat(<i16>alpha));
  const rest = i16x8.splat(<i16>(255 - alpha));
  for (; target + 16 <= end; target += 16) {
    const under = v128.load(target);
    const mixed = inline.always(mixFour(even, odd, under, rest));
    v128.store(target, isHalf(alpha) ? inline.always(withHalves(mixed, top, under, i32x4.splat(-1))) : mixed);
  }
  for (; target < end; target += 4) store<u32>(target, blendPixel(color, load<u32>(target)));
}
