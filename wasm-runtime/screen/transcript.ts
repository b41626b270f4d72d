// Where nothing shows the screen, what a program prints on it goes to stdout too, in order and with no codes.
import { CARRIAGE_RETURN, LINE_FEED } from "../base/characters";
import { byteAt, lengthOf, startOf, Str, view } from "../base/view";
import { endStdoutLine, writeToStdout } from "../output/stdout";

let lineIsOpen = false;

export function endTranscriptLine(): void {
  endStdoutLine();
  lineIsOpen = false;
}

/** Ends the open line, if there is one, when the cursor jumps to another row. */
export function breakTranscriptLine(): void {
  if (lineIsOpen) endTranscriptLine();
}

/** Writes a space in the open line, if there is one, when the cursor jumps along its row. */
export function spaceTranscript(): void {
  if (lineIsOpen) writeToStdout(ascii(" "));
}

export function addToTranscript(text: Str): void {
  let start = 0;
  for (let i = 0; i < lengthOf(text); i++) {
    if (byteAt(text, i) != CARRIAGE_RETURN && byteAt(text, i) != LINE_FEED) continue;
    writeToStdout(view(startOf(text) + start, i - start));
    endTranscriptLine();
    start = i + 1;
  }
  if (start == lengthOf(text)) return;
  writeToStdout(view(startOf(text) + start, lengthOf(text) - start));
  lineIsOpen = true;
}
