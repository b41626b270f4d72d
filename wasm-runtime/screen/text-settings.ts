// CLS, COLOR, LOCATE, VIEW PRINT and _BLINK, and where the cursor is.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { chooseCgaColors, egaColor, FIRST_PATTERN_ENTRY, setPaletteEntry, vgaColor } from "../images/default-palettes";
import { columnsOf, rowsOf } from "../images/font-metrics";
import { BACKGROUND, backgroundOf, BOTTOM_ROW, colorMaskOf, CURSOR_SHOWN, FOREGROUND, hasFlag } from "../images/image";
import { IS_CONSOLE, isText, modeOf, TOP_ROW } from "../images/image";
import { destination, displayed, imageOrDestination } from "../images/pages";
import { consoleClear, consoleColor, consoleLocate } from "../io/console/ansi-codes";
import { WORD_ON } from "../language/words";
import { CLEAR_TEXT_ROWS, CLEAR_USUAL, clearImage } from "./clearing";
import { blinking, setBlinking } from "./frame";
import { growDefaultScreen } from "./modes";
import { printsToConsole } from "./printing";
import { isTranscribed, noteClearing, showText } from "./showing";
import { cursorColumn, cursorRow, moveCursor, nextColumn, nextRow } from "./text-flow";
import { breakTranscriptLine, spaceTranscript } from "./transcript";

const LAST_SCAN_LINE: u32 = 31;
const LAST_CGA_MODE = 2;

export function screenClear(method: i32, color: u32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given & 4);
  if (!image) return;
  if (hasFlag(image, IS_CONSOLE)) return consoleClear(method, color, 0, given & 3);
  if (color > colorMaskOf(image) || <u32>method > <u32>CLEAR_TEXT_ROWS) return raise(ILLEGAL_FUNCTION_CALL);
  if (image == displayed) noteClearing();
  clearImage(image, given & 1 ? method : CLEAR_USUAL, given & 2 ? color : backgroundOf(image));
  if (isTranscribed(image)) breakTranscriptLine();
}

function lastForeground(image: usize): u32 {
  return isText(image) ? 31 : modeOf(image) == 1 ? 15 : colorMaskOf(image);
}

function lastBackground(image: usize): u32 {
  const mode = modeOf(image);
  if (mode == 1) return u32.MAX_VALUE;
  return mode > 10 ? colorMaskOf(image) : mode == 10 ? 8 : mode == 9 ? 63 : 15;
}

/** In the CGA and EGA modes, the background is colour 0, and COLOR changes how that looks. */
function setBackground(image: usize, color: u32): void {
  const mode = modeOf(image);
  if (isText(image) || mode > 10) store<u32>(image, isText(image) ? color & 7 : color, BACKGROUND);
  else if (mode == 1) chooseCgaColors(image, color & 1);
  else if (mode == 10) setPaletteEntry(image, FIRST_PATTERN_ENTRY, color);
  else setPaletteEntry(image, 0, mode == 9 ? egaColor(color) : vgaColor(color));
}

// @noinline
function setCheckedColors(foreground: u32, background: u32, border: i32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given & 8);
  if (!image) return;
  if (hasFlag(image, IS_CONSOLE)) return consoleColor(foreground, background, border, 0, given & 7);
  if (foreground > lastForeground(image) || background > lastBackground(image) || (given & 4 && !isText(image)))
    return raise(ILLEGAL_FUNCTION_CALL);
  // SCREEN 1 takes a background and then a set of colours.
  if (given & 1 && modeOf(image) == 1) setPaletteEntry(image, 0, vgaColor(foreground));
  else if (given & 1) store<u32>(image, foreground, FOREGROUND);
  if (given & 2) setBackground(image, background);
}

/** COLOR. Some programs set the colour for every pixel, so the plainest case is small enough to inline. */
export function screenColor(foreground: u32, background: u32, border: i32, handle: i32, given: i32): void {
  const isPlain = given == 1 && modeOf(destination) > LAST_CGA_MODE && foreground <= colorMaskOf(destination);
  if (isPlain) store<u32>(destination, foreground, FOREGROUND);
  else setCheckedColors(foreground, background, border, handle, given);
}

/** The last row can be reached even though it does not scroll. */
function canReachRow(image: usize, row: i32): bool {
  return row >= load<i32>(image, TOP_ROW) && (row <= load<i32>(image, BOTTOM_ROW) || row == rowsOf(image));
}

/** Raises an error if the cursor cannot go there. */
export function checkPosition(image: usize, row: i32, column: i32): bool {
  const fits = canReachRow(image, row) && column >= 1 && column <= max(columnsOf(image), 1);
  if (!fits) raise(ILLEGAL_FUNCTION_CALL);
  return fits;
}

/** LOCATE. The cursor's scan lines are checked, but it always has one shape. */
export function screenLocate(row: i32, column: i32, shown: i32, firstLine: u32, lastLine: u32, given: i32): void {
  if (printsToConsole()) return consoleLocate(row, column, shown, firstLine, lastLine, given);
  if (<u32>shown > 1 || (firstLine | lastLine) > LAST_SCAN_LINE) return raise(ILLEGAL_FUNCTION_CALL);
  if (row > 0 && !canReachRow(destination, row)) growDefaultScreen(row);
  const image = destination;
  if (!(given & 1)) row = cursorRow(image);
  if (!(given & 2)) column = cursorColumn(image);
  if (given & 3) {
    if (!checkPosition(image, row, column)) return;
    if (isTranscribed(image)) {
      if (row != cursorRow(image) || column < cursorColumn(image)) breakTranscriptLine();
      else if (column > cursorColumn(image)) spaceTranscript();
    }
    moveCursor(image, row, column);
  }
  if (given & 4) store<i32>(image, shown, CURSOR_SHOWN);
  if (load<i32>(image, CURSOR_SHOWN)) showText();
}

export function viewPrint(top: i32, bottom: i32): void {
  if (top < 1 || bottom < top || bottom > max(rowsOf(destination), 1)) return raise(ILLEGAL_FUNCTION_CALL);
  store<i32>(destination, top, TOP_ROW);
  store<i32>(destination, bottom, BOTTOM_ROW);
  moveCursor(destination, top, 1);
}

export function viewPrintAll(): void {
  viewPrint(1, max(rowsOf(destination), 1));
}

export function screenCursorColumn(_ignored: i32): i32 {
  return nextColumn(destination);
}

export function screenCursorRow(): i32 {
  return nextRow(destination);
}

export function chooseBlinking(onOrOff: i32): void {
  setBlinking(onOrOff == WORD_ON);
}

export function isBlinking(): i32 {
  return -(<i32>blinking);
}
