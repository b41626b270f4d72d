// What ON TIMER, ON KEY and ON STRIG set up. A trap is a record in one list, and keeps its address for good.
// The compiled program takes the traps that are pending, and runs their handlers (src/attach/events.ts).
//
//   | next | kind | number | state | pending | running | handler | freed | argument | period | started |
import { handling } from "../errors/trapping";
import { allocateZeros } from "../memory/heap";

// Each field is an i32 unless its comment says otherwise.
const NEXT: usize = 0;
const KIND: usize = 4;
/** A timer's handle, a key's number, or `joystick << 16 | button`. */
export const NUMBER: usize = 8;
export const STATE: usize = 12;
/** How many events wait to be handled. */
export const PENDING: usize = 16;
export const RUNNING: usize = 20;
/** The compiler's number for the handler, from 1; or 0 for none. */
const HANDLER: usize = 24;
/** 1 for a timer that _FREETIMER may hand out again. */
export const FREED: usize = 28;
/** An i64: the argument for a handler that is a SUB. */
const ARGUMENT: usize = 32;
/** i64s: a timer's nanoseconds between events, and when its current period began. */
export const PERIOD: usize = 40;
export const STARTED: usize = 48;
const TRAP_SIZE: usize = 56;

// The values of KIND.
export const TIMER_TRAP = 0;
export const KEY_TRAP = 1;
export const BUTTON_TRAP = 2;

// The values of STATE, in the order of the words in src/builtins/events.ts.
export const ON = 1;
export const OFF = 2;
const STOPPED = 3;

/** The NUMBER of the timer that calls SUB _GL. */
export const FRAME_TIMER = i32.MIN_VALUE;

export let firstTrap: usize = 0;
/** How many timer handlers have finished. A SLEEP ends when this changes. */
export let wakeCount = 0;
/** A bit for each kind that has a handler running. Keys wait for each other, as do buttons, but timers do not. */
let busyKinds = 0;
/** Whether SUB _GL is running. No other handler interrupts it. */
export let isInFrameHandler = false;

export function nextTrap(trap: usize): usize {
  return load<usize>(trap, NEXT);
}

export function kindOf(trap: usize): i32 {
  return load<i32>(trap, KIND);
}

export function findTrap(kind: i32, number: i32): usize {
  let trap = firstTrap;
  while (trap && (kindOf(trap) != kind || load<i32>(trap, NUMBER) != number)) trap = nextTrap(trap);
  return trap;
}

/** Finds a trap, or else creates it in this state. */
export function trapFor(kind: i32, number: i32, state: i32 = OFF): usize {
  let trap = findTrap(kind, number);
  if (trap) return trap;
  trap = allocateZeros(TRAP_SIZE);
  store<i32>(trap, kind, KIND);
  store<i32>(trap, number, NUMBER);
  store<i32>(trap, state, STATE);
  let last = firstTrap;
  while (last && nextTrap(last)) last = nextTrap(last);
  if (last) store<usize>(last, trap, NEXT);
  else firstTrap = trap;
  return trap;
}

export function setHandler(trap: usize, handler: i32, argument: i64): void {
  store<i32>(trap, handler, HANDLER);
  store<i64>(trap, argument, ARGUMENT);
  store<i32>(trap, 0, PENDING);
}

/** A stopped trap remembers one event, and one that is off remembers none. */
export function setState(trap: usize, state: i32): void {
  store<i32>(trap, state, STATE);
  if (state != ON) store<i32>(trap, min(load<i32>(trap, PENDING), <i32>(state == STOPPED)), PENDING);
}

export function isArmed(trap: usize): bool {
  return trap != 0 && handlerOfEvent(trap) != 0 && load<i32>(trap, STATE) != OFF;
}

export function trigger(trap: usize): void {
  store<i32>(trap, load<i32>(trap, STATE) == ON ? load<i32>(trap, PENDING) + 1 : 1, PENDING);
}

export function canRun(trap: usize): bool {
  const isBusy = isInFrameHandler || load<i32>(trap, RUNNING) || busyKinds & (1 << kindOf(trap));
  return !isBusy && !handling && isArmed(trap) && load<i32>(trap, STATE) == ON;
}

/** Marks the first pending trap that can run as running. Returns it, or 0. */
export function claimTrap(): usize {
  let trap = firstTrap;
  while (trap && !(load<i32>(trap, PENDING) && canRun(trap))) trap = nextTrap(trap);
  if (!trap) return 0;
  store<i32>(trap, load<i32>(trap, PENDING) - 1, PENDING);
  store<i32>(trap, 1, RUNNING);
  if (kindOf(trap) != TIMER_TRAP) busyKinds |= 1 << kindOf(trap);
  else isInFrameHandler = load<i32>(trap, NUMBER) == FRAME_TIMER;
  return trap;
}

export function handlerOfEvent(trap: usize): i32 {
  return load<i32>(trap, HANDLER);
}

export function argumentOfEvent(trap: usize): i64 {
  return load<i64>(trap, ARGUMENT);
}

export function releaseTrap(trap: usize): void {
  store<i32>(trap, 0, RUNNING);
  busyKinds &= ~(1 << kindOf(trap));
  isInFrameHandler = false;
  if (kindOf(trap) == TIMER_TRAP && load<i32>(trap, NUMBER) != FRAME_TIMER) wakeCount++;
}

/**
 * For RUN: clears the key traps, and marks all handlers as finished, since those that are running will never return.
 */
export function forgetKeyTraps(): void {
  busyKinds = 0;
  isInFrameHandler = false;
  for (let trap = firstTrap; trap; trap = nextTrap(trap)) {
    store<i32>(trap, 0, RUNNING);
    if (kindOf(trap) != KEY_TRAP) continue;
    setHandler(trap, 0, 0);
    setState(trap, OFF);
  }
}
