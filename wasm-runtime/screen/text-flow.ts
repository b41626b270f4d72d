// Text as it flows from an image's cursor: control characters, wrapping and scrolling.
import { BELL, CARRIAGE_RETURN, LINE_FEED, TAB } from "../base/characters";
import { byteAt, lengthOf, SPACE, startOf, Str, view } from "../base/view";
import { noteAnyChange } from "../graphics/dirty-tiles";
import { drawBuiltInText } from "../graphics/text/built-in-fonts";
import { drawLoadedCharacter, loadedCharacterSize, loadedPrintedWidth } from "../graphics/text/loaded-fonts";
import { columnsOf, isLoadedFont, widthOfFont } from "../images/font-metrics";
import { backgroundOf, BOTTOM_ROW, CURSOR_COLUMN, CURSOR_HELD, CURSOR_ROW, fontOf } from "../images/image";
import { foregroundOf, heightOf, isText, KEEP_BACKGROUND, pixelAddress, PRINT_MODE, TOP_ROW } from "../images/image";
import { widthOf } from "../images/image";
import { beep } from "../io/console/ansi-codes";
import { ZONE_WIDTH } from "../io/console/printing";
import { controlCharactersAreOff } from "../io/console/settings";
import { blank, blankRows, CLEAR_USUAL, clearImage, rowHeightOf, textCell } from "./clearing";

const HOME = 11;
const FORM_FEED = 12;
const RIGHT = 28;
const LEFT = 29;
const UP = 30;
const DOWN = 31;
/** A bit for each character that is obeyed and not shown. */
const CONTROLS: u32 = 0xf0003e80;
const TAB_WIDTH = 8;
/** With a proportional font, tabs and zones count this many pixels to a character. */
const NOMINAL_WIDTH = 8;

const oneSpace = memory.data(4);
/** How often any image has scrolled. */
export let scrollCount = 0;

export function cursorColumn(image: usize): i32 {
  return load<i32>(image, CURSOR_COLUMN);
}

export function cursorRow(image: usize): i32 {
  return load<i32>(image, CURSOR_ROW);
}

export function cursorIsHeld(image: usize): bool {
  return load<i32>(image, CURSOR_HELD) != 0;
}

// These two tell where the next character will go, which for a held cursor is the start of the next row.

export function nextColumn(image: usize): i32 {
  return cursorIsHeld(image) ? 1 : cursorColumn(image);
}

export function nextRow(image: usize): i32 {
  return cursorIsHeld(image) ? min(cursorRow(image) + 1, load<i32>(image, BOTTOM_ROW)) : cursorRow(image);
}

export function moveCursor(image: usize, row: i32, column: i32): void {
  store<i32>(image, row, CURSOR_ROW);
  store<i32>(image, column, CURSOR_COLUMN);
  store<i32>(image, 0, CURSOR_HELD);
}

function isProportional(image: usize): bool {
  return isLoadedFont(fontOf(image)) && !isText(image) && !widthOfFont(fontOf(image));
}

export function columnsTakenBy(image: usize, text: Str): i32 {
  return isProportional(image) ? loadedPrintedWidth(image, text) : lengthOf(text) >> ctz(characterSizeOf(image));
}

function characterSizeOf(image: usize): i32 {
  return isLoadedFont(fontOf(image)) ? loadedCharacterSize(fontOf(image)) : 1;
}

/** One space in the image's font. */
export function spaceFor(image: usize): Str {
  store<u32>(oneSpace, SPACE);
  return view(oneSpace, characterSizeOf(image));
}

function scroll(image: usize): void {
  const bottom = load<i32>(image, BOTTOM_ROW);
  const height = rowHeightOf(image);
  const top = (load<i32>(image, TOP_ROW) - 1) * height;
  const from = pixelAddress(image, 0, top + height);
  noteAnyChange(image);
  if (bottom * height <= heightOf(image))
    memory.copy(pixelAddress(image, 0, top), from, pixelAddress(image, 0, bottom * height) - from);
  blankRows(image, bottom, bottom, backgroundOf(image));
  scrollCount++;
}

export function startNewLine(image: usize): void {
  const bottom = load<i32>(image, BOTTOM_ROW);
  if (cursorRow(image) >= bottom) scroll(image);
  moveCursor(image, min(cursorRow(image) + 1, bottom), 1);
}

/** Draws at the cursor, without moving it. In a loaded font the text is one character. */
function drawCharacters(image: usize, text: Str): void {
  const column = cursorColumn(image) - 1;
  const y = (cursorRow(image) - 1) * rowHeightOf(image);
  if (isText(image)) {
    const cells = pixelAddress(image, column, y);
    const attribute = textCell(0, foregroundOf(image), backgroundOf(image));
    const count = isLoadedFont(fontOf(image)) ? 1 : lengthOf(text);
    for (let i = 0; i < count; i++) store<u16>(cells + (i << 1), attribute | byteAt(text, i));
    return;
  }
  const x = column * max(widthOfFont(fontOf(image)), 1);
  if (isLoadedFont(fontOf(image))) drawLoadedCharacter(image, x, y, text);
  else drawBuiltInText(image, x, y, text, false);
}

/**
 * Prints, all at once, the characters from `start` on that need no wrapping and are not control characters. Returns how
 * many that is, which is always 0 in a loaded font.
 */
function putPlainRun(image: usize, start: usize, available: i32): i32 {
  if (isLoadedFont(fontOf(image))) return 0;
  const most = min(available, columnsOf(image) - cursorColumn(image));
  let count = 0;
  while (count < most && <i32>load<u8>(start + count) >= SPACE) count++;
  if (count) drawCharacters(image, view(start, count));
  store<i32>(image, cursorColumn(image) + count, CURSOR_COLUMN);
  return count;
}

/**
 * Prints one character. After the last column the cursor is held there, if `holds`, so that a full row does not scroll
 * the screen.
 */
function putCharacter(image: usize, character: Str, holds: bool): void {
  const columns = max(columnsOf(image), 1);
  const width = columnsTakenBy(image, character);
  if (isProportional(image) && cursorColumn(image) - 1 + width > columns) startNewLine(image);
  drawCharacters(image, character);
  const next = cursorColumn(image) + width;
  store<i32>(image, min(next, columns), CURSOR_COLUMN);
  if (next <= columns) return;
  if (holds) store<i32>(image, 1, CURSOR_HELD);
  else startNewLine(image);
}

/** Moves to the next tab stop or print zone, in a proportional font. */
function skipToStop(image: usize, spacing: i32): void {
  const x = cursorColumn(image) - 1;
  const stop = (x / spacing + 1) * spacing;
  const bottom = cursorRow(image) * rowHeightOf(image);
  if (load<i32>(image, PRINT_MODE) != KEEP_BACKGROUND)
    blank(image, x, bottom - rowHeightOf(image), stop, bottom, backgroundOf(image));
  if (stop >= widthOf(image)) startNewLine(image);
  else store<i32>(image, stop, CURSOR_COLUMN);
}

function putTab(image: usize, holds: bool): void {
  if (isProportional(image)) return skipToStop(image, TAB_WIDTH * NOMINAL_WIDTH);
  while (cursorColumn(image) % TAB_WIDTH && columnsOf(image) >= TAB_WIDTH) putCharacter(image, spaceFor(image), false);
  putCharacter(image, spaceFor(image), holds);
}

/** Obeys one of the four arrow characters, which stay within the rows of VIEW PRINT. */
function moveByArrow(image: usize, arrow: i32): void {
  const row = cursorRow(image);
  const column = cursorColumn(image);
  const canRise = row > load<i32>(image, TOP_ROW) && row <= load<i32>(image, BOTTOM_ROW);
  const canFall = row < load<i32>(image, BOTTOM_ROW);
  if (arrow == RIGHT && column < columnsOf(image)) moveCursor(image, row, column + 1);
  else if (arrow == RIGHT && canFall) moveCursor(image, row + 1, 1);
  else if (arrow == LEFT && column > 1) moveCursor(image, row, column - 1);
  else if (arrow == LEFT && canRise) moveCursor(image, row - 1, max(columnsOf(image), 1));
  else if (arrow == UP && canRise) moveCursor(image, row - 1, column);
  else if (arrow == DOWN && canFall) moveCursor(image, row + 1, column);
}

function obey(image: usize, control: i32, isLast: bool): void {
  if (control == LINE_FEED || control == CARRIAGE_RETURN) startNewLine(image);
  else if (control == TAB) putTab(image, isLast);
  else if (control == BELL) beep();
  else if (control == HOME) moveCursor(image, load<i32>(image, TOP_ROW), 1);
  else if (control == FORM_FEED) clearImage(image, CLEAR_USUAL, backgroundOf(image));
  else moveByArrow(image, control);
}

export function putText(image: usize, text: Str): void {
  if (cursorIsHeld(image) && lengthOf(text)) startNewLine(image);
  const size = characterSizeOf(image);
  const controls: u32 = controlCharactersAreOff() ? 0 : CONTROLS;
  for (let i = 0; i + size <= lengthOf(text); i += size) {
    i += putPlainRun(image, startOf(text) + i, lengthOf(text) - i);
    if (i == lengthOf(text)) return;
    const address = startOf(text) + i;
    const code: u32 = size == 1 ? load<u8>(address) : load<u32>(address);
    const isLast = i + size == lengthOf(text);
    if (code < 32 && (controls >> code) & 1) obey(image, code, isLast);
    else putCharacter(image, view(address, size), isLast);
  }
}

/** PRINT starts an item on the next row if it would not fit on this one. */
export function makeRoom(image: usize, columns: i32): void {
  const column = cursorColumn(image);
  if (!cursorIsHeld(image) && column > 1 && column - 1 + columns > columnsOf(image)) startNewLine(image);
}

/** Moves to the next print zone, for a comma in PRINT. A zone that the row cannot hold whole is skipped. */
export function putZone(image: usize): void {
  if (cursorIsHeld(image)) return startNewLine(image);
  if (isProportional(image)) return skipToStop(image, ZONE_WIDTH * NOMINAL_WIDTH);
  const columns = columnsOf(image);
  let column: i32;
  do {
    putCharacter(image, spaceFor(image), true);
    column = cursorColumn(image);
  } while (column < columns && ((column - 1) % ZONE_WIDTH || column + ZONE_WIDTH - 1 > columns));
}
