// _PRINTSTRING and _PRINTMODE.
import { lengthOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { movePen } from "../graphics/coordinates";
import { drawBuiltInText } from "../graphics/text/built-in-fonts";
import { drawLoadedText } from "../graphics/text/loaded-fonts";
import { isLoadedFont } from "../images/font-metrics";
import { FILL_BACKGROUND, fontOf, hasFlag, IS_CONSOLE, isText, PRINT_MODE } from "../images/image";
import { imageOrDestination } from "../images/pages";
import { consoleLocate } from "../io/console/ansi-codes";
import { consolePrint } from "../io/console/printing";
import { showText } from "./showing";
import { moveCursor, nextColumn, nextRow, putText } from "./text-flow";
import { checkPosition } from "./text-settings";

/** Coordinates are clamped to this, which is far outside any image and far from overflowing. */
const FARTHEST: f32 = 1e9;

function printStringInCells(image: usize, column: i32, row: i32, text: Str): void {
  if (hasFlag(image, IS_CONSOLE)) {
    consoleLocate(row, column, 0, 0, 0, 3);
    consolePrint(text);
    return consoleLocate(1, 1, 0, 0, 0, 3);
  }
  if (!checkPosition(image, row, column)) return;
  const oldRow = nextRow(image);
  const oldColumn = nextColumn(image);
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
  movePen(image, x, y, form);
  if (isLoadedFont(fontOf(image))) drawLoadedText(image, toPixel(x), toPixel(y), text);
  else drawBuiltInText(image, toPixel(x), toPixel(y), text, true);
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
