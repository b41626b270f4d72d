// Ending the program with `file:line: error 9: Subscript out of range`.

import { Str, view } from "../base/view";
import { exitProgram, flushOutput, writeToStderr } from "../output/exit";
import { errorMessage } from "./messages";

/** The statement that is running: a file's index in the high bits, and a line in the low. Compiled code sets it. */
export let currentSite: u32 = 0;
const SITE_LINE_BITS: u32 = 20;

/** An array of views, one for each file's name. */
let sourceFiles: usize = 0;
const digits = memory.data(12);

export function registerSourceFiles(names: usize): void {
  sourceFiles = names;
}

export function lineOfSite(site: u32): u32 {
  return site & ((1 << SITE_LINE_BITS) - 1);
}

export function fileIndexOfSite(site: u32): u32 {
  return site >> SITE_LINE_BITS;
}

export function fileOfSite(site: u32): Str {
  return load<Str>(sourceFiles + (fileIndexOfSite(site) << 3));
}

/** Allocates nothing, since the error may be "Out of memory". */
function writeNumber(value: u32): void {
  let start = digits + 12;
  do store<u8>(--start, 48 + (value % 10));
  while ((value /= 10));
  writeToStderr(view(start, <i32>(digits + 12 - start)));
}

export function abortWithDetail(code: i32, detail: Str): void {
  flushOutput();
  writeToStderr(fileOfSite(currentSite));
  writeToStderr(ascii(":"));
  writeNumber(lineOfSite(currentSite));
  writeToStderr(ascii(": error "));
  writeNumber(code);
  writeToStderr(ascii(": "));
  writeToStderr(errorMessage(code));
  if (detail) {
    writeToStderr(ascii(": "));
    writeToStderr(detail);
  }
  writeToStderr(ascii("\n"));
  exitProgram(1);
}

/** Ends the program with an error that ON ERROR cannot trap. */
// @inline
export function abortWithError(code: i32): void {
  abortWithDetail(code, 0);
  unreachable();
}
