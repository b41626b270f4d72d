// Draws the 8, 14 and 16 pixel fonts. The compiler passes their bitmaps in.
import { blendPixel } from "../graphics/blending";
import { byteAt, lengthOf, startOf, Str } from "../strings/view";
import { backgroundOf, blends, bytesPerPixelOf, FILL_BACKGROUND, fontOf, foregroundOf, heightOf } from "./image";
import { isTrueColor, KEEP_BACKGROUND, ONLY_BACKGROUND, pixelAddress, PRINT_MODE, VIEW_BOTTOM } from "./image";
import { VIEW_LEFT, VIEW_RIGHT, VIEW_TOP, widthOf } from "./image";

export const BUILT_IN_WIDTH = 8;

let bitmaps: usize = 0;

/** The 8-pixel font and then the 16-pixel one, with 256 glyphs each. */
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

function paintLanes(address: usize, isInk: v128, ink: v128, paper: v128, mode: i32): v128 {
  const old = v128.load(address);
  return v128.bitselect(mode == ONLY_BACKGROUND ? old : ink, mode == KEEP_BACKGROUND ? old : paper, isInk);
}

/** For a glyph that is not clipped and needs no blending. */
function copyGlyph(image: usize, x: i32, y: i32, glyph: usize, mode: i32): void {
  const stride = widthOf(image) * bytesPerPixelOf(image);
  let address = pixelAddress(image, x, y);
  for (let row = 0; row < fontOf(image); row++, address += stride) {
    const bits = load<u8>(glyph + row);
    if (isTrueColor(image)) {
      const ink = i32x4.splat(foregroundOf(image));
      const paper = i32x4.splat(backgroundOf(image));
      for (let half = 0; half < 2; half++) {
        const isInk = i32x4.ne(
          v128.and(i32x4.splat((<i32>bits) << (half << 2)), i32x4(128, 64, 32, 16)),
          i32x4.splat(0),
        );
        v128.store(address + (half << 4), paintLanes(address + (half << 4), isInk, ink, paper, mode));
      }
    } else {
      const isInk = i8x16.ne(v128.and(i8x16.splat(bits), i64x2.splat(0x0102040810204080)), i8x16.splat(0));
      const ink = i8x16.splat(<i8>foregroundOf(image));
      const paper = i8x16.splat(<i8>backgroundOf(image));
      store<u64>(address, i64x2.extract_lane(paintLanes(address, isInk, ink, paper, mode), 0));
    }
  }
}

function plot(image: usize, x: i32, y: i32, color: u32): void {
  const address = pixelAddress(image, x, y);
  if (!isTrueColor(image)) store<u8>(address, color);
  else if (blends(image)) store<u32>(address, blendPixel(color, load<u32>(address)));
  else store<u32>(address, color);
}

/** The print mode that has the same effect with no blending, or 0 if there is none. */
function modeWithoutBlending(image: usize): i32 {
  const mode = load<i32>(image, PRINT_MODE);
  if (!isTrueColor(image) || !blends(image)) return mode;
  const paperAlpha = backgroundOf(image) >> 24;
  if (foregroundOf(image) >> 24 != 255) return 0;
  if (paperAlpha == 255 || mode == KEEP_BACKGROUND) return mode;
  return paperAlpha == 0 && mode == FILL_BACKGROUND ? KEEP_BACKGROUND : 0;
}

/** Draws in a graphics image's own font, colours and print mode, clipped to its VIEW or else only to its edges. */
export function drawBuiltInText(image: usize, x: i32, y: i32, text: Str, withinView: bool): void {
  const left = withinView ? load<i32>(image, VIEW_LEFT) : 0;
  const top = withinView ? load<i32>(image, VIEW_TOP) : 0;
  const right = withinView ? load<i32>(image, VIEW_RIGHT) : widthOf(image) - 1;
  const bottom = withinView ? load<i32>(image, VIEW_BOTTOM) : heightOf(image) - 1;
  const height = fontOf(image);
  if (y > bottom || y <= top - height) return;
  const mode = load<i32>(image, PRINT_MODE);
  const quickMode = y >= top && y + height - 1 <= bottom ? modeWithoutBlending(image) : 0;
  for (let i = 0; i < lengthOf(text) && x <= right; i++, x += BUILT_IN_WIDTH) {
    if (x <= left - BUILT_IN_WIDTH) continue;
    const glyph = builtInGlyph(height, byteAt(text, i));
    if (quickMode && x >= left && x + BUILT_IN_WIDTH - 1 <= right) {
      copyGlyph(image, x, y, glyph, quickMode);
      continue;
    }
    for (let row = max(top - y, 0); row < min(height, bottom - y + 1); row++) {
      for (let column = max(left - x, 0); column < min(BUILT_IN_WIDTH, right - x + 1); column++) {
        const isInk = ((<i32>load<u8>(glyph + row)) << column) & 128;
        if (mode != (isInk ? ONLY_BACKGROUND : KEEP_BACKGROUND))
          plot(image, x + column, y + row, isInk ? foregroundOf(image) : backgroundOf(image));
      }
    }
  }
}
