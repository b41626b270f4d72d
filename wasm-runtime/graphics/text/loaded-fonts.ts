// Measures and draws the text of PRINT and _PRINTSTRING in fonts from _LOADFONT. The caller has checked that the font
// exists.
import { lengthOf, startOf, Str, view } from "../../base/view";
import { CODE_PAGE, decode, UTF_32 } from "../../fonts/decoding";
import { field } from "../../fonts/fields";
import { CHARACTER_SIZE, fontWithHandle, hasLoadedFonts } from "../../fonts/font";
import { isLoadedFont, widthOfFont } from "../../images/font-metrics";
import { fontOf } from "../../images/image";
import { destination } from "../../images/pages";
import { drawInRow } from "./drawing";
import { widthOfCharacters } from "./layout";

/** In pixels, for a built-in or a loaded font. Each byte is one character. */
export function widthOfText(font: i32, text: Str): i32 {
  if (!isLoadedFont(font)) return widthOfFont(font) * lengthOf(text);
  return widthOfCharacters(fontWithHandle(font), destination, decode(text, CODE_PAGE));
}

/** How many bytes of a string PRINT takes as one character: 4 for a font loaded with UNICODE, and otherwise 1. */
export function loadedCharacterSize(font: i32): i32 {
  return field(fontWithHandle(font), CHARACTER_SIZE);
}

/** As PRINT reads the text. */
export function loadedPrintedWidth(image: usize, text: Str): i32 {
  const count = decode(text, loadedCharacterSize(fontOf(image)) == 1 ? CODE_PAGE : UTF_32);
  return widthOfCharacters(fontWithHandle(fontOf(image)), image, count);
}

// These draw in the graphics image's own font, colours and print mode, from a top left corner in its pixels.

/** For PRINT, which takes no notice of the VIEW. As in QB64-PE, a character of four bytes is drawn by its first. */
export function drawLoadedCharacter(image: usize, x: i32, y: i32, character: Str): void {
  // The optimizer sees this test here, and may not in a caller. It drops the font engine where none is loaded.
  if (!hasLoadedFonts) return;
  drawInRow(image, x, y, decode(view(startOf(character), 1), CODE_PAGE), false);
}

/** For _PRINTSTRING. */
export function drawLoadedText(image: usize, x: i32, y: i32, text: Str): void {
  drawInRow(image, x, y, decode(text, CODE_PAGE), true);
}
