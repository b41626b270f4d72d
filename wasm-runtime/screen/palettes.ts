// PALETTE, _PALETTECOLOR and _COPYPALETTE.
import { lengthOf, startOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { pendingError, raise } from "../errors/trapping";
import { egaColor, FIRST_PATTERN_ENTRY, lastPaletteIndexOf, OPAQUE, PALETTE_SIZE } from "../images/default-palettes";
import { restorePalette, setPaletteEntry, vgaColor, widenLevel } from "../images/default-palettes";
import { findSoftwareImage } from "../images/handles";
import { isText, isTrueColor, modeOf, paletteOf } from "../images/image";
import { destination, imageOf, imageOrDestination, source } from "../images/pages";

const UNCHANGED = -1;
const FIRST_VGA_MODE = 11;
/** PALETTE takes three levels of six bits in the VGA's modes, a byte each with red lowest. */
const LEVEL_BITS: u32 = 0x3f3f3f;

export function resetPalette(): void {
  restorePalette(destination);
}

export function setPalette(index: u32, color: u32): void {
  const mode = modeOf(destination);
  index &= 255;
  if (isTrueColor(destination) || index > (mode == 1 ? 15 : lastPaletteIndexOf(destination)))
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
  const count = <i32>lastPaletteIndexOf(destination) + 1;
  const sizeFits = elementSize == 4 || (elementSize == 2 && modeOf(destination) < FIRST_VGA_MODE);
  if (isTrueColor(destination) || !sizeFits || lengthOf(colors) < count * elementSize)
    return raise(ILLEGAL_FUNCTION_CALL);
  for (let index = 0; index < count && !pendingError; index++) {
    const address = startOf(colors) + index * elementSize;
    const color: i32 = elementSize == 2 ? load<i16>(address) : load<i32>(address);
    if (color != UNCHANGED) setPalette(index, color);
  }
}

/** The image's palette. Raises an error and returns 0 if it has none with that entry, and returns 0 for no image. */
function checkedPalette(image: usize, index: u32): usize {
  if (!image) return 0;
  if (index <= 255 && paletteOf(image)) return paletteOf(image);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

// @noinline
function findPalette(index: u32, handle: i32, given: i32): usize {
  return checkedPalette(imageOrDestination(handle, given), index);
}

/** `findPalette`, with no call in the usual case, since programs that cycle colours ask for every entry. */
// @inline
function paletteWith(index: u32, handle: i32, given: i32): usize {
  const image = given ? findSoftwareImage(handle) : destination;
  if (image) {
    const palette = paletteOf(image);
    if (palette && index <= 255) return palette;
  }
  return findPalette(index, handle, given);
}

export function setPaletteColor(index: i32, color: u32, handle: i32, given: i32): void {
  const palette = paletteWith(index, handle, given);
  if (palette) store<u32>(palette + (index << 2), color);
}

export function paletteColor(index: i32, handle: i32, given: i32): u32 {
  const palette = paletteWith(index, handle, given);
  return palette ? load<u32>(palette + (index << 2)) | OPAQUE : 0;
}

export function copyPalette(from: i32, to: i32, given: i32): void {
  const original = checkedPalette(given & 1 ? imageOf(from) : source, 0);
  const copy = original ? findPalette(0, to, given & 2) : 0;
  if (copy) memory.copy(copy, original, PALETTE_SIZE);
}
