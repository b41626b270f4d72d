// In a program with no screen, _DEST and _SOURCE name the console. This file has its handle, size and cursor.
import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { flushOutput } from "../../output/exit";
import { consoleColumns, consoleRows, resizeConsole } from "./printing";

/** The value of _CONSOLE in QB64-PE. */
const CONSOLE_HANDLE = -10;
const DISPLAY_PAGE = 0;

export function checkConsoleHandle(handle: i32): void {
  if (handle != CONSOLE_HANDLE && handle != DISPLAY_PAGE) raise(handle > 0 ? ILLEGAL_FUNCTION_CALL : INVALID_HANDLE);
}

/** WIDTH. The size of the scrollback buffer is ignored, since the terminal decides it. */
export function consoleSetSize(columns: i32, rows: i32, _bufferColumns: i32, _bufferRows: i32, given: i32): void {
  if (!(given & 1)) columns = consoleColumns;
  if (!(given & 2)) rows = consoleRows;
  if (!(given & 3) || columns <= 0 || rows <= 0) return raise(ILLEGAL_FUNCTION_CALL);
  resizeConsole(columns, rows);
}

export function consoleWidth(handle: i32, _given: i32): i32 {
  checkConsoleHandle(handle);
  return consoleColumns;
}

export function consoleHeight(handle: i32, _given: i32): i32 {
  checkConsoleHandle(handle);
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
  checkConsoleHandle(handle);
}

/** _CONSOLE ON and OFF show and hide a window only on Windows. Text still comes out. */
export function showConsole(_onOrOff: i32): void {
  flushOutput();
}
