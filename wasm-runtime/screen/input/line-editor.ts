// INPUT and LINE INPUT on a screen. The line is edited in place; as on the console, a character that does not suit
// its variable is ignored.
import { BACKSPACE, CARRIAGE_RETURN, ESCAPE, TAB } from "../../base/characters";
import { EMPTY, lengthOf, SPACE, startOf, Str } from "../../base/view";
import { pendingError } from "../../errors/trapping";
import { noteAnyChange } from "../../graphics/dirty-tiles";
import { hasWindow } from "../../host/window";
import { CURSOR_SHOWN, pixelBytesOf, pixelsOf } from "../../images/image";
import { destination } from "../../images/pages";
import { consoleField, consoleInput, consoleLineInput, splitFields } from "../../io/console/input";
import { displayIsAutomatic } from "../../io/console/settings";
import { stdinIsTerminal } from "../../io/console/stdin";
import { releaseScratch, scratchTop } from "../../memory/scratch";
import { seedFromPrompt } from "../../numbers/random";
import { valI64 } from "../../numbers/text/val";
import { character, spaces } from "../../strings/building";
import { after, before, join, pin } from "../../strings/pieces";
import { assignString } from "../../strings/variables";
import { printsToConsole, screenWrite } from "../printing";
import { isPainted, isTranscribed, screenDisplay } from "../showing";
import { cursorColumn, cursorIsHeld, cursorRow, moveCursor, putText, scrollCount, startNewLine } from "../text-flow";
import { addToTranscript, endTranscriptLine } from "../transcript";
import { awaitTypedKey } from "./keyboard";

const HOME = 71 << 8;
const LEFT = 75 << 8;
const RIGHT = 77 << 8;
const END = 79 << 8;
const DELETE = 83 << 8;

/** The line being edited, as a string variable. */
const line = memory.data(8, 8);
let position = 0;
let staysOnRow = false;

/** `INPUT ;` leaves the cursor after what was typed. */
export function screenStayAfterInput(): void {
  staysOnRow = !printsToConsole();
}

function typed(): Str {
  return load<Str>(line);
}

function replace(from: i32, to: i32, text: Str, targets: Str): void {
  const edited = join(join(before(typed(), from), text), after(typed(), to));
  if (lengthOf(text) && targets && splitFields(pin(edited), targets, false) < lengthOf(edited)) return;
  assignString(line, edited);
  position = from + lengthOf(text);
}

function applyKey(key: i32, targets: Str): void {
  const length = lengthOf(typed());
  if (key == LEFT) position = max(position - 1, 0);
  else if (key == RIGHT) position = min(position + 1, length);
  else if (key == HOME) position = 0;
  else if (key == END) position = length;
  else if (key == BACKSPACE) replace(max(position - 1, 0), position, EMPTY, targets);
  else if (key == DELETE) replace(position, min(position + 1, length), EMPTY, targets);
  else if (key == ESCAPE) replace(0, length, EMPTY, targets);
  else if (key == TAB) replace(position, position, spaces(8 - (position & 7)), targets);
  else if (key >= SPACE && key < 256) replace(position, position, character(key), targets);
}

/** Draws the line from the cursor, and leaves the cursor at the place being edited. */
function drawLine(image: usize): void {
  putText(image, before(typed(), position));
  if (cursorIsHeld(image)) startNewLine(image);
  const row = cursorRow(image) + scrollCount;
  const column = cursorColumn(image);
  putText(image, after(typed(), position));
  moveCursor(image, max(row - scrollCount, 1), column);
}

/** Each key redraws the line over a copy of the page, which also undoes any scrolling. */
function editLine(image: usize, targets: Str): void {
  if (cursorIsHeld(image)) startNewLine(image);
  const page = pin(pixelBytesOf(image));
  const row = cursorRow(image);
  const column = cursorColumn(image);
  const wasShown = load<i32>(image, CURSOR_SHOWN);
  const mark = scratchTop;
  store<i32>(image, 1, CURSOR_SHOWN);
  assignString(line, EMPTY);
  position = 0;
  let key: i32;
  do {
    drawLine(image);
    if (!displayIsAutomatic()) screenDisplay();
    key = awaitTypedKey();
    applyKey(key, targets);
    releaseScratch(mark);
    noteAnyChange(image);
    memory.copy(pixelsOf(image), startOf(page), lengthOf(page));
    moveCursor(image, row, column);
  } while (key && key != CARRIAGE_RETURN);
  store<i32>(image, wasShown, CURSOR_SHOWN);
}

/** `targets` is empty for LINE INPUT. A pipe, or a terminal that is not painted, gives whole lines. */
function readLine(targets: Str): Str {
  const image = destination;
  const edits = hasWindow() || (isPainted() && stdinIsTerminal());
  if (edits) editLine(image, targets);
  let text = edits ? pin(typed()) : consoleLineInput();
  if (targets) text = before(text, splitFields(text, targets, false));
  putText(image, text);
  if (!staysOnRow) startNewLine(image);
  staysOnRow = false;
  if (edits && isTranscribed(image)) {
    addToTranscript(text);
    endTranscriptLine();
  }
  return text;
}

export function screenLineInput(): Str {
  return printsToConsole() ? consoleLineInput() : readLine(EMPTY);
}

export function screenInput(targets: Str): void {
  if (printsToConsole()) consoleInput(targets);
  else readLine(targets);
}

export function screenPromptForSeed(): void {
  screenWrite(ascii("Random-number seed (-32768 to 32767)? "));
  screenInput(ascii("i16"));
  if (!pendingError) seedFromPrompt(<i32>valI64(consoleField(0)));
}
