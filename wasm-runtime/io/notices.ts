// What the runtime tells the user on stderr while the program carries on.
import { find } from "../strings/search";
import { appendString } from "../strings/variables";
import { lengthOf, Str } from "../strings/view";
import { flushOutput, writeToStderr } from "./process";

/** A string variable, with all that has been said. */
const said = memory.data(8, 8);

export function sayOnce(notice: Str): void {
  if (!lengthOf(notice) || find(load<Str>(said), notice)) return;
  appendString(said, notice);
  flushOutput();
  writeToStderr(notice);
}
