// Shows a text page in a terminal, by sending ANSI codes for the cells that have changed.
import { ZERO } from "../base/characters";
import { pictureOfByte, storeAsUtf8 } from "../base/code-page";
import { lengthOf, SPACE, startOf, Str, view } from "../base/view";
import { STDOUT, writeAll } from "../base/wasi";
import { hostNumber } from "../host/settings";
import { paletteEntry } from "../images/default-palettes";
import { CURSOR_SHOWN, heightOf, pixelAddress, widthOf } from "../images/image";
import { BLANK_CELL } from "../images/lifetime";
import { reserve } from "../memory/heap";
import { blueChannel, greenChannel, redChannel } from "../numbers/colors";
import { noteTerminalChange } from "../output/exit";
import { flushStdout } from "../output/stdout";
import { backgroundOfAttribute, blinking } from "./frame";
import { cursorColumn, cursorRow } from "./text-flow";

const CAPACITY = 16384;
/** More bytes than the codes for any one cell take. */
const MARGIN = 128;
const BLINKS: u32 = 1 << 24;
const UNKNOWN = -1;
const UNLIMITED = 32767;

const output = memory.data(CAPACITY);
let used = 0;
/** The terminal's nearest colour to each of the page's 16. */
const colors = memory.data(16);
/** What the terminal has in each cell: | character | foreground | background | blinks |. */
let shadow: usize = 0;
let columns = 0;
let rows = 0;
let terminalColumns = 0;
let terminalRows = 0;
/** The page's first row that is shown, from 0. It moves only in a terminal that is too short. */
let firstRow = 0;
let currentStyle = 0;
/** The cell that the terminal's cursor was left in, or UNKNOWN when it is hidden. */
let shownCursor = -1;

function send(): void {
  writeAll(STDOUT, view(output, used));
  used = 0;
}

function add(text: Str): void {
  memory.copy(output + used, startOf(text), lengthOf(text));
  used += lengthOf(text);
}

function addNumber(value: i32): void {
  if (value > 9) addNumber(value / 10);
  store<u8>(output + used++, ZERO + (value % 10));
}

/** Moves the terminal's cursor. The row and the column count from 0. */
function moveTo(row: i32, column: i32): void {
  add(ascii("\u001b["));
  addNumber(row + 1);
  add(ascii(";"));
  addNumber(column + 1);
  add(ascii("H"));
}

/** The levels of the terminal's cube of colours are 0, 95, 135, 175, 215 and 255. */
function cubeStep(level: i32): i32 {
  return level < 48 ? 0 : level < 115 ? 1 : (level - 35) / 40;
}

function matchColors(page: usize): void {
  for (let index = 0; index < 16; index++) {
    const color = paletteEntry(page, index);
    const steps = 36 * cubeStep(redChannel(color)) + 6 * cubeStep(greenChannel(color)) + cubeStep(blueChannel(color));
    store<u8>(colors + index, 16 + steps);
  }
}

function lookOf(cell: usize): u32 {
  const attribute = <i32>load<u8>(cell, 1);
  const foreground = <u32>load<u8>(colors + (attribute & 15));
  const background = <u32>load<u8>(colors + backgroundOfAttribute(attribute));
  return (<u32>load<u8>(cell)) | (foreground << 8) | (background << 16) | (blinking && attribute & 128 ? BLINKS : 0);
}

function addCell(look: u32): void {
  if (<i32>(look >> 8) != currentStyle) {
    currentStyle = look >> 8;
    add(look & BLINKS ? ascii("\u001b[5;38;5;") : ascii("\u001b[25;38;5;"));
    addNumber((look >> 8) & 255);
    add(ascii(";48;5;"));
    addNumber((look >> 16) & 255);
    add(ascii("m"));
  }
  const character = <i32>(look & 255);
  used = <i32>(storeAsUtf8(output + used, character ? pictureOfByte(character) : SPACE) - output);
  if (used > CAPACITY - MARGIN) send();
}

function sizeSetting(name: Str): i32 {
  const size = hostNumber(name);
  return size > 0 ? size : UNLIMITED;
}

function startPicture(page: usize): void {
  if (!terminalRows) {
    terminalColumns = sizeSetting(ascii("COLUMNS"));
    terminalRows = sizeSetting(ascii("ROWS"));
    noteTerminalChange();
  }
  columns = min(widthOf(page), terminalColumns);
  rows = min(heightOf(page), terminalRows);
  firstRow = 0;
  shadow = reserve(shadow, 0, (columns * rows) << 2);
  memory.fill(shadow, 255, (columns * rows) << 2);
  add(ascii("\u001b[0m\u001b[2J"));
}

/** A hidden cursor waits below the picture, where a message or the shell's prompt then comes. */
function placeCursor(cursor: i32): void {
  add(ascii("\u001b[0m"));
  if (cursor == UNKNOWN) return moveTo(rows, 0);
  moveTo(cursor / columns, cursor % columns);
  add(ascii("\u001b[?25h"));
}

function isUnused(page: usize): bool {
  for (let i = 0; i < widthOf(page) * heightOf(page); i++)
    if (<i32>load<u16>(pixelAddress(page, i, 0)) != BLANK_CELL) return false;
  return !load<i32>(page, CURSOR_SHOWN);
}

/** Brings the terminal up to date with a page. It is left alone until there is something to show. */
export function paintTerminal(page: usize): void {
  if (!rows && isUnused(page)) return;
  flushStdout();
  if (columns != min(widthOf(page), terminalColumns) || rows != min(heightOf(page), terminalRows) || !rows)
    startPicture(page);
  const row = cursorRow(page) - 1;
  firstRow = min(max(min(firstRow, row), row - rows + 1), heightOf(page) - rows);
  if (!load<i32>(page, CURSOR_SHOWN)) firstRow = 0;
  matchColors(page);
  currentStyle = UNKNOWN;
  let next = UNKNOWN;
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const index = y * columns + x;
      const look = lookOf(pixelAddress(page, x, firstRow + y));
      if (look == load<u32>(shadow + (index << 2))) continue;
      store<u32>(shadow + (index << 2), look);
      if (next == UNKNOWN) add(ascii("\u001b[?25l"));
      if (index != next || !x) moveTo(y, x);
      addCell(look);
      next = index + 1;
    }
  }
  const cursor = load<i32>(page, CURSOR_SHOWN)
    ? (row - firstRow) * columns + min(cursorColumn(page), columns) - 1
    : UNKNOWN;
  if (next == UNKNOWN && cursor == shownCursor) return;
  if (next == UNKNOWN) add(ascii("\u001b[?25l"));
  shownCursor = cursor;
  placeCursor(cursor);
  send();
}

/** Leaves the picture as it is, and goes on below it. */
export function leaveTerminal(): void {
  if (!rows) return;
  moveTo(rows - 1, 0);
  add(ascii("\u001b[?25h\r\n"));
  send();
  rows = 0;
}
