// ON TIMER, the TIMER statement and _FREETIMER. Timer 0 always exists.
import { MILLISECOND, nanosecondsOn, REAL_TIME, SECOND } from "../base/wasi";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { canRun, findTrap, firstTrap, FRAME_TIMER, FREED, isArmed, kindOf, nextTrap } from "../language/event-traps";
import { NUMBER, OFF, ON, PENDING, PERIOD, RUNNING, setHandler, setState, STARTED } from "../language/event-traps";
import { STATE, TIMER_TRAP, trapFor } from "../language/event-traps";
import { showsGlLayer } from "../screen/display-order";

const FREE = 4;
const LONGEST_PERIOD = 1e9;
const MOST_FRAMES_PER_SECOND = 200;
/** QB64-PE's window takes a moment to open, and programs count on that time to set up what SUB _GL uses. */
const WAIT_FOR_FIRST_FRAME: i64 = 250 * MILLISECOND;

let lastHandle = 0;
/** A busy machine can use up that wait at once, so the first frame also awaits this many looks for events. */
let looksBeforeFirstFrame = 25;
/** The nanoseconds between calls of SUB _GL. It starts as a sixtieth of a second. */
let framePeriod: i64 = 16_666_667;

/** TIMER's clock, which a headless host moves on whenever it is read. */
function now(): i64 {
  return nanosecondsOn(REAL_TIME);
}

export function newTimer(): i32 {
  let trap = firstTrap;
  while (trap && !load<i32>(trap, FREED)) trap = nextTrap(trap);
  if (!trap) trap = trapFor(TIMER_TRAP, ++lastHandle);
  store<i32>(trap, 0, FREED);
  return load<i32>(trap, NUMBER);
}

/** Raises an error and returns 0 if there is no such timer. */
function timerAt(handle: i32): usize {
  const trap = handle ? findTrap(TIMER_TRAP, handle) : trapFor(TIMER_TRAP, 0);
  if (trap && !load<i32>(trap, FREED) && handle != FRAME_TIMER) return trap;
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

export function trapTimer(handle: i32, seconds: f64, handler: i32, argument: i64): void {
  const trap = timerAt(handle);
  if (!trap) return;
  setHandler(trap, handler, argument);
  store<i64>(trap, max(<i64>(min(seconds, LONGEST_PERIOD) * <f64>SECOND), MILLISECOND), PERIOD);
  store<i64>(trap, now(), STARTED);
}

/** Has SUB _GL called once for each frame of the window. */
export function trapFrames(handler: i32): void {
  const trap = trapFor(TIMER_TRAP, FRAME_TIMER, ON);
  setHandler(trap, handler, 0);
  store<i64>(trap, WAIT_FOR_FIRST_FRAME, PERIOD);
  store<i64>(trap, now(), STARTED);
}

/** _FPS. A page refreshes the other layers at a rate of its own. */
export function setFrameRate(framesPerSecond: f64): void {
  if (!(framesPerSecond >= 1)) return raise(ILLEGAL_FUNCTION_CALL);
  framePeriod = <i64>(<f64>SECOND / min(framesPerSecond, MOST_FRAMES_PER_SECOND));
}

/** Puts off the next call of SUB _GL for at least this long, though for no more than one period. */
export function restAfterFrame(nanoseconds: i64): void {
  const trap = findTrap(TIMER_TRAP, FRAME_TIMER);
  store<i64>(trap, framePeriod, PERIOD);
  store<i64>(trap, max(load<i64>(trap, STARTED), now() - framePeriod + nanoseconds), STARTED);
}

export function switchTimer(state: i32, handle: i32): void {
  if (state == FREE && !handle) return raise(ILLEGAL_FUNCTION_CALL);
  const trap = timerAt(handle);
  if (!trap) return;
  if (load<i32>(trap, STATE) == OFF) store<i64>(trap, now(), STARTED);
  setState(trap, state == FREE ? OFF : state);
  if (state != FREE) return;
  setHandler(trap, 0, 0);
  store<i32>(trap, 1, FREED);
}

function isCounting(trap: usize): bool {
  if (load<i32>(trap, NUMBER) == FRAME_TIMER && (looksBeforeFirstFrame || !showsGlLayer())) return false;
  return kindOf(trap) == TIMER_TRAP && isArmed(trap) && !load<i32>(trap, PENDING) && !load<i32>(trap, RUNNING);
}

/**
 * Marks as pending each timer whose period is over. One that is a whole period late starts its next period from now.
 */
export function lookAtTimers(): void {
  let time: i64 = 0;
  if (looksBeforeFirstFrame) looksBeforeFirstFrame--;
  for (let trap = firstTrap; trap; trap = nextTrap(trap)) {
    if (!isCounting(trap)) continue;
    if (!time) time = now();
    const period = load<i64>(trap, PERIOD);
    // The clock may have been set back.
    const started = min(load<i64>(trap, STARTED), time);
    const periods = (time - started) / period;
    store<i64>(trap, periods > 1 ? time : started + periods * period, STARTED);
    store<i32>(trap, <i32>(periods > 0), PENDING);
  }
}

/** Nanoseconds until the first timer that can run is due, but no more than `most`. */
export function untilNextTimer(most: i64): i64 {
  let first = i64.MAX_VALUE;
  for (let trap = firstTrap; trap; trap = nextTrap(trap)) {
    if (isCounting(trap) && canRun(trap)) first = min(first, load<i64>(trap, STARTED) + load<i64>(trap, PERIOD));
  }
  return first == i64.MAX_VALUE ? most : min(most, max(first - now(), MILLISECOND));
}

export function timerCanFire(): bool {
  let trap = firstTrap;
  while (trap && !(kindOf(trap) == TIMER_TRAP && canRun(trap))) trap = nextTrap(trap);
  return trap != 0;
}
