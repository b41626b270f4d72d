// TIMER, _UPTIME, TIME$ and DATE$.
import { COLON, MINUS } from "../../base/characters";
import { Str } from "../../base/view";
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn, REAL_TIME, SECOND } from "../../base/wasi";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { hostNumber } from "../../host/settings";
import { addByteToDraft, addIntegerToDraft, finishDraft, startDraft } from "../../strings/draft";

const MILLISECONDS_PER_DAY: i64 = 86_400_000;
export const TICKS_PER_SECOND = 18.2;

let minutesEast = 0;
let zoneKnown = false;
let startedAt: i64 = 0;

/** Local time, in milliseconds since the start of 1970. */
function localMilliseconds(): i64 {
  if (!zoneKnown) minutesEast = hostNumber(ascii("MINUTES_EAST"));
  zoneKnown = true;
  return nanosecondsOn(REAL_TIME) / MILLISECOND + <i64>minutesEast * 60_000;
}

function secondsInSteps(stepsPerSecond: f64): f64 {
  const seconds = <f64>(localMilliseconds() % MILLISECONDS_PER_DAY) / 1000;
  return nearest(seconds * stepsPerSecond) / stepsPerSecond;
}

export function timer(): f32 {
  return <f32>secondsInSteps(TICKS_PER_SECOND);
}

export function preciseTimer(accuracy: f64): f64 {
  if (accuracy > 0) return secondsInSteps(1 / accuracy);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

/** Called at the start of a program that uses _UPTIME, since each host counts its clock from a moment of its own. */
export function startUptime(): void {
  startedAt = nanosecondsOn(MONOTONIC_TIME);
}

export function uptime(): f64 {
  return <f64>(nanosecondsOn(MONOTONIC_TIME) - startedAt) / <f64>SECOND;
}

function threeNumbers(first: i32, second: i32, third: i32, separator: i32): Str {
  startDraft();
  addIntegerToDraft(first, 2);
  addByteToDraft(separator);
  addIntegerToDraft(second, 2);
  addByteToDraft(separator);
  addIntegerToDraft(third, 2);
  return finishDraft();
}

export function timeText(): Str {
  const seconds = <i32>(localMilliseconds() % MILLISECONDS_PER_DAY) / 1000;
  return threeNumbers(seconds / 3600, (seconds / 60) % 60, seconds % 60, COLON);
}

function daysInMonth(month: i32, year: i32): i32 {
  if (month == 2) return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
  return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

export function dateText(): Str {
  let days = <i32>(localMilliseconds() / MILLISECONDS_PER_DAY);
  let month = 1;
  let year = 1970;
  while (days >= daysInMonth(month, year)) {
    days -= daysInMonth(month, year);
    if (month == 12) year++;
    month = (month % 12) + 1;
  }
  return threeNumbers(month, days + 1, year, MINUS);
}
