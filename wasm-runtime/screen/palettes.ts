// PALETTE and its relatives, and the colour functions whose answer depends on an image's palette.

import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { pendingError, raise } from "../errors/trapping";
import { blueChannel, colorFromChannels, greenChannel, redChannel } from "../numbers/colors";
import { lengthOf, startOf, Str } from "../strings/view";
import { egaColor, FIRST_PATTERN_ENTRY, OPAQUE, PALETTE_SIZE, paletteEntry, restorePalette } from "./default-palettes";
import { setPaletteEntry, vgaColor } from "./default-palettes";
import { backgroundOf, CLEAR_COLOR, colorMaskOf, foregroundOf, isText, isTrueColor, modeOf, paletteOf } from "./image";
import { destination, imageOf, imageOrDestination, source } from "./pages";

const UNCHANGED = -1;
const FIRST_VGA_MODE = 11;
/** PALETTE takes three levels of six bits in the VGA's modes, a byte each with red lowest. */
const LEVEL_BITS: u32 = 0x3f3f3f;

/** How a level that a program sets is widened to a byte. It is not quite how the default colours are. */
export function widenLevel(level: u32): u32 {
  return min((level * 256) / 63, 255);
}

function lastIndexOf(image: usize): u32 {
  return isText(image) ? 15 : colorMaskOf(image);
}

export function resetPalette(): void {
  restorePalette(destination);
}

export function setPalette(index: u32, color: u32): void {
  const mode = modeOf(destination);
  index &= 255;
  if (isTrueColor(destination) || index > (mode == 1 ? 15 : lastIndexOf(destination)))
    return raise(ILLEGAL_FUNCTION_CALL);
  if (mode >= FIRST_VGA_MODE) {
    if (color & ~LEVEL_BITS) return raise(ILLEGAL_FUNCTION_CALL);
    const rgb = (widenLevel(color & 63) << 16) | (widenLevel((color >> 8) & 63) << 8) | widenLevel(color >> 16);
    return setPaletteEntry(destination, index, rgb);
  }
  const hasEgaColors = isText(destination) || mode == 9;
  if (color > <u32>(hasEgaColors ? 63 : mode == 10 ? 8 : 15)) raise(ILLEGAL_FUNCTION_CALL);
  else if (mode == 10) setPaletteEntry(destination, FIRST_PATTERN_ENTRY + index, color);
  else setPaletteEntry(destination, index, hasEgaColors ? egaColor(color) : vgaColor(color));
}

export function setPaletteUsing(colors: Str, elementSize: i32): void {
  const count = <i32>lastIndexOf(destination) + 1;
  const sizeFits = elementSize == 4 || (elementSize == 2 && modeOf(destination) < FIRST_VGA_MODE);
  if (isTrueColor(destination) || !sizeFits || lengthOf(colors) < count * elementSize)
    return raise(ILLEGAL_FUNCTION_CALL);
  for (let index = 0; index < count && !pendingError; index++) {
    const address = startOf(colors) + index * elementSize;
    const color: i32 = elementSize == 2 ? load<i16>(address) : load<i32>(address);
    if (color != UNCHANGED) setPalette(index, color);
  }
}

/** Raises an error and returns 0 unless the image has a palette with that entry. */
function withEntry(image: usize, index: u32): usize {
  if (!image || (paletteOf(image) && index <= 255)) return image;
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

export function setPaletteColor(index: i32, color: u32, handle: i32, given: i32): void {
  const image = withEntry(imageOrDestination(handle, given), index);
  if (image) setPaletteEntry(image, index, color);
}

export function paletteColor(index: i32, handle: i32, given: i32): u32 {
  const image = withEntry(imageOrDestination(handle, given), index);
  return image ? paletteEntry(image, index) | OPAQUE : 0;
}

export function copyPalette(from: i32, to: i32, given: i32): void {
  const original = withEntry(given & 1 ? imageOf(from) : source, 0);
  const copy = original ? withEntry(imageOrDestination(to, given & 2), 0) : 0;
  if (copy) memory.copy(paletteOf(copy), paletteOf(original), PALETTE_SIZE);
}

/** The first of the palette's colours whose channels differ least, in sum. */
export function nearestPaletteIndex(image: usize, color: u32): u32 {
  let best = 0;
  let least = i32.MAX_VALUE;
  for (let index = 0; index <= <i32>lastIndexOf(image) && least; index++) {
    const entry = paletteEntry(image, index);
    const distance =
      abs(redChannel(entry) - redChannel(color)) +
      abs(greenChannel(entry) - greenChannel(color)) +
      abs(blueChannel(entry) - blueChannel(color));
    if (distance < least) best = index;
    least = min(least, distance);
  }
  return best;
}

export function imageRgba(red: i32, green: i32, blue: i32, alpha: i32, handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  const color = colorFromChannels(red, green, blue, alpha);
  if (!image || isTrueColor(image)) return color;
  const clear = load<i32>(image, CLEAR_COLOR);
  return alpha <= 0 && clear >= 0 ? clear : nearestPaletteIndex(image, color);
}

export function imageRgb(red: i32, green: i32, blue: i32, handle: i32, given: i32): u32 {
  return imageRgba(red, green, blue, 255, handle, given);
}

function asTrueColor(color: u32, handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  if (!image || isTrueColor(image)) return color;
  if (color > min<u32>(colorMaskOf(image), 255)) {
    raise(ILLEGAL_FUNCTION_CALL);
    return 0;
  }
  const entry = paletteEntry(image, color);
  return color == load<u32>(image, CLEAR_COLOR) ? entry & ~OPAQUE : entry | OPAQUE;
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
