// LPRINT, LPOS and WIDTH LPRINT. QB64-PE on Linux prints nothing; here the printer is stderr, so the text is not lost.
import { CARRIAGE_RETURN, LINE_FEED } from "../base/characters";
import { byteAt, EMPTY, lengthOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { checkSpacing, ZONE_WIDTH } from "../io/console/printing";
import { flushOutput, writeToStderr } from "../output/exit";
import { spaces } from "../strings/building";
import { addByteToDraft, currentDraft, startDraft } from "../strings/draft";
import { join } from "../strings/pieces";

const WIDEST = 255;
const LAST_PRINTER: u32 = 3;

/** The printer's column, counted from 0. */
let column = 0;
let width = 80;

export function printerPrint(text: Str): void {
  startDraft();
  for (let i = 0; i < lengthOf(text); i++) {
    const byte = byteAt(text, i);
    const endsLine = byte == CARRIAGE_RETURN || byte == LINE_FEED;
    if (!endsLine) addByteToDraft(byte);
    if (!endsLine && ++column < width) continue;
    addByteToDraft(LINE_FEED);
    column = 0;
  }
  flushOutput();
  writeToStderr(currentDraft());
}

export function printerPrintNumber(text: Str): void {
  printerPrint(join(text, ascii(" ")));
}

export function printerNewline(): void {
  printerPrint(ascii("\n"));
}

export function printerZone(): void {
  const gap = ZONE_WIDTH - (column % ZONE_WIDTH);
  if (column + gap + ZONE_WIDTH > width) printerNewline();
  else printerPrint(spaces(gap));
}

export function printerTab(position: i32): Str {
  if (!checkSpacing(position)) return EMPTY;
  const target = (max(position, 1) - 1) % width;
  return column > target ? join(ascii("\n"), spaces(target)) : spaces(target - column);
}

export function printerSpaces(count: i32): Str {
  return checkSpacing(count) ? spaces(max(count, 0) % width) : EMPTY;
}

export function printerColumn(printer: u32): i32 {
  if (printer > LAST_PRINTER) raise(ILLEGAL_FUNCTION_CALL);
  return column + 1;
}

export function setPrinterWidth(columns: i32): void {
  if (columns < 1 || columns > WIDEST) raise(ILLEGAL_FUNCTION_CALL);
  else width = columns;
}
