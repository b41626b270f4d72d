// Lays one translucent colour, the tint, over many pixels, by the rule of ./blending.ts. All that depends on the
// colour alone is worked out once, as three vectors, and each channel of a pixel then becomes
//
//   (share + (channel & kept bits) * rest) / 255
//
// For an alpha of 127 or 128 the same sum, with other values, gives half of each colour.
import { OPAQUE } from "../images/default-palettes";
import { dividedBy255, isHalf } from "./blending";
import { leadingBytes } from "./row-ends";

const tint = memory.data(48, 16);
// SHARE and REST have a 16-bit lane for each channel of two pixels, and KEPT_BITS has four pixels.
const SHARE = 0;
const REST = 16;
const KEPT_BITS = 32;

const HALVED_BITS: u32 = 0xfffefefe;
/** The 16-bit lanes of a pixel's red, green and blue. */
const COLOR_LANES: i64 = 0xffff_ffff_ffff;

/** The colour that the vectors are for. It starts as an opaque one, which is never a tint. */
let tintColor: u32 = 0xffffffff;

// @noinline
function changeTint(color: u32): void {
  tintColor = color;
  const alpha = color >> 24;
  const channels = i16x8.extend_low_i8x16_u(i32x4.splat(color | OPAQUE));
  let share = i16x8.add(i16x8.mul(channels, i16x8.splat(<i16>alpha)), i16x8.splat(128));
  let rest = i16x8.splat(<i16>(255 - alpha));
  if (isHalf(alpha)) {
    share = v128.bitselect(i16x8.shl(i16x8.shr_u(channels, 1), 8), share, i64x2.splat(COLOR_LANES));
    rest = v128.bitselect(i16x8.splat(128), rest, i64x2.splat(COLOR_LANES));
  }
  v128.store(tint, share, SHARE);
  v128.store(tint, rest, REST);
  v128.store(tint, i32x4.splat(isHalf(alpha) ? HALVED_BITS : -1), KEPT_BITS);
}

// @inline
export function prepareTint(color: u32): void {
  if (color != tintColor) changeTint(color);
}

// @inline
function tintChannels(channels: v128): v128 {
  return dividedBy255(i16x8.add(v128.load(tint, SHARE), i16x8.mul(channels, v128.load(tint, REST))));
}

/** Returns four pixels with the tint laid over them. */
// @inline
export function tinted(pixels: v128): v128 {
  const kept = v128.and(pixels, v128.load(tint, KEPT_BITS));
  const low = tintChannels(i16x8.extend_low_i8x16_u(kept));
  return i8x16.narrow_i16x8_u(low, tintChannels(i16x8.extend_high_i8x16_u(kept)));
}

// @inline
export function tintPixel(address: usize): void {
  const kept = v128.and(v128.load32_zero(address), v128.load(tint, KEPT_BITS));
  const channels = tintChannels(i16x8.extend_low_i8x16_u(kept));
  v128.store32_lane(address, i8x16.narrow_i16x8_u(channels, channels), 0);
}

/** Tints a box that is not empty, and returns whether any pixel has changed. `stride` is in bytes. */
// @inline
export function tintRows(start: usize, count: i32, rows: i32, stride: usize): bool {
  const beforeLast = (count - 1) & ~3;
  const lastLanes = leadingBytes((count - beforeLast) << 2);
  let changes = i32x4.splat(0);
  do {
    const last = start + (beforeLast << 2);
    for (let at = start; at < last; at += 16) {
      const before = v128.load(at);
      const after = tinted(before);
      v128.store(at, after);
      changes = v128.or(changes, v128.xor(before, after));
    }
    const before = v128.load(last);
    const change = v128.and(v128.xor(before, tinted(before)), lastLanes);
    v128.store(last, v128.xor(before, change));
    changes = v128.or(changes, change);
    start += stride;
  } while (--rows);
  return v128.any_true(changes);
}
