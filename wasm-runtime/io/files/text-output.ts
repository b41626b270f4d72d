// PRINT # and WRITE #. Lines end with CR LF on every system.
import { CARRIAGE_RETURN, LINE_FEED } from "../../base/characters";
import { EMPTY, lengthOf, startOf, Str } from "../../base/view";
import { CAN_WRITE, COLUMN, File, hasFlag, IS_CONSOLE, OUTPUT } from "../../output/open-file";
import { spaces } from "../../strings/building";
import { before, join } from "../../strings/pieces";
import { checkSpacing, consoleNewline, consolePrint, consoleTab, ZONE_WIDTH } from "../console/printing";
import { writeBytes } from "./buffer";
import { findFile, useFileFor } from "./file-numbers";

function useOutputFile(number: i32): File {
  return useFileFor(number, OUTPUT, OUTPUT, CAN_WRITE);
}

/** The column after printing the text. A carriage return starts the count again, and a line feed is not counted. */
function columnAfter(column: i32, text: Str): i32 {
  let counted = 0;
  for (let end = lengthOf(text); end > 0; end -= 16) {
    // In each mask, bit 15 is for the byte before `end`. Bytes from before the text's start are masked off.
    const bytes = v128.load(startOf(text) + end - 16);
    let inText = end >= 16 ? 0xffff : (0xffff << (16 - end)) & 0xffff;
    const returns = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(<i8>CARRIAGE_RETURN))) & inText;
    if (returns) inText &= -1 << (32 - clz(returns));
    counted += popcnt(inText & ~i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(<i8>LINE_FEED))));
    if (returns) return counted;
  }
  return column + counted;
}

function printTo(file: File, text: Str): void {
  if (hasFlag(file, IS_CONSOLE)) return consolePrint(text);
  writeBytes(file, text);
  store<i32>(file, columnAfter(load<i32>(file, COLUMN), text), COLUMN);
}

/** QB64-PE leaves out the spaces of numbers and zones when the file is the console. */
function pad(file: File, count: i32): void {
  if (!hasFlag(file, IS_CONSOLE)) printTo(file, before(ascii("              "), count));
}

export function filePrint(number: i32, text: Str): void {
  const file = useOutputFile(number);
  if (file) printTo(file, text);
}

export function filePrintNumber(number: i32, text: Str): void {
  const file = useOutputFile(number);
  if (!file) return;
  printTo(file, text);
  pad(file, 1);
}

export function fileZone(number: i32): void {
  const file = useOutputFile(number);
  if (file) pad(file, ZONE_WIDTH - (load<u32>(file, COLUMN) % ZONE_WIDTH));
}

export function fileNewline(number: i32): void {
  const file = useOutputFile(number);
  if (!file) return;
  if (hasFlag(file, IS_CONSOLE)) return consoleNewline();
  writeBytes(file, ascii("\r\n"));
  store<i32>(file, 0, COLUMN);
}

export function fileTab(number: i32, column: i32): Str {
  const file = findFile(number);
  if (file && hasFlag(file, IS_CONSOLE)) return consoleTab(column);
  if (!checkSpacing(column)) return EMPTY;
  const target = max(column, 1) - 1;
  const current = file ? load<i32>(file, COLUMN) : 0;
  return current > target ? join(ascii("\r\n"), spaces(target)) : spaces(target - current);
}

export function fileSpaces(_number: i32, count: i32): Str {
  return checkSpacing(count) ? spaces(count) : EMPTY;
}
