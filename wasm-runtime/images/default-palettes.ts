// The entries of an image's palette, and the colours that each mode starts with.
import { colorMaskOf, isText, modeOf, paletteOf } from "./image";

export const PALETTE_SIZE: usize = 1024;
export const OPAQUE: u32 = 0xff000000;
const BROWN = 6;
const EGA_BROWN = 20;
const FIRST_GRAY = 16;
const FIRST_HUE = 32;
const HUES = 24;
const RINGS = 9;

/** Widens a level of the VGA, from 0 to 63, to a byte, for the default colours. */
function byteOfLevel(level: u32): u32 {
  return (level * 255 + 31) / 63;
}

/** Widens a level that a program sets to a byte. QB64-PE rounds these differently from the default colours. */
export function widenLevel(level: u32): u32 {
  return min((level * 256) / 63, 255);
}

function colorOfLevels(red: u32, green: u32, blue: u32): u32 {
  return OPAQUE | (byteOfLevel(red) << 16) | (byteOfLevel(green) << 8) | byteOfLevel(blue);
}

function egaLevel(bits: u32): u32 {
  return (bits & 1) * 42 + ((bits >> 3) & 1) * 21;
}

/** One of the EGA's 64 colours, whose index is | faint red, green, blue | strong red, green, blue |. */
export function egaColor(index: u32): u32 {
  return colorOfLevels(egaLevel(index >> 2), egaLevel(index >> 1), egaLevel(index));
}

/** The five levels of a ring of hues, a byte each. There are three saturations at each of three brightnesses. */
function levelsOfRing(ring: i32): u64 {
  if (ring < 3) return ring == 0 ? 0x3f2f1f1000 : ring == 1 ? 0x3f372f271f : 0x3f3a36312d;
  if (ring < 6) return ring == 3 ? 0x1c150e0700 : ring == 4 ? 0x1c1815110e : 0x1c1a181614;
  return ring == 6 ? 0x100c080400 : ring == 7 ? 0x100e0c0a08 : 0x100f0d0c0b;
}

function byteIn(bytes: u64, index: i32): u32 {
  return <u8>(bytes >> (index << 3));
}

/** Around the ring a channel rises, stays high, falls and stays low. */
function levelAtHue(levels: u64, hue: i32): u32 {
  hue %= HUES;
  return byteIn(levels, max(min(min(hue, 16 - hue), 4), 0));
}

/** One of the 256 colours of SCREEN 13. */
export function vgaColor(index: i32): u32 {
  if (index < FIRST_GRAY) return egaColor(index == BROWN ? EGA_BROWN : index < 8 ? index : index + 48);
  if (index < FIRST_HUE) {
    const level = byteIn(index < 24 ? 0x1814110e0b080500 : 0x3f38322d2824201c, index & 7);
    return colorOfLevels(level, level, level);
  }
  const ring = (index - FIRST_HUE) / HUES;
  if (ring == RINGS) return OPAQUE;
  const levels = levelsOfRing(ring);
  const hue = index - FIRST_HUE;
  return colorOfLevels(levelAtHue(levels, hue), levelAtHue(levels, hue + 16), levelAtHue(levels, hue + 8));
}

const vgaColors = memory.data(1024, 4);

/** The address of the 256 colours of SCREEN 13, which are worked out when first needed. */
function vgaPalette(): usize {
  if (!load<u32>(vgaColors)) for (let i = 0; i < 256; i++) store<u32>(vgaColors + (i << 2), vgaColor(i));
  return vgaColors;
}

export function lastPaletteIndexOf(image: usize): u32 {
  return isText(image) ? 15 : colorMaskOf(image);
}

export function paletteEntry(image: usize, index: i32): u32 {
  return load<u32>(paletteOf(image) + (index << 2));
}

export function setPaletteEntry(image: usize, index: i32, color: u32): void {
  store<u32>(paletteOf(image) + (index << 2), color);
}

/** SCREEN 1 has green, red and brown in its set 0, and cyan, magenta and white in its set 1. */
export function chooseCgaColors(image: usize, set: i32): void {
  for (let i = 1; i < 4; i++) setPaletteEntry(image, i, vgaColor(2 * i + set));
}

/**
 * Each of SCREEN 10's four colours is one of nine blinking patterns. Its palette keeps their numbers from this entry
 * on.
 */
export const FIRST_PATTERN_ENTRY = 4;

export function restorePalette(image: usize): void {
  const mode = modeOf(image);
  if (!paletteOf(image)) return;
  if (mode == 1) {
    setPaletteEntry(image, 0, OPAQUE);
    chooseCgaColors(image, 1);
  } else if (mode == 2 || mode == 11) {
    setPaletteEntry(image, 0, 0);
    setPaletteEntry(image, 1, 0xffffff);
  } else if (mode == 10) {
    for (let i = 0; i < 4; i++) setPaletteEntry(image, FIRST_PATTERN_ENTRY + i, i ? 2 * i + 2 : 0);
  } else {
    memory.copy(paletteOf(image), vgaPalette(), mode >= 13 ? PALETTE_SIZE : 16 << 2);
  }
}
