// What the runtime tells the user while the program carries on. That goes to stderr, but a built page has a device
// that takes it to the browser's console, since its player can do nothing about it.
import { lengthOf, Str } from "../base/view";
import { writeAll } from "../base/wasi";
import { findDevice } from "../host/settings";
import { flushOutput, writeToStderr } from "../output/exit";
import { join } from "../strings/pieces";
import { find } from "../strings/search";
import { appendString } from "../strings/variables";

/** A string variable, with all that has been said. */
const said = memory.data(8, 8);

/** 0 unless the program is in a built page. */
export function notesDevice(): i32 {
  return findDevice(ascii("NOTES"));
}

/** The page drops repeats, since a program may look for very many files. */
export function noteMissingFile(path: Str): void {
  const device = notesDevice();
  if (device) writeAll(device, join(ascii("missing:"), path));
}

export function sayOnce(notice: Str): void {
  if (!lengthOf(notice) || find(load<Str>(said), notice)) return;
  appendString(said, notice);
  flushOutput();
  if (notesDevice()) writeAll(notesDevice(), notice);
  else writeToStderr(notice);
}
