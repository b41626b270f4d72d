// The time of day, the date, and waiting.

import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { Str } from "../../strings/view";
import { flushOutput } from "../process";
import { addByteToDraft, addIntegerToDraft, finishDraft, leadingInteger, MINUS, startDraft } from "../text";
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn, pause, REAL_TIME, SECOND } from "../wasi";
import { hostSetting } from "./environment";

const COLON = 58;
const MILLISECONDS_PER_DAY: i64 = 86_400_000;
const TICKS_PER_SECOND = 18.2;
export const LONGEST_DELAY = 2147483.647;
const LOWEST_RATE = 1.0 / 60.0;
/** A loop that is later than this does not hurry to catch up. */
const TOLERATED_LATENESS: i64 = 32 * MILLISECOND;

let minutesEast = 0;
let zoneKnown = false;
let lastFrame: i64 = -1;

/** Since the start of 1970. */
function localMilliseconds(): i64 {
  if (!zoneKnown) minutesEast = leadingInteger(hostSetting(ascii("MINUTES_EAST")));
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

export function delay(seconds: f64): void {
  if (!(seconds >= 0 && seconds <= LONGEST_DELAY)) return raise(ILLEGAL_FUNCTION_CALL);
  flushOutput();
  pause(<i64>(seconds * <f64>SECOND));
}

/** When _LIMIT's wait ends, on the monotonic clock. */
export function endOfFrame(framesPerSecond: f64): i64 {
  return lastFrame < 0 || !(framesPerSecond >= LOWEST_RATE) ? 0 : lastFrame + <i64>(<f64>SECOND / framesPerSecond);
}

export function limitRate(framesPerSecond: f64): void {
  if (!(framesPerSecond >= LOWEST_RATE)) return raise(ILLEGAL_FUNCTION_CALL);
  flushOutput();
  const now = nanosecondsOn(MONOTONIC_TIME);
  const due = lastFrame < 0 ? now : endOfFrame(framesPerSecond);
  if (due > now) pause(due - now);
  lastFrame = now - due > TOLERATED_LATENESS ? now : due;
}
