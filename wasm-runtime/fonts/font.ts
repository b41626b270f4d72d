// A font is what _LOADFONT makes: a face at a size, with a style. Its handle is its place in a table.
//
//   | pack | size | cell width | is always sharp | character size | four vertical measures | two strikes |
import { free, reserve } from "../memory/heap";
import { field, setField } from "./fields";
import { createStrike, freeStrike } from "./strike";

export const FIRST_LOADED_FONT = 32;

export const PACK = 0;
export const SIZE = 4;
/** The width of every character, or 0 in a proportional font. */
export const CELL_WIDTH = 8;
export const IS_ALWAYS_SHARP = 12;
export const CHARACTER_SIZE = 16;
/** Where PRINT's baseline lies in a row that is SIZE high. */
export const ROW_BASELINE = 20;
// These are for _UPRINTSTRING, whose lines have the height that the face asks for.
export const BASELINE = 24;
export const FULL_HEIGHT = 28;
export const LINE_SPACING = 32;
/** The font's sharp strike, then its smooth one. Each is made when it is first needed. */
const STRIKES = 36;
export const FONT_SIZE = 44;

/** Only _LOADFONT sets it, so the code that it guards is left out of a program that loads no font. */
export let hasLoadedFonts = false;
let table: usize = 0;
let tableLength = 0;

/** The loaded font with a handle, or 0 if there is none. */
export function fontWithHandle(handle: i32): usize {
  const slot = handle - FIRST_LOADED_FONT;
  return hasLoadedFonts && <u32>slot < <u32>tableLength ? load<usize>(table + 4 * slot) : 0;
}

/** Puts a font in the table, and returns its handle, which is the lowest that is free. */
export function addFont(font: usize): i32 {
  hasLoadedFonts = true;
  let slot = 0;
  while (fontWithHandle(FIRST_LOADED_FONT + slot)) slot++;
  if (slot == tableLength) table = reserve(table, 4 * tableLength, 4 * ++tableLength);
  store<usize>(table + 4 * slot, font);
  return FIRST_LOADED_FONT + slot;
}

export function removeFont(handle: i32): void {
  const font = fontWithHandle(handle);
  for (let which = STRIKES; which < FONT_SIZE; which += 4) if (field(font, which)) freeStrike(field(font, which));
  free(font);
  store<usize>(table + 4 * (handle - FIRST_LOADED_FONT), 0);
}

export function isPackInUse(pack: usize): bool {
  for (let handle = FIRST_LOADED_FONT; handle < FIRST_LOADED_FONT + tableLength; handle++) {
    if (fontWithHandle(handle) && <usize>field(fontWithHandle(handle), PACK) == pack) return true;
  }
  return false;
}

export function strikeOf(font: usize, isSmooth: bool): usize {
  const which = STRIKES + 4 * <i32>isSmooth;
  if (!field(font, which)) setField(font, which, <i32>createStrike(field(font, PACK), field(font, SIZE), isSmooth));
  return field(font, which);
}
