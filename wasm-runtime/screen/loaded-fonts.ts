// The seam between the screen's text and fonts from _LOADFONT. The screen calls these only for a font whose
// handle is FIRST_LOADED_FONT or more, and all but the first only after that one has said that it exists.

import { Str } from "../strings/view";

export const FIRST_LOADED_FONT = 32;

export function loadedFontExists(_font: i32): bool {
  return false;
}

export function loadedFontHeight(_font: i32): i32 {
  return unreachable();
}

/** 0 for a proportional font. */
export function loadedFontWidth(_font: i32): i32 {
  return unreachable();
}

/** In pixels. */
export function loadedTextWidth(_font: i32, _text: Str): i32 {
  return unreachable();
}

/** How many bytes of a string make one character: 4 for a font loaded with UNICODE, and otherwise 1. */
export function loadedCharacterSize(_font: i32): i32 {
  return unreachable();
}

/**
 * Draws in the graphics image's own font, colours and print mode, from a top left corner in its pixels. It clips
 * to the image and not to the VIEW. PRINT passes one character at a time, and _PRINTSTRING all of its text.
 */
export function drawLoadedText(_image: usize, _x: i32, _y: i32, _text: Str): void {
  unreachable();
}
