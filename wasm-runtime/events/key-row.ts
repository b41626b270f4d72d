// KEY LIST, and KEY ON and KEY OFF, which show the function keys' texts on the screen's last row.
import { byteAt, lengthOf, SPACE, startOf, Str, view } from "../base/view";
import { columnsOf, rowsOf } from "../images/font-metrics";
import { backgroundOf, CURSOR_HELD, foregroundOf, hasFlag, IS_CONSOLE, isText, setColors } from "../images/image";
import { displayed } from "../images/pages";
import { blankRows } from "../screen/clearing";
import { screenNewline, screenWrite } from "../screen/printing";
import { columnsTakenBy, cursorColumn, cursorIsHeld, cursorRow, moveCursor, putText } from "../screen/text-flow";
import { spaces } from "../strings/building";
import { addIntegerToDraft, finishDraft, startDraft } from "../strings/draft";
import { indexOfByte, join, pin } from "../strings/pieces";
import { textOfFunctionKey } from "./keys";

const FUNCTION_KEYS = 12;
const NARROWEST_CELL = 8;
const GREY = 7;

let isShown = false;

function digitsOf(number: i32): Str {
  startDraft();
  addIntegerToDraft(number);
  return finishDraft();
}

/** The characters that PRINT would obey become pictures of what they do, or else spaces. */
function printable(text: Str, asPictures: bool): Str {
  const controls = ascii("\u0007\b\t\n\u000b\f\r\u001c\u001d\u001e\u001f");
  const pictures = ascii("\u000e\u00fe\u001a<\u007f\u0016\u001b\u0010\u0011\u0018\u0019");
  const copy = pin(text);
  for (let i = 0; i < lengthOf(copy); i++) {
    const index = indexOfByte(controls, byteAt(copy, i));
    if (index < lengthOf(controls)) store<u8>(startOf(copy) + i, asPictures ? byteAt(pictures, index) : SPACE);
  }
  return copy;
}

function putUpTo(image: usize, text: Str, end: i32): void {
  for (let i = 0; i < lengthOf(text) && cursorColumn(image) < end; i++) putText(image, view(startOf(text) + i, 1));
}

function drawCells(image: usize): void {
  const foreground = foregroundOf(image);
  const background = backgroundOf(image);
  const width = max(columnsOf(image) / FUNCTION_KEYS, NARROWEST_CELL * columnsTakenBy(image, ascii("0")));
  for (let key = 1; key <= min(FUNCTION_KEYS, columnsOf(image) / width); key++) {
    const text = textOfFunctionKey(key);
    moveCursor(image, rowsOf(image), (key - 1) * width + 1);
    putUpTo(image, digitsOf(key), key * width);
    if (!lengthOf(text)) continue;
    if (isText(image)) setColors(image, background ? GREY : 0, background ? 0 : GREY);
    putUpTo(image, join(printable(text, true), spaces(width)), key * width);
    setColors(image, foreground, background);
  }
}

function drawRow(image: usize): void {
  if (hasFlag(image, IS_CONSOLE)) return;
  const row = cursorRow(image);
  const column = cursorColumn(image);
  const wasHeld = cursorIsHeld(image);
  blankRows(image, rowsOf(image), rowsOf(image), backgroundOf(image));
  if (isShown) drawCells(image);
  moveCursor(image, row, column);
  store<i32>(image, <i32>wasHeld, CURSOR_HELD);
}

/** Follows each statement that clears the screen or changes a key's text, in a program that has KEY ON. */
export function refreshKeyRow(): void {
  if (isShown) drawRow(displayed);
}

export function showKeyRow(): void {
  isShown = true;
  drawRow(displayed);
}

export function hideKeyRow(): void {
  if (!isShown) return;
  isShown = false;
  drawRow(displayed);
}

export function listKeys(): void {
  for (let key = 1; key <= FUNCTION_KEYS; key++) {
    screenWrite(join(join(ascii("F"), digitsOf(key)), spaces(key < 10 ? 2 : 1)));
    screenWrite(printable(textOfFunctionKey(key), false));
    screenNewline();
  }
}
