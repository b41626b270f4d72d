// Keywords that QB64-PE accepts on Linux, where they do nothing. The first use of each statement says so on stderr.
import { Str } from "../base/view";
import { sayOnce } from "../io/notices";
import { join } from "../strings/pieces";

export function noteNoEffect(keyword: Str): void {
  sayOnce(join(join(ascii("note: "), keyword), ascii(" does nothing, as in QB64-PE on Linux\n")));
}

/** _CINP and _CONSOLEINPUT. */
export function noConsoleEvent(_toggle: i32): i32 {
  return 0;
}
