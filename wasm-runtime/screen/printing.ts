// PRINT and its parts, on whatever _DEST is.
import { CARRIAGE_RETURN } from "../base/characters";
import { EMPTY, Str } from "../base/view";
import { columnsOf } from "../images/font-metrics";
import { hasFlag, IS_CONSOLE } from "../images/image";
import { destination } from "../images/pages";
import { checkSpacing, consoleNewline, consolePrint, consolePrintNumber, consoleSpaces } from "../io/console/printing";
import { consoleTab, consoleZone } from "../io/console/printing";
import { character, spaces } from "../strings/building";
import { join } from "../strings/pieces";
import { isTranscribed, showText } from "./showing";
import { columnsTakenBy, cursorColumn, makeRoom, putText, putZone, spaceFor, startNewLine } from "./text-flow";
import { addToTranscript, endTranscriptLine } from "./transcript";

export function printsToConsole(): bool {
  return hasFlag(destination, IS_CONSOLE);
}

/** Prints text that may break at any character, as that of PRINT USING, WRITE and prompts does. */
export function screenWrite(text: Str): void {
  if (printsToConsole()) return consolePrint(text);
  putText(destination, text);
  if (isTranscribed(destination)) addToTranscript(text);
  showText();
}

export function screenPrint(text: Str): void {
  if (!printsToConsole()) makeRoom(destination, columnsTakenBy(destination, text));
  screenWrite(text);
}

export function screenPrintNumber(text: Str): void {
  if (printsToConsole()) consolePrintNumber(text);
  else screenPrint(join(text, ascii(" ")));
}

export function screenNewline(): void {
  if (printsToConsole()) return consoleNewline();
  startNewLine(destination);
  if (isTranscribed(destination)) endTranscriptLine();
  showText();
}

export function screenZone(): void {
  if (printsToConsole()) return consoleZone();
  const before = cursorColumn(destination);
  putZone(destination);
  if (!isTranscribed(destination)) return;
  const after = cursorColumn(destination);
  if (after <= before || after == columnsOf(destination)) endTranscriptLine();
  else addToTranscript(spaces((after - before) / spaceWidth()));
}

/** The width of a space in columns, which are pixels for a proportional font. */
function spaceWidth(): i32 {
  return max(columnsTakenBy(destination, spaceFor(destination)), 1);
}

function spacesOnNextRow(count: i32): Str {
  return join(character(CARRIAGE_RETURN), spaces(count));
}

export function screenTab(column: i32): Str {
  if (printsToConsole()) return consoleTab(column);
  if (!checkSpacing(column)) return EMPTY;
  const columns = max(columnsOf(destination), 1);
  const width = spaceWidth();
  column = max(column > columns ? column % columns : column, 1);
  const ahead = column - cursorColumn(destination);
  return ahead >= 0 ? spaces((ahead + width - 1) / width) : spacesOnNextRow((column - 1) / width);
}

export function screenSpaces(count: i32): Str {
  if (printsToConsole()) return consoleSpaces(count);
  if (!checkSpacing(count)) return EMPTY;
  const columns = columnsOf(destination);
  const width = spaceWidth();
  const room = (columns - cursorColumn(destination) + 1) / width;
  count = max(count, 0) % max(columns / width, 1);
  return count <= room ? spaces(count) : spacesOnNextRow(count - room);
}
