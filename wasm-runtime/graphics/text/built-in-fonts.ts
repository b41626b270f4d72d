// Draws the 8, 14 and 16 pixel fonts. The compiler passes their bitmaps in.
import { startOf, Str } from "../../base/view";
import { OPAQUE } from "../../images/default-palettes";
import { backgroundOf, blends, FILL_BACKGROUND, fontOf, foregroundOf, heightOf, isTrueColor } from "../../images/image";
import { KEEP_BACKGROUND, ONLY_BACKGROUND, PRINT_MODE, VIEW_LEFT, widthOf } from "../../images/image";
import { areGlyphsWhole, coverWithGlyphs, paintGlyphBits, placeGlyphs } from "../bitmaps";
import { BLENDING, prepareInk, replacingWay } from "../ink";

let bitmaps: usize = 0;

/** `fonts` holds the 8-pixel font and then the 16-pixel one, with 256 glyphs each. */
export function registerBuiltInFonts(fonts: Str): void {
  bitmaps = startOf(fonts);
}

/**
 * The address of a glyph: a byte for each row, with the leftmost pixel in its top bit. The 14-pixel font is the
 * middle of the 16-pixel one.
 */
export function builtInGlyph(height: i32, character: i32): usize {
  return height == 8 ? bitmaps + character * 8 : bitmaps + 256 * 8 + character * 16 + <i32>(height == 14);
}

function paintInColor(image: usize, setBits: bool, color: u32): void {
  const way = prepareInk(image, color);
  if (way != BLENDING || color & OPAQUE) paintGlyphBits(way, setBits, color);
}

/** Draws in a graphics image's own font, colours and print mode, clipped to its VIEW or else only to its edges. */
export function drawBuiltInText(image: usize, x: i32, y: i32, text: Str, withinView: bool): void {
  const height = fontOf(image);
  const clip = withinView ? v128.load(image, VIEW_LEFT) : i32x4(0, 0, widthOf(image) - 1, heightOf(image) - 1);
  if (!placeGlyphs(image, x, y, text, builtInGlyph(height, 0), height == 8 ? 8 : 16, height, clip)) return;
  const mode = load<i32>(image, PRINT_MODE);
  const ink = foregroundOf(image);
  const paper = backgroundOf(image);
  const isOpaque = !isTrueColor(image) || !blends(image) || (ink & paper) >= OPAQUE;
  if (mode == FILL_BACKGROUND && isOpaque && areGlyphsWhole()) return coverWithGlyphs(replacingWay(image), ink, paper);
  if (mode != KEEP_BACKGROUND) paintInColor(image, false, paper);
  if (mode != ONLY_BACKGROUND) paintInColor(image, true, ink);
}
