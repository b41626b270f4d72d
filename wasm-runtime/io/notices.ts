// Notices for the user that do not stop the program. They go to stderr. A built page sends them to the browser's
// console instead, since its player can do nothing about them.
import { lengthOf, Str } from "../base/view";
import { writeAll } from "../base/wasi";
import { findDevice } from "../host/settings";
import { flushOutput, writeToStderr } from "../output/exit";
import { join } from "../strings/pieces";
import { find } from "../strings/search";
import { appendString } from "../strings/variables";

/** A string variable that holds every notice given so far. */
const said = memory.data(8, 8);

/** The descriptor of the NOTES device. Only a built page has one, so this also tells whether the program is in one. */
export function notesDevice(): i32 {
  return findDevice(ascii("NOTES"));
}

/** Tells a page of a file that was not found. The page drops repeats, since a program may look for very many files. */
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
