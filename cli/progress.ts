// One line on a terminal that says what is being done. Where stderr is not a terminal there is none.

import { writeSync } from "node:fs";
import { isatty } from "node:tty";

const CLEAR_LINE = "\r\x1b[K";
let isShown = false;

/** An empty text removes the line. It is written at once, since the work that follows does not yield. */
export function showProgress(text: string): void {
  if (!isatty(2) || (!text && !isShown)) return;
  writeSync(2, CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  isShown = text !== "";
}
