// The bitmaps of the 8, 14 and 16 pixel fonts. The compiler passes them in, so that only a program with a screen
// carries them.

import { startOf, Str } from "../strings/view";

let bitmaps: usize = 0;

/** The three fonts follow each other, smallest first, with 256 glyphs each. */
export function registerBuiltInFonts(fonts: Str): void {
  bitmaps = startOf(fonts);
}

/** The address of a glyph: a byte for each row, with the leftmost pixel in its top bit. */
export function builtInGlyph(height: i32, character: i32): usize {
  return bitmaps + (height == 8 ? 0 : height == 14 ? 8 : 22) * 256 + character * height;
}
