// Raising errors, and what a handler can ask about them. With no handler armed, `raise` ends the program. Otherwise it
// notes the error and returns, the statement finishes with its effects skipped, and compiled code then calls the
// handler. An "entry" is the number of a label at which the main module can be entered.

import { Str } from "../base/view";
import {
  ASSERT_FAILED,
  ILLEGAL_FUNCTION_CALL,
  REGION_OUT_OF_RANGE,
  ASSERT_FAILED_WITH_MESSAGE,
  RESUME_WITHOUT_ERROR,
  SUBSCRIPT_OUT_OF_RANGE,
} from "./codes";
import { errorMessage } from "./messages";
import { abortWithDetail, currentSite, fileIndexOfSite, fileOfSite, lineOfSite } from "./report";

/**
 * The error that awaits its handler, or 0. While `RESUME label` unwinds procedures, it is the label's entry negated.
 */
export let pendingError: i32 = 0;
/** The last line number passed; kept only by programs that use ERL. */
let lastLineNumber: f64 = 0;

/** The main module's entry for the armed handler, or 0. */
let handlerEntry: i32 = 0;
/** Whether `raise` can return. It is set once the program has used ON ERROR or RESUME. */
let mayReturn = false;
export let handling = false;
let trappedCode: i32 = 0;
let trappedLineNumber: f64 = 0;
let trappedSite: u32 = 0;

/** Callers return a harmless value after this. `detail` is added to the message if the error goes untrapped. */
export function raiseWithDetail(code: i32, detail: Str): void {
  if (pendingError) return;
  const critical = code >= REGION_OUT_OF_RANGE && code <= ASSERT_FAILED_WITH_MESSAGE;
  if (!handlerEntry || handling || critical) abortWithDetail(code, detail);
  pendingError = code;
  trappedSite = currentSite;
}

/** In a program that never sets `mayReturn`, the engine sees that this cannot return, so callers save no registers. */
// @inline
export function raise(code: i32): void {
  raiseWithDetail(code, 0);
  if (!mayReturn) unreachable();
}

/** Raises "Subscript out of range", and returns 0 as the index to use instead. */
export function refuseSubscript(site: u32): i32 {
  currentSite = site;
  raise(SUBSCRIPT_OUT_OF_RANGE);
  return 0;
}

export function errorStatement(code: i32): void {
  raise(code > 0 ? code : ILLEGAL_FUNCTION_CALL);
}

export function currentHandler(): i32 {
  return handlerEntry;
}

export function setCurrentHandler(entry: i32): void {
  mayReturn = true;
  handlerEntry = entry;
}

/** Takes the pending error, and returns the entry at which to run the main module. */
export function enterHandler(): i32 {
  trappedCode = pendingError;
  trappedLineNumber = lastLineNumber;
  pendingError = 0;
  handling = true;
  return handlerEntry;
}

/** RESUME. Returns whether there was an error to resume from. */
export function leaveHandler(): bool {
  if (!handling) {
    raise(RESUME_WITHOUT_ERROR);
    return false;
  }
  handling = false;
  trappedCode = 0;
  return true;
}

/** Leaves the error handler without a RESUME, as RUN does. */
export function forgetError(): void {
  handling = false;
}

/** `RESUME label`: every procedure now returns, and the main module is entered afresh. */
export function unwindTo(entry: i32): void {
  mayReturn = true;
  pendingError = -entry;
}

/** The entry at which to run the main module: that of `unwindTo`, or 0 at the start. */
export function finishUnwinding(): i32 {
  const entry = -pendingError;
  pendingError = 0;
  return entry;
}

export function wouldTrapError(): bool {
  return handlerEntry != 0 && !handling;
}

export function isErrorPending(): bool {
  return pendingError != 0;
}

export function passLineNumber(lineNumber: f64): void {
  lastLineNumber = lineNumber;
}

export function checkAssertion(holds: bool, message: Str): void {
  if (!holds) abortWithDetail(ASSERT_FAILED, message);
}

export function errorCode(): u32 {
  return trappedCode;
}

export function errorLineNumber(): f64 {
  return trappedLineNumber;
}

export function trappedErrorMessage(): Str {
  return errorMessage(trappedCode);
}

/** For each file, the line of the main file that brings it in, as an i32. */
let includingLines: usize = 0;

export function registerIncludingLines(lines: usize): void {
  includingLines = lines;
}

/** _ERRORLINE. For an error in an included file, it is the line of the main file that includes it. */
export function errorSourceLine(): i32 {
  const file = fileIndexOfSite(trappedSite);
  return file ? load<i32>(includingLines + (file << 2)) : lineOfSite(trappedSite);
}

export function errorIncludedLine(): i32 {
  return fileIndexOfSite(trappedSite) ? lineOfSite(trappedSite) : 0;
}

export function errorIncludedFile(): Str {
  return fileIndexOfSite(trappedSite) ? fileOfSite(trappedSite) : 0;
}
