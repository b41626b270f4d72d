// Colours, the cursor and the console's settings. A pipe gets the very codes that QB64-PE writes. A terminal
// gets more: the PC's order of colours, a move along one axis, a hidden cursor, a title and a bell.

import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { assignString } from "../../strings/variables";
import { byteAt, lengthOf, pin, SPACE, Str } from "../../strings/view";
import { flushOutput, noteTerminalChange } from "../process";
import { addByteToDraft, addIntegerToDraft, addToDraft, currentDraft, startDraft } from "../text";
import { consoleColumns, consoleRows, resizeConsole } from "./printing";
import { stdoutIsTerminal, writeToStdout } from "./stdout";

/** The number that QB64-PE gives it. */
const CONSOLE_HANDLE = -10;
const DISPLAY_PAGE = 0;
const SECOND_WORD = 2;

const title = memory.data(8, 8);
let controlCharactersOff = false;
let automaticDisplay = true;

function writeCode(opening: Str, value: i32, closing: Str): void {
  startDraft();
  addToDraft(ascii("\u001b["));
  addToDraft(opening);
  addIntegerToDraft(value);
  addToDraft(closing);
  writeToStdout(currentDraft());
}

/** ANSI has red in the bit where the PC has blue. */
function shownColor(color: i32): i32 {
  if (color > 15 || !stdoutIsTerminal()) return color;
  return (color & 10) | ((color & 1) << 2) | ((color >> 2) & 1);
}

function checkHandle(handle: i32): void {
  if (handle != CONSOLE_HANDLE && handle != DISPLAY_PAGE) raise(handle > 0 ? ILLEGAL_FUNCTION_CALL : INVALID_HANDLE);
}

export function consoleColor(foreground: i32, background: i32, _border: i32, handle: i32, given: i32): void {
  if (<u32>(foreground | background) > 255) return raise(ILLEGAL_FUNCTION_CALL);
  checkHandle(handle);
  noteTerminalChange();
  if (given & 1) writeCode(ascii("38;5;"), shownColor(foreground), ascii("m"));
  if (given & 2) writeCode(ascii("48;5;"), shownColor(background), ascii("m"));
}

export function consoleClear(_method: i32, background: i32, handle: i32, given: i32): void {
  consoleColor(0, background, 0, handle, given & 2);
  writeToStdout(ascii("\u001b[2J\u001b[1;1H"));
}

export function consoleLocate(row: i32, column: i32, cursor: i32, _top: i32, _bottom: i32, given: i32): void {
  if ((given & 3) == 3) {
    writeCode(0, row, ascii(";"));
    startDraft();
    addIntegerToDraft(column);
    addToDraft(ascii("H"));
    writeToStdout(currentDraft());
  }
  if (!stdoutIsTerminal()) return;
  if ((given & 3) == 1) writeCode(0, row, ascii("d"));
  if ((given & 3) == 2) writeCode(0, column, ascii("G"));
  if (given & 4) {
    noteTerminalChange();
    writeToStdout(cursor ? ascii("\u001b[?25h") : ascii("\u001b[?25l"));
  }
}

/** The last two are the size of the scrolling buffer, which is the terminal's own business. */
export function consoleSetSize(columns: i32, rows: i32, _bufferColumns: i32, _bufferRows: i32, given: i32): void {
  if (!(given & 1)) columns = consoleColumns;
  if (!(given & 2)) rows = consoleRows;
  if (!(given & 3) || columns <= 0 || rows <= 0) return raise(ILLEGAL_FUNCTION_CALL);
  resizeConsole(columns, rows);
}

export function consoleWidth(handle: i32, _given: i32): i32 {
  checkHandle(handle);
  return consoleColumns;
}

export function consoleHeight(handle: i32, _given: i32): i32 {
  checkHandle(handle);
  return consoleRows;
}

/** POS and CSRLIN: QB64-PE takes the console's cursor to stay in its corner. */
export function consoleCursorColumn(_ignored: i32): i32 {
  return 1;
}

export function consoleCursorRow(): i32 {
  return 1;
}

export function consoleHandle(): i32 {
  return CONSOLE_HANDLE;
}

/** _DEST and _SOURCE. The console is the only surface, and so is also the display. */
export function selectSurface(handle: i32): void {
  checkHandle(handle);
}

/** _CONSOLE ON and OFF show and hide a window only on Windows. Text still comes out. */
export function showConsole(_onOrOff: i32): void {
  flushOutput();
}

export function beep(): void {
  if (stdoutIsTerminal()) writeToStdout(ascii("\u0007"));
}

export function setConsoleTitle(text: Str): void {
  if (!stdoutIsTerminal()) return;
  startDraft();
  addToDraft(ascii("\u001b]0;"));
  // A control character could end the title, and make the rest a command to the terminal.
  for (let i = 0; i < lengthOf(text); i++) addByteToDraft(max(byteAt(text, i), SPACE));
  addToDraft(ascii("\u0007"));
  writeToStdout(currentDraft());
}

export function setTitle(text: Str): void {
  setConsoleTitle(text);
  assignString(title, text);
}

export function currentTitle(): Str {
  return pin(load<Str>(title));
}

/** The setting is for screens. The console is sent control characters either way. */
export function setControlCharacters(onOrOff: i32): void {
  controlCharactersOff = onOrOff == SECOND_WORD;
}

export function controlCharactersAreOff(): i32 {
  return -(<i32>controlCharactersOff);
}

export function display(): void {
  automaticDisplay = false;
  flushOutput();
}

export function displayAutomatically(): void {
  automaticDisplay = true;
}

export function displayIsAutomatic(): i32 {
  return -(<i32>automaticDisplay);
}
