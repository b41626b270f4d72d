// INPUT and LINE INPUT from the console. As in QB64-PE there is no "Redo from start": a character that does not
// fit where it is typed is ignored.
import { AMPERSAND, BACKSPACE, BELL, CARRIAGE_RETURN, COMMA, LETTER_D, LETTER_E, QUOTE } from "../../base/characters";
import { TAB, toCapital } from "../../base/characters";
import { byteAt, EMPTY, lengthOf, SPACE, startOf, Str, view } from "../../base/view";
import { INPUT_PAST_END } from "../../errors/codes";
import { pendingError, raise } from "../../errors/trapping";
import { reserve } from "../../memory/heap";
import { seedFromPrompt } from "../../numbers/random";
import { valI64 } from "../../numbers/text/val";
import { stdoutIsTerminal, writeToStdout } from "../../output/stdout";
import { spaces } from "../../strings/building";
import { addByteToDraft, addToDraft, currentDraft, finishDraft, shortenDraft, startDraft } from "../../strings/draft";
import { after, indexOfByte, leadingInteger } from "../../strings/pieces";
import { assignString } from "../../strings/variables";
import { stopExpectingKeys } from "./keyboard";
import { END_OF_INPUT, takeCharacter } from "./stdin";
import { beginsFloat, beginsInteger } from "./typed-numbers";

/** A bit for each of the control characters that move the cursor: 11, 12 and 28 to 31. */
const IGNORED_CONTROLS: u32 = 0xf0001800;
const STRING_TARGET = 115;
const FLOAT_TARGET = 102;
const SIGNED_TARGET = 105;

enum Quoting {
  Undecided,
  Bare,
  Open,
  Closed,
}

/** A string variable with the text of the last INPUT's fields, and an array of where each one ends. */
const fieldTexts = memory.data(8, 8);
let fieldEnds: usize = 0;
let fieldCount = 0;
/** The part of INPUT's `targets` that starts at the variable now being typed. */
let targetsLeft: Str = 0;
let quoting: Quoting = 0;

function typeIntoDraft(key: i32): void {
  const length = lengthOf(currentDraft());
  if (key == BELL) writeToStdout(ascii("\u0007"));
  else if (key == BACKSPACE) shortenDraft(max(length - 1, 0));
  else if (key == TAB) addToDraft(spaces(8 - (length & 7)));
  else if (key >= SPACE || !((IGNORED_CONTROLS >> key) & 1)) addByteToDraft(key);
}

export function consoleLineInput(): Str {
  stopExpectingKeys();
  startDraft();
  let key = takeCharacter();
  if (key == END_OF_INPUT) raise(INPUT_PAST_END);
  for (; key != END_OF_INPUT && key != CARRIAGE_RETURN; key = takeCharacter()) typeIntoDraft(key);
  return finishDraft();
}

function startOfField(index: i32): i32 {
  return index ? load<i32>(fieldEnds + ((index - 1) << 2)) : 0;
}

function endField(): void {
  fieldEnds = reserve(fieldEnds, fieldCount << 2, (fieldCount + 1) << 2);
  store<i32>(fieldEnds + (fieldCount++ << 2), lengthOf(currentDraft()));
}

/** Adds the byte to the current field, unless the field would no longer suit its variable, which `target` describes. */
function addIfItFits(byte: i32, target: Str): bool {
  const kind = byteAt(target, 0);
  const size = leadingInteger(after(target, 1));
  addByteToDraft(byte);
  const text = after(currentDraft(), startOfField(fieldCount));
  let fits: bool;
  if (kind == STRING_TARGET) fits = !size || lengthOf(text) <= size;
  else if (kind == FLOAT_TARGET) fits = beginsFloat(text, size);
  else fits = beginsInteger(text, size, kind == SIGNED_TARGET);

  if (!fits) shortenDraft(lengthOf(currentDraft()) - 1);
  else if (kind == FLOAT_TARGET && toCapital(byte) == LETTER_D && byteAt(text, 0) != AMPERSAND) {
    store<u8>(startOf(text) + lengthOf(text) - 1, LETTER_E);
  }
  return fits;
}

/** Handles one typed character: a comma, a quote or part of a field. Returns false if it is ignored. */
function typeIntoField(byte: i32): bool {
  if (byte == COMMA && quoting != Quoting.Open) {
    const nextTarget = indexOfByte(targetsLeft, SPACE) + 1;
    if (nextTarget >= lengthOf(targetsLeft)) return false;
    targetsLeft = after(targetsLeft, nextTarget);
    endField();
    quoting = Quoting.Undecided;
  } else if (quoting == Quoting.Closed) {
    return false;
  } else if (byte == QUOTE && quoting != Quoting.Bare) {
    quoting = quoting == Quoting.Open ? Quoting.Closed : Quoting.Open;
  } else {
    if (!addIfItFits(byte, targetsLeft)) return false;
    if (quoting == Quoting.Undecided) quoting = Quoting.Bare;
  }
  return true;
}

/**
 * Splits a typed line into INPUT's fields. `targets` describes the variables, as in "i16 u8 f32 s s12". The accepted
 * characters are moved to the line's start, and their count is returned.
 */
export function splitFields(line: Str, targets: Str, redraws: bool): i32 {
  targetsLeft = targets;
  quoting = Quoting.Undecided;
  fieldCount = 0;
  startDraft();
  let taken = 0;
  for (let i = 0; i < lengthOf(line); i++) {
    const byte = byteAt(line, i);
    if (typeIntoField(byte)) store<u8>(startOf(line) + taken++, byte);
    // QB64-PE redraws the line after each character that it ignores, and its redrawing lands in stdout.
    else if (redraws) writeToStdout(view(startOf(line), taken));
  }
  endField();
  assignString(fieldTexts, currentDraft());
  return taken;
}

export function consoleInput(targets: Str): void {
  splitFields(consoleLineInput(), targets, !stdoutIsTerminal());
}

/** `INPUT ;` cannot keep a console from starting a new line. */
export function consoleStayAfterInput(): void {}

/** The text of a field of the last INPUT, valid until the next. It is empty if the field was left out. */
export function consoleField(index: i32): Str {
  if (index >= fieldCount) return EMPTY;
  return view(load<usize>(fieldTexts) + startOfField(index), startOfField(index + 1) - startOfField(index));
}

/** RANDOMIZE with no argument. */
export function promptForSeed(): void {
  writeToStdout(ascii("Random-number seed (-32768 to 32767)? "));
  consoleInput(ascii("i16"));
  if (!pendingError) seedFromPrompt(<i32>valI64(consoleField(0)));
}
