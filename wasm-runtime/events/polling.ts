// Decides when a program with handlers polls for events: now and then in each loop, and between the short pauses of a
// wait. Reading the clock is slow, so each loop counts its iterations and reads it only on some.
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn, SECOND } from "../base/wasi";
import { hasWindow } from "../host/window";
import { stdinIsTerminal, waitForStdin } from "../io/console/stdin";
import { checkDelay } from "../io/system/waiting";
import { claimTrap, kindOf, releaseTrap, TIMER_TRAP, wakeCount } from "../language/event-traps";
import { pollInput } from "../screen/input/events";
import { pollPads, trapsButtons } from "../screen/input/gamepads";
import { trapsInput } from "../screen/input/key-traps";
import { MOST_TYPED_AHEAD, pressCount, queuedCount, typedKeys } from "../screen/input/keys";
import { lookAtTimers, untilNextTimer } from "./timers";

// Each loop has a pace: | iterations until it next reads the clock | iterations between readings | last reading: i64 |.
// Loops beyond the table's length share one.
const PACES = 256;
const paces = memory.data(16 * PACES, 8);
const MOST_TURNS = 1024;
const LOOK_GAP: i64 = MILLISECOND;
/** Poll after this many readings even if no time has passed, since a headless host's clock moves only on a poll. */
const MOST_READINGS_PER_LOOK = 64;
const LONGEST_PAUSE: i64 = 10 * MILLISECOND;
/** How many times LOOK_GAP a timer's handler runs before the next poll. */
const HEAD_START = 250;

let nextLook: i64 = 0;
let readingsLeft = 0;

function postponeLook(now: i64, gaps: i32 = 1): void {
  nextLook = now + gaps * LOOK_GAP;
  readingsLeft = gaps * MOST_READINGS_PER_LOOK;
}

/**
 * Returns whether a poll is due, and adapts the pace: a quick loop reads the clock ever less often, a slow one always.
 */
function readClock(pace: usize): bool {
  const now = nanosecondsOn(MONOTONIC_TIME);
  const turns = load<i32>(pace, 4);
  const next = now - load<i64>(pace, 8) < LOOK_GAP ? min(2 * turns + 1, MOST_TURNS) : turns >> 2;
  store<i32>(pace, next);
  store<i32>(pace, next, 4);
  store<i64>(pace, now, 8);
  if (now < nextLook && --readingsLeft > 0) return false;
  postponeLook(now);
  return true;
}

export function isTimeToLook(loop: i32): bool {
  const pace = paces + ((loop & (PACES - 1)) << 4);
  const left = load<i32>(pace) - 1;
  store<i32>(pace, left);
  return left < 0 && readClock(pace);
}

export function lookForEvents(): void {
  lookAtTimers();
}

/** Polls a screen's input too. Piped stdin is not read here, so that its bytes are left for INPUT and INKEY$. */
export function screenLookForEvents(): void {
  if (hasWindow() || (trapsInput && stdinIsTerminal())) pollInput();
  if (trapsButtons) pollPads();
  lookAtTimers();
}

/**
 * Returns a trap whose handler is now to be run, or 0. A timer's handler runs for HEAD_START with no poll. One that
 * draws a frame is far slower here than with a graphics card, and would never finish if a handler that runs the game
 * began inside it.
 */
export function takeEvent(): usize {
  const trap = claimTrap();
  if (trap && kindOf(trap) == TIMER_TRAP) postponeLook(nanosecondsOn(MONOTONIC_TIME), HEAD_START);
  return trap;
}

/**
 * Ends a handler, and puts off the next poll. Otherwise a handler that outlasts its period would starve the program.
 */
export function finishEvent(trap: usize): void {
  releaseTrap(trap);
  postponeLook(nanosecondsOn(MONOTONIC_TIME));
}

/** When a wait of this length ends, on the monotonic clock. */
export function endOfDelay(seconds: f64): i64 {
  return checkDelay(seconds) ? nanosecondsOn(MONOTONIC_TIME) + <i64>(seconds * <f64>SECOND) : 0;
}

export function endOfSleep(seconds: i32): i64 {
  return seconds > 0 ? nanosecondsOn(MONOTONIC_TIME) + seconds * SECOND : i64.MAX_VALUE;
}

/**
 * How long to pause next, in seconds, during a wait that lasts until `end`. It is not positive once the wait is over.
 */
export function nextPause(end: i64): f64 {
  const left = end - nanosecondsOn(MONOTONIC_TIME);
  return left > 0 ? <f64>untilNextTimer(min(left, LONGEST_PAUSE)) / <f64>SECOND : 0;
}

/** A counter that changes whenever something happens that ends a SLEEP. */
export function sleepMark(): i32 {
  return wakeCount;
}

export function screenSleepMark(): i32 {
  if (hasWindow() || stdinIsTerminal()) pollInput();
  return wakeCount + pressCount;
}

export function keyEndsSleep(): bool {
  return stdinIsTerminal() && waitForStdin(0);
}

/** Always false, since `screenSleepMark` already counts a screen's key presses. */
export function screenKeyEndsSleep(): bool {
  return false;
}

/** Whether INPUT$ can start to read this many keys. */
export function keysAreReady(count: i32): bool {
  return count <= 0 || waitForStdin(0);
}

export function screenKeysAreReady(count: i32): bool {
  const isTyped = hasWindow() || stdinIsTerminal();
  if (isTyped) pollInput();
  return queuedCount(typedKeys) >= min(count, MOST_TYPED_AHEAD) || (!isTyped && waitForStdin(0));
}
