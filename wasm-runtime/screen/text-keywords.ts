// _PRINTSTRING, the choice and the sizes of fonts, and the SCREEN function.

import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { consoleLocate } from "../io/console/control";
import { consolePrint } from "../io/console/printing";
import { lengthOf, SPACE, Str } from "../strings/view";
import { builtInGlyph, drawBuiltInText } from "./built-in-fonts";
import { assignFont, columnsOf, fontExists, heightOfFont, isLoadedFont, rowsOf, widthOfFont } from "./font-metrics";
import { widthOfText } from "./font-metrics";
import { FILL_BACKGROUND, FONT, fontOf, hasFlag, IS_CONSOLE, IS_PAGE, isText, isTrueColor, PEN_X } from "./image";
import { PEN_Y, pixelAddress, PRINT_MODE } from "./image";
import { drawLoadedText } from "./loaded-fonts";
import { destination, existingPage, imageOrDestination, pageCount, source } from "./pages";
import { showText } from "./showing";
import { cursorColumn, cursorRow, moveCursor, putText } from "./text-flow";
import { checkPosition } from "./text-settings";

const STEP_FORM = 2;
/** Far outside any image, and far from overflowing. */
const FARTHEST: f32 = 1e9;

function printStringInCells(image: usize, column: i32, row: i32, text: Str): void {
  if (hasFlag(image, IS_CONSOLE)) {
    consoleLocate(row, column, 0, 0, 0, 3);
    consolePrint(text);
    return consoleLocate(1, 1, 0, 0, 0, 3);
  }
  if (!checkPosition(image, row, column)) return;
  const oldRow = cursorRow(image);
  const oldColumn = cursorColumn(image);
  moveCursor(image, row, column);
  putText(image, text);
  moveCursor(image, oldRow, oldColumn);
  showText();
}

function toPixel(coordinate: f32): i32 {
  return <i32>floor(max(min(coordinate, FARTHEST), -FARTHEST));
}

/** As in QB64-PE, the point is in pixels whatever VIEW and WINDOW say, and STEP moves only the graphics cursor. */
export function printString(x: f32, y: f32, form: i32, text: Str, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given);
  if (!image || !lengthOf(text)) return;
  if (isText(image)) return printStringInCells(image, toPixel(x), toPixel(y), text);
  store<f32>(image, form & STEP_FORM ? load<f32>(image, PEN_X) + x : x, PEN_X);
  store<f32>(image, form & STEP_FORM ? load<f32>(image, PEN_Y) + y : y, PEN_Y);
  if (isLoadedFont(fontOf(image))) drawLoadedText(image, toPixel(x), toPixel(y), text);
  else drawBuiltInText(image, toPixel(x), toPixel(y), text, true);
}

export function printWidth(text: Str, handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  if (!image) return 0;
  return isText(image) ? lengthOf(text) : widthOfText(fontOf(image), text);
}

export function setPrintMode(mode: i32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given);
  if (!image) return;
  if (isText(image) && mode != FILL_BACKGROUND) raise(ILLEGAL_FUNCTION_CALL);
  else store<i32>(image, mode, PRINT_MODE);
}

export function printMode(handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  return image ? load<i32>(image, PRINT_MODE) : 0;
}

export function setFont(font: i32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given);
  if (!image) return;
  if (!fontExists(font)) return raise(INVALID_HANDLE);
  const isDoubleWidth = !isLoadedFont(font) && (font & 1) != 0;
  if (isText(image) ? !widthOfFont(font) : isDoubleWidth) return raise(ILLEGAL_FUNCTION_CALL);
  if (!isText(image) || !hasFlag(image, IS_PAGE)) return assignFont(image, font);
  for (let number = 0; number < pageCount; number++)
    if (existingPage(number)) store<i32>(existingPage(number), font, FONT);
}

export function imageFont(handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  return image ? fontOf(image) : 0;
}

/** Raises an error and returns 0 for a font that does not exist. */
function fontOrCurrent(font: i32, given: i32): i32 {
  if (!given) return fontOf(destination);
  if (fontExists(font)) return font;
  raise(INVALID_HANDLE);
  return 0;
}

export function fontWidth(font: i32, given: i32): i32 {
  font = fontOrCurrent(font, given);
  return font ? widthOfFont(font) : 0;
}

export function fontHeight(font: i32, given: i32): i32 {
  return heightOfFont(fontOrCurrent(font, given));
}

const shape = memory.data(16);

/** Reads which pixels of a character's place are not 0 into `shape`, and returns the first such colour. */
function readShape(image: usize, row: i32, column: i32): u32 {
  const height = fontOf(image);
  let ink: u32 = 0;
  for (let y = 0; y < height; y++) {
    let bits = 0;
    for (let x = 0; x < 8; x++) {
      const address = pixelAddress(image, column * 8 + x, row * height + y);
      const color: u32 = isTrueColor(image) ? load<u32>(address) : load<u8>(address);
      bits = (bits << 1) | (<i32>(color != 0));
      if (!ink) ink = color;
    }
    store<u8>(shape + y, bits);
  }
  return ink;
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
  for (let character = 0; character < 256; character++) {
    if (!memory.compare(shape, builtInGlyph(fontOf(image), character), fontOf(image)))
      return wantsColor ? ink : character;
  }
  return wantsColor ? 0 : SPACE;
}
