// _TITLE, _CONTROLCHR and _DISPLAY: settings for a screen, which a program without one can make and read back too.
import { Str } from "../../base/view";
import { WORD_OFF } from "../../language/words";
import { flushOutput } from "../../output/exit";
import { pin } from "../../strings/pieces";
import { assignString } from "../../strings/variables";
import { setConsoleTitle } from "./ansi-codes";

/** A string variable. */
const title = memory.data(8, 8);
let controlCharactersOff = false;
let automaticDisplay = true;

export function setTitle(text: Str): void {
  setConsoleTitle(text);
  assignString(title, text);
}

export function currentTitle(): Str {
  return pin(load<Str>(title));
}

/** _CONTROLCHR. It affects only screens: the console is sent control characters either way. */
export function setControlCharacters(onOrOff: i32): void {
  controlCharactersOff = onOrOff == WORD_OFF;
}

export function controlCharactersAreOff(): i32 {
  return -(<i32>controlCharactersOff);
}

export function display(): void {
  automaticDisplay = false;
  flushOutput();
}

export function displayAutomatically(): void {
  automaticDisplay = true;
}

export function displayIsAutomatic(): i32 {
  return -(<i32>automaticDisplay);
}
