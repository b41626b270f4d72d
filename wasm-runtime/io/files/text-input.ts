// INPUT #, LINE INPUT # and INPUT$ from a file. In an INPUT file, a Ctrl-Z ends the text.
import { AMPERSAND, baseOfLetter, CARRIAGE_RETURN, COMMA, CONTROL_Z, digitValue, isBlank } from "../../base/characters";
import { LETTER_D, LETTER_E, LETTER_F, LINE_FEED, MINUS, PLUS, POINT, QUOTE, toCapital } from "../../base/characters";
import { byteAt, EMPTY, lengthOf, SPACE, startOf, Str } from "../../base/view";
import { BAD_FILE_NUMBER, INPUT_PAST_END, PATH_ACCESS_ERROR } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { BINARY, CAN_READ, ENDS_LINES_WITH_CR, File, hasFlag, INPUT, MODE, PASSED_END } from "../../output/open-file";
import { setFlag } from "../../output/open-file";
import { addByteToDraft, addToDraft, currentDraft, finishDraft, startDraft } from "../../strings/draft";
import { before, lastByteOf, pin } from "../../strings/pieces";
import { advance, positionOf, readTemporary, sizeOfFile, upcoming } from "./buffer";
import { noticeEncoding } from "./encodings";
import { useFile, useFileFor } from "./file-numbers";

export const END_OF_TEXT = -1;

export function peekText(file: File): i32 {
  const bytes = upcoming(file);
  return lengthOf(bytes) && byteAt(bytes, 0) != CONTROL_Z ? byteAt(bytes, 0) : END_OF_TEXT;
}

/** Packs four bytes to stop at, for `indexOfAny`. They need not differ. */
function anyOf(first: i32, second: i32, third: i32, fourth: i32): u32 {
  return first | (second << 8) | (third << 16) | (fourth << 24);
}

function indexOfAny(text: Str, stops: u32): i32 {
  for (let i = 0; i < lengthOf(text); i += 16) {
    const bytes = v128.load(startOf(text) + i);
    const firstPair = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>stops)), i8x16.eq(bytes, i8x16.splat(<i8>(stops >> 8))));
    const secondPair = v128.or(
      i8x16.eq(bytes, i8x16.splat(<i8>(stops >> 16))),
      i8x16.eq(bytes, i8x16.splat(<i8>(stops >> 24))),
    );
    const found = i8x16.bitmask(v128.or(firstPair, secondPair));
    if (found) return min(i + ctz(found), lengthOf(text));
  }
  return lengthOf(text);
}

/** Reads up to one of the stops, or to the end of the file. */
function readUntil(file: File, stops: u32): Str {
  startDraft();
  for (let bytes = upcoming(file); lengthOf(bytes); bytes = upcoming(file)) {
    const part = before(bytes, indexOfAny(bytes, stops));
    advance(file, lengthOf(part));
    if (part != bytes && !lengthOf(currentDraft())) return pin(part);
    addToDraft(part);
    if (part != bytes) break;
  }
  return finishDraft();
}

function readItem(file: File): Str {
  return readUntil(file, anyOf(COMMA, CARRIAGE_RETURN, LINE_FEED, CONTROL_Z));
}

function skipIf(file: File, byte: i32): bool {
  const found = peekText(file) == byte;
  if (found) advance(file, 1);
  return found;
}

/** Skips a comma or a line end, which is CR, LF, or the two in either order. */
function skipSeparator(file: File): void {
  if (skipIf(file, CARRIAGE_RETURN)) skipIf(file, LINE_FEED);
  else if (skipIf(file, LINE_FEED)) skipIf(file, CARRIAGE_RETURN);
  else skipIf(file, COMMA);
}

function expectText(file: File): bool {
  if (peekText(file) != END_OF_TEXT) return true;
  raise(INPUT_PAST_END);
  return false;
}

/** Returns the file, at its next item's first character; or 0 after raising an error. */
function beginItem(number: i32): File {
  const file = useFileFor(number, INPUT, INPUT, CAN_READ);
  if (!file) return 0;
  noticeEncoding(file);
  while (isBlank(peekText(file))) advance(file, 1);
  return expectText(file) ? file : 0;
}

/** Raises the errors that stop INPUT # before it changes a string. */
export function checkItemInput(number: i32): void {
  useFileFor(number, INPUT, INPUT, CAN_READ);
}

export function fileInputString(number: i32): Str {
  const file = beginItem(number);
  if (!file) return EMPTY;
  let text: Str;
  if (skipIf(file, QUOTE)) {
    text = readUntil(file, anyOf(QUOTE, QUOTE, QUOTE, CONTROL_Z));
    readItem(file);
  } else {
    text = readItem(file);
    while (isBlank(lastByteOf(text))) text = before(text, lengthOf(text) - 1);
  }
  skipSeparator(file);
  return text;
}

function copyIf(file: File, byte: i32): bool {
  const found = skipIf(file, byte);
  if (found) addByteToDraft(byte);
  return found;
}

function copyDigits(file: File, base: u32): void {
  for (let byte = peekText(file); digitValue(byte) < base; byte = peekText(file)) {
    addByteToDraft(byte);
    advance(file, 1);
  }
}

function copySignAndDigits(file: File): void {
  if (!copyIf(file, MINUS)) skipIf(file, PLUS);
  copyDigits(file, 10);
}

function copyNumber(file: File): void {
  if (copyIf(file, AMPERSAND)) {
    const base = baseOfLetter(peekText(file));
    if (base) copyIf(file, peekText(file));
    return copyDigits(file, base);
  }
  copySignAndDigits(file);
  if (copyIf(file, POINT)) copyDigits(file, 10);
  const letter = toCapital(peekText(file));
  if (letter < LETTER_D || letter > LETTER_F) return;
  advance(file, 1);
  addByteToDraft(LETTER_E);
  copySignAndDigits(file);
}

function endsNumber(byte: i32): bool {
  return isBlank(byte) || byte == COMMA || byte == CARRIAGE_RETURN || byte == LINE_FEED || byte == END_OF_TEXT;
}

/** The number that starts the next item, in a form that VAL reads whole. The rest of the item is dropped. */
export function fileInputNumber(number: i32): Str {
  const file = beginItem(number);
  if (!file) return EMPTY;
  startDraft();
  copyNumber(file);
  while (!endsNumber(peekText(file))) advance(file, 1);
  while (isBlank(peekText(file))) advance(file, 1);
  skipSeparator(file);
  return finishDraft();
}

/** Whether at most one empty line is left, which QB64-PE does not count in a BINARY file. */
function isAtLastLineEnd(file: File, lineEnd: i32): bool {
  const rest = upcoming(file);
  if (lengthOf(rest) > 2 || positionOf(file) + lengthOf(rest) < sizeOfFile(file)) return false;
  return !lengthOf(rest) || ((lastByteOf(rest) == lineEnd || lastByteOf(rest) == CONTROL_Z) && byteAt(rest, 0) < SPACE);
}

/** LINE INPUT # in a BINARY file. Only LF ends a line, or only CR in a file that has no LF. The last line sets EOF. */
function readBinaryLine(file: File): Str {
  const lineEnd = hasFlag(file, ENDS_LINES_WITH_CR) ? CARRIAGE_RETURN : LINE_FEED;
  let line = readUntil(file, anyOf(lineEnd, lineEnd, lineEnd, lineEnd));
  if (!skipIf(file, lineEnd) && lastByteOf(line) == CONTROL_Z) line = before(line, lengthOf(line) - 1);
  setFlag(file, PASSED_END, isAtLastLineEnd(file, lineEnd));
  if (hasFlag(file, PASSED_END)) advance(file, lengthOf(upcoming(file)));
  return lastByteOf(line) == CARRIAGE_RETURN ? before(line, lengthOf(line) - 1) : line;
}

/** Raises the errors that stop LINE INPUT # before it changes its variable. */
export function checkLineInput(number: i32): void {
  const file = useFile(number);
  if (!file) return;
  // Unlike other statements, LINE INPUT # checks for read access before it checks the mode.
  if (!hasFlag(file, CAN_READ)) return raise(PATH_ACCESS_ERROR);
  if (!useFileFor(number, BINARY, INPUT, CAN_READ)) return;
  noticeEncoding(file);
  if (load<i32>(file, MODE) == BINARY && !lengthOf(upcoming(file))) raise(INPUT_PAST_END);
}

/** LINE INPUT #. Compiled code calls `checkLineInput` first. */
export function fileLineInput(number: i32): Str {
  const file = useFile(number);
  if (!file) return EMPTY;
  if (load<i32>(file, MODE) == BINARY) return readBinaryLine(file);
  if (!expectText(file)) return EMPTY;
  const line = readUntil(file, anyOf(CARRIAGE_RETURN, LINE_FEED, LINE_FEED, CONTROL_Z));
  skipSeparator(file);
  return line;
}

/** INPUT$. A BINARY file gives what it has left; an INPUT file must have it all. */
export function fileInputBytes(count: i32, number: i32): Str {
  const file = useFile(number);
  if (!file) return EMPTY;
  const mode = load<i32>(file, MODE);
  if (mode != BINARY && mode != INPUT) raise(INPUT_PAST_END);
  else if (!hasFlag(file, CAN_READ)) raise(PATH_ACCESS_ERROR);
  else if (count < 0) raise(BAD_FILE_NUMBER);
  else if (count) return readCounted(file, count);
  return EMPTY;
}

function readCounted(file: File, count: i32): Str {
  const bytes = readTemporary(file, count);
  if (load<i32>(file, MODE) == BINARY) {
    setFlag(file, PASSED_END, lengthOf(bytes) < count);
    return bytes;
  }
  const length = indexOfAny(bytes, anyOf(CONTROL_Z, CONTROL_Z, CONTROL_Z, CONTROL_Z));
  advance(file, length - lengthOf(bytes));
  if (length < count) raise(INPUT_PAST_END);
  return before(bytes, length);
}
