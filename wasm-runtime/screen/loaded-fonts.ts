// The seam between the screen's text and fonts from _LOADFONT. The screen calls these only for a font whose
// handle is FIRST_LOADED_FONT or more, and all but the first only after that one has said that it exists.
import { CODE_PAGE, decode, UTF_32 } from "../fonts/decoding";
import { drawInRow } from "../fonts/drawing";
import { field } from "../fonts/fields";
import { CELL_WIDTH, CHARACTER_SIZE, fontWithHandle, hasLoadedFonts, SIZE } from "../fonts/font";
import { widthOfCharacters } from "../fonts/layout";
import { startOf, Str, view } from "../strings/view";
import { fontOf } from "./image";
import { destination } from "./pages";

export function loadedFontExists(font: i32): bool {
  return fontWithHandle(font) != 0;
}

export function loadedFontHeight(font: i32): i32 {
  return field(fontWithHandle(font), SIZE);
}

/** The width of each character, or 0 for a proportional font. */
export function loadedFontWidth(font: i32): i32 {
  return field(fontWithHandle(font), CELL_WIDTH);
}

/** The text's width in pixels. Each byte is a character, even in a UNICODE font. */
export function loadedTextWidth(font: i32, text: Str): i32 {
  return widthOfCharacters(fontWithHandle(font), destination, decode(text, CODE_PAGE));
}

/** How many bytes of a string PRINT takes as one character: 4 for a font loaded with UNICODE, and otherwise 1. */
export function loadedCharacterSize(font: i32): i32 {
  return field(fontWithHandle(font), CHARACTER_SIZE);
}

/** The text's width in pixels, with its characters read as PRINT reads them. */
export function loadedPrintedWidth(image: usize, text: Str): i32 {
  const count = decode(text, loadedCharacterSize(fontOf(image)) == 1 ? CODE_PAGE : UTF_32);
  return widthOfCharacters(fontWithHandle(fontOf(image)), image, count);
}

// These draw in the graphics image's own font, colours and print mode, from a top left corner in its pixels.

/** Draws for PRINT, which ignores the VIEW. As in QB64-PE, a character of four bytes is drawn by its first. */
export function drawLoadedCharacter(image: usize, x: i32, y: i32, character: Str): void {
  // The optimizer sees this test here, and may not in a caller. It drops the font engine where none is loaded.
  if (!hasLoadedFonts) return;
  drawInRow(image, x, y, decode(view(startOf(character), 1), CODE_PAGE), false);
}

/** Draws for _PRINTSTRING, within the VIEW. */
export function drawLoadedText(image: usize, x: i32, y: i32, text: Str): void {
  drawInRow(image, x, y, decode(text, CODE_PAGE), true);
}
