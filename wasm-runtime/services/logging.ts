// The _LOG family. As in QB64-PE, messages go to stderr if QB64PE_LOG_HANDLERS names `console`, and QB64PE_LOG_LEVEL
// chooses the least that is shown.
import { Str } from "../base/view";
import { MONOTONIC_TIME, nanosecondsOn, SECOND } from "../base/wasi";
import { currentSite, fileOfSite, lineOfSite } from "../errors/report";
import { environmentValue } from "../io/system/environment";
import { flushOutput, writeToStderr } from "../output/exit";
import { upperCase } from "../strings/building";
import { addIntegerToDraft, addToDraft, currentDraft, startDraft } from "../strings/draft";
import { itemAt } from "../strings/lists";
import { mentions, startsWith } from "../strings/pieces";

const TRACE = 1;
const INFORMATION = 2;
const WARNING = 3;
const ERROR = 4;
const SILENT = 5;

let leastLevel = 0;
let started: i64 = 0;

function nameOf(level: i32): Str {
  return itemAt(ascii("TRACE\u0000INFO\u0000WARN\u0000ERROR\u0000"), level - TRACE);
}

export function leastLogLevel(): i32 {
  if (leastLevel) return leastLevel;
  started = nanosecondsOn(MONOTONIC_TIME);
  const wanted = upperCase(environmentValue(ascii("QB64PE_LOG_LEVEL")));
  leastLevel = INFORMATION;
  for (let level = TRACE; level <= ERROR; level++) if (startsWith(wanted, nameOf(level))) leastLevel = level;
  if (!mentions(environmentValue(ascii("QB64PE_LOG_HANDLERS")), ascii("console"))) leastLevel = SILENT;
  return leastLevel;
}

function log(level: i32, message: Str): void {
  if (level < leastLogLevel()) return;
  const time = nanosecondsOn(MONOTONIC_TIME) - started;
  startDraft();
  addToDraft(ascii("["));
  addIntegerToDraft(time / SECOND);
  addToDraft(ascii("."));
  addIntegerToDraft((time % SECOND) / 10_000, 5);
  addToDraft(ascii("] "));
  addToDraft(nameOf(level));
  addToDraft(ascii(" QB64 "));
  addToDraft(fileOfSite(currentSite));
  addToDraft(ascii(": "));
  addIntegerToDraft(lineOfSite(currentSite));
  addToDraft(ascii(": "));
  addToDraft(message);
  addToDraft(ascii("\n"));
  flushOutput();
  writeToStderr(currentDraft());
}

export function logTrace(message: Str): void {
  log(TRACE, message);
}

export function logInformation(message: Str): void {
  log(INFORMATION, message);
}

export function logWarning(message: Str): void {
  log(WARNING, message);
}

export function logError(message: Str): void {
  log(ERROR, message);
}
