// The SCREEN function, which tells what character or colour is in a place.
import { SPACE } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { leadingBytes } from "../graphics/row-ends";
import { builtInGlyph } from "../graphics/text/built-in-fonts";
import { columnsOf, isLoadedFont, rowsOf } from "../images/font-metrics";
import { fontOf, isText, isTrueColor, pixelAddress } from "../images/image";
import { source } from "../images/pages";

const shape = memory.data(16);

/** A bit for each of 8 pixels that is not 0, with the leftmost at the top. */
function inkedPixels(image: usize, address: usize): i32 {
  const zeros = i32x4.splat(0);
  let blanks = i8x16.eq(v128.load(address), zeros);
  if (isTrueColor(image)) {
    const words = i16x8.narrow_i32x4_s(i32x4.eq(v128.load(address), zeros), i32x4.eq(v128.load(address, 16), zeros));
    blanks = i8x16.narrow_i16x8_s(words, words);
  }
  return ~i8x16.bitmask(i8x16.shuffle(blanks, blanks, 7, 6, 5, 4, 3, 2, 1, 0, 7, 6, 5, 4, 3, 2, 1, 0)) & 255;
}

/** Reads which pixels of a character's place are not 0 into `shape`, and returns the first such colour. */
function readShape(image: usize, row: i32, column: i32): u32 {
  const height = fontOf(image);
  let ink: u32 = 0;
  for (let y = 0; y < height; y++) {
    const bits = inkedPixels(image, pixelAddress(image, column * 8, row * height + y));
    store<u8>(shape + y, bits);
    if (ink || !bits) continue;
    const first = pixelAddress(image, column * 8 + clz(bits << 24), row * height + y);
    ink = isTrueColor(image) ? load<u32>(first) : load<u8>(first);
  }
  return ink;
}

/** The first character whose glyph is `shape`, or -1. */
function recognizeShape(height: i32): i32 {
  const rows = leadingBytes(height);
  const wanted = v128.load(shape);
  const first = builtInGlyph(height, 0);
  const size = builtInGlyph(height, 1) - first;
  for (let character = 0; character < 256; character++)
    if (!v128.any_true(v128.and(v128.xor(v128.load(first + character * size), wanted), rows))) return character;
  return -1;
}

/** The SCREEN function. On a graphics page it recognizes the character by its shape. */
export function characterAt(row: i32, column: i32, wantsColor: i32): u32 {
  const image = source;
  const isInside = row >= 1 && row <= rowsOf(image) && column >= 1 && column <= columnsOf(image);
  if (!isInside || (!isText(image) && isLoadedFont(fontOf(image)))) {
    raise(ILLEGAL_FUNCTION_CALL);
    return 0;
  }
  if (isText(image)) return load<u8>(pixelAddress(image, column - 1, row - 1) + <i32>(wantsColor != 0));
  const ink = readShape(image, row - 1, column - 1);
  if (!ink) return wantsColor ? 1 : SPACE;
  const character = recognizeShape(fontOf(image));
  if (character < 0) return wantsColor ? 0 : SPACE;
  return wantsColor ? ink : character;
}
