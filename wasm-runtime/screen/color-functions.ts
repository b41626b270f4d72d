// The colour functions whose answer depends on an image: _RGB, _RED and their kin, and its current colours.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { lastPaletteIndexOf, OPAQUE, paletteEntry } from "../images/default-palettes";
import { backgroundOf, CLEAR_COLOR, colorMaskOf, foregroundOf, isTrueColor, paletteOf } from "../images/image";
import { imageOrDestination } from "../images/pages";
import { blueChannel, colorFromChannels, greenChannel, redChannel } from "../numbers/colors";

/** The first index of the palette whose channels differ least, in sum, from the colour's. */
function nearestPaletteIndex(image: usize, color: u32): u32 {
  const count = <i32>lastPaletteIndexOf(image) + 1;
  const wanted = i32x4.splat(color);
  const channels = i32x4.splat(~OPAQUE);
  // Each lane keeps the least of its entries' distances, with the entry's index in the low byte.
  let best = i32x4.splat(-1);
  let indexes = i32x4(0, 1, 2, 3);
  for (let first = 0; first < count; first += 4, indexes = i32x4.add(indexes, i32x4.splat(4))) {
    const entries = v128.load(paletteOf(image) + (first << 2));
    const differences = v128.and(v128.or(i8x16.sub_sat_u(entries, wanted), i8x16.sub_sat_u(wanted, entries)), channels);
    const distances = i32x4.extadd_pairwise_i16x8_s(i16x8.extadd_pairwise_i8x16_u(differences));
    best = i32x4.min_u(best, v128.or(i32x4.shl(distances, 8), indexes));
  }
  if (count > 2) best = i32x4.min_u(best, v128.shuffle<i32>(best, best, 2, 3, 0, 1));
  return min<u32>(i32x4.extract_lane(best, 0), i32x4.extract_lane(best, 1)) & 255;
}

// Programs call _RGB and _RED for every pixel, so each is split to let the case of a 32-bit image be inlined.

// @noinline
function indexOfColor(image: usize, color: u32): u32 {
  const clear = load<i32>(image, CLEAR_COLOR);
  return !(color & OPAQUE) && clear >= 0 ? clear : nearestPaletteIndex(image, color);
}

export function imageRgba(red: i32, green: i32, blue: i32, alpha: i32, handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  const color = inline.always(colorFromChannels(red, green, blue, alpha));
  return !image || isTrueColor(image) ? color : indexOfColor(image, color);
}

export function imageRgb(red: i32, green: i32, blue: i32, handle: i32, given: i32): u32 {
  return inline.always(imageRgba(red, green, blue, 255, handle, given));
}

// @noinline
function colorOfIndex(image: usize, index: u32): u32 {
  if (index > min<u32>(colorMaskOf(image), 255)) {
    raise(ILLEGAL_FUNCTION_CALL);
    return 0;
  }
  const entry = paletteEntry(image, index);
  return index == load<u32>(image, CLEAR_COLOR) ? entry & ~OPAQUE : entry | OPAQUE;
}

// @inline
function asTrueColor(color: u32, handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  return !image || isTrueColor(image) ? color : colorOfIndex(image, color);
}

export function imageRed(color: u32, handle: i32, given: i32): i32 {
  return redChannel(asTrueColor(color, handle, given));
}

export function imageGreen(color: u32, handle: i32, given: i32): i32 {
  return greenChannel(asTrueColor(color, handle, given));
}

export function imageBlue(color: u32, handle: i32, given: i32): i32 {
  return blueChannel(asTrueColor(color, handle, given));
}

export function imageAlpha(color: u32, handle: i32, given: i32): i32 {
  return asTrueColor(color, handle, given) >> 24;
}

export function defaultColor(handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  return image ? foregroundOf(image) : 0;
}

export function backgroundColor(handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  return image ? backgroundOf(image) : 0;
}
