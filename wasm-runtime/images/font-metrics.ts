// The sizes of fonts, built in or loaded.
import { INVALID_HANDLE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { field } from "../fonts/fields";
import { CELL_WIDTH, FIRST_LOADED_FONT, fontWithHandle, hasLoadedFonts, SIZE } from "../fonts/font";
import { BOTTOM_ROW, CURSOR_COLUMN, CURSOR_ROW, FONT, fontOf, heightOf, isText, TOP_ROW, widthOf } from "./image";

export function isLoadedFont(font: i32): bool {
  return hasLoadedFonts && font >= FIRST_LOADED_FONT;
}

export function fontExists(font: i32): bool {
  if (isLoadedFont(font)) return fontWithHandle(font) != 0;
  return font == 8 || font == 9 || (font >= 14 && font <= 17);
}

/** The font handle that was given, or else the image's font. Raises an error and returns 0 if there is no such font. */
export function chooseFont(image: usize, handle: i32, given: i32): i32 {
  if (!given) return fontOf(image);
  if (fontExists(handle)) return handle;
  raise(INVALID_HANDLE);
  return 0;
}

export function heightOfFont(font: i32): i32 {
  return isLoadedFont(font) ? field(fontWithHandle(font), SIZE) : font & ~1;
}

/** The width of each character, or 0 for a proportional font. */
export function widthOfFont(font: i32): i32 {
  return isLoadedFont(font) ? field(fontWithHandle(font), CELL_WIDTH) : 8 << (font & 1);
}

/** How many columns of text the image has. With a proportional font, each pixel is a column. */
export function columnsOf(image: usize): i32 {
  if (isText(image)) return widthOf(image);
  const width = widthOfFont(fontOf(image));
  return width == 8 ? widthOf(image) >> 3 : widthOf(image) / max(width, 1);
}

export function rowsOf(image: usize): i32 {
  return isText(image) ? heightOf(image) : heightOf(image) / heightOfFont(fontOf(image));
}

/** Sets the rows that scroll, as they are with no VIEW PRINT: all but the last. */
export function resetTextRows(image: usize): void {
  store<i32>(image, 1, TOP_ROW);
  store<i32>(image, max(rowsOf(image) - 1, 1), BOTTOM_ROW);
}

/** Sets the image's font, and sends its cursor home. */
export function assignFont(image: usize, font: i32): void {
  store<i32>(image, font, FONT);
  store<i32>(image, 1, CURSOR_COLUMN);
  store<i32>(image, 1, CURSOR_ROW);
  resetTextRows(image);
}
