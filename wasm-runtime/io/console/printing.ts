// PRINT on the console. QB64-PE does not follow the console's cursor, and takes it to be in the first column.
import { EMPTY, Str } from "../../base/view";
import { OVERFLOW } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { endStdoutLine, writeToStdout } from "../../output/stdout";
import { spaces } from "../../strings/building";

/** The columns from one of PRINT's zones to the next, on every device but the console. */
export const ZONE_WIDTH = 14;

export let consoleColumns = 80;
export let consoleRows = 25;

export function resizeConsole(columns: i32, rows: i32): void {
  consoleColumns = columns;
  consoleRows = rows;
}

export function consolePrint(text: Str): void {
  writeToStdout(text);
}

export function consolePrintNumber(text: Str): void {
  writeToStdout(text);
  writeToStdout(ascii(" "));
}

export function consoleNewline(): void {
  endStdoutLine();
}

export function consoleZone(): void {
  writeToStdout(ascii(" "));
}

export function consolePrintLine(text: Str): void {
  writeToStdout(text);
  endStdoutLine();
}

/** Raises "Overflow" and returns false unless the argument of TAB or SPC fits an INTEGER. */
export function checkSpacing(count: i32): bool {
  if (count != <i32>(<i16>count)) raise(OVERFLOW);
  return count == <i32>(<i16>count);
}

export function consoleTab(column: i32): Str {
  if (!checkSpacing(column)) return EMPTY;
  return spaces((column > consoleColumns ? column % consoleColumns : column) - 1);
}

export function consoleSpaces(count: i32): Str {
  return checkSpacing(count) ? spaces(count % consoleColumns) : EMPTY;
}
