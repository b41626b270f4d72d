// The console's colours and cursor, as ANSI codes. A pipe gets the very codes that QB64-PE writes. A terminal gets
// more: the PC's order of colours, a move along one axis, a hidden cursor, a title and a bell.
import { byteAt, lengthOf, SPACE, Str } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { noteTerminalChange } from "../../output/exit";
import { stdoutIsTerminal, writeToStdout } from "../../output/stdout";
import { addByteToDraft, addIntegerToDraft, addToDraft, currentDraft, startDraft } from "../../strings/draft";
import { checkConsoleHandle } from "./handle-and-size";

function writeCode(opening: Str, value: i32, closing: Str): void {
  startDraft();
  addToDraft(ascii("\u001b["));
  addToDraft(opening);
  addIntegerToDraft(value);
  addToDraft(closing);
  writeToStdout(currentDraft());
}

/** On a terminal, swaps a colour's red and blue bits, since ANSI has red where the PC has blue. */
function shownColor(color: i32): i32 {
  if (color > 15 || !stdoutIsTerminal()) return color;
  return (color & 10) | ((color & 1) << 2) | ((color >> 2) & 1);
}

export function consoleColor(foreground: i32, background: i32, _border: i32, handle: i32, given: i32): void {
  if (<u32>(foreground | background) > 255) return raise(ILLEGAL_FUNCTION_CALL);
  checkConsoleHandle(handle);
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
