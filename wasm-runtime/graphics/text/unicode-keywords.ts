// The keywords that measure and draw Unicode text, in any font. `given` has a bit for each optional argument.
import { lengthOf, startOf, Str } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { decode, isEncoding } from "../../fonts/decoding";
import { field } from "../../fonts/fields";
import { CELL_WIDTH, fontWithHandle, FULL_HEIGHT, LINE_SPACING, strikeOf } from "../../fonts/font";
import { chooseFont, heightOfFont, isLoadedFont, widthOfFont } from "../../images/font-metrics";
import { destination, imageOrDestination } from "../../images/pages";
import { BUILT_IN_WIDTH } from "../bitmaps";
import { canDrawOn, pixelX, pixelY } from "../coordinates";
import { drawInBuiltInFont, drawInLoadedFont, NO_LIMIT } from "./drawing";
import { findPositions, isSmoothOn, widthOfCharacters } from "./layout";

/** Whether there is text, in a known encoding. An unknown one is an error, unless the text is empty. */
function isWorthDecoding(text: Str, encoding: i32): bool {
  if (lengthOf(text) && !isEncoding(encoding)) raise(ILLEGAL_FUNCTION_CALL);
  return lengthOf(text) != 0 && isEncoding(encoding);
}

function verticalMeasure(handle: i32, given: i32, which: i32): i32 {
  handle = chooseFont(destination, handle, given);
  return fontWithHandle(handle) ? field(fontWithHandle(handle), which) : heightOfFont(handle);
}

export function fullFontHeight(handle: i32, given: i32): i32 {
  return verticalMeasure(handle, given, FULL_HEIGHT);
}

export function lineSpacing(handle: i32, given: i32): i32 {
  return verticalMeasure(handle, given, LINE_SPACING);
}

export function unicodeWidth(text: Str, encoding: i32, handle: i32, given: i32): i32 {
  handle = isWorthDecoding(text, encoding) ? chooseFont(destination, handle, given) : 0;
  if (!handle) return 0;
  const font = fontWithHandle(handle);
  const count = decode(text, encoding);
  return isLoadedFont(handle) ? widthOfCharacters(font, destination, count) : count * widthOfFont(handle);
}

/** _UCHARPOS. `positions` is a view of the LONGs to fill, and empty if there are none. */
export function characterPositions(text: Str, positions: Str, encoding: i32, handle: i32, given: i32): i32 {
  handle = isWorthDecoding(text, encoding) ? chooseFont(destination, handle, given) : 0;
  const count = handle ? decode(text, encoding) : 0;
  const room = lengthOf(positions) >> 2;
  if (!count || !room) return count;
  const font = fontWithHandle(handle);
  const cell = font ? field(font, CELL_WIDTH) : BUILT_IN_WIDTH;
  if (cell) for (let i = 0; i <= count && i < room; i++) store<i32>(startOf(positions) + 4 * i, i * cell);
  else if (isLoadedFont(handle))
    findPositions(strikeOf(font, isSmoothOn(font, destination)), count, startOf(positions), room);
  return count;
}

export function printUnicode(
  x: i32,
  y: i32,
  text: Str,
  limit: i32,
  encoding: i32,
  handle: i32,
  target: i32,
  given: i32,
): void {
  if (!(given & 1)) limit = NO_LIMIT;
  const image = limit > 0 && isWorthDecoding(text, encoding) ? imageOrDestination(target, given & 4) : 0;
  handle = image && canDrawOn(image) ? chooseFont(image, handle, given & 2) : 0;
  if (!handle) return;
  const font = fontWithHandle(handle);
  const left = pixelX<f32>(image, <f32>x);
  const top = pixelY<f32>(image, <f32>y);
  if (isLoadedFont(handle)) drawInLoadedFont(image, font, left, top, decode(text, encoding), limit);
  else drawInBuiltInFont(image, heightOfFont(handle), left, top, decode(text, encoding), limit);
}
