// Gamepads, which only a page has, and STICK and STRIG. Each pad is
//   | for each of 32 buttons, how often it has changed, so odd while down | 6 axes: f32 | buttons: i32 | axes: i32 |
import { lengthOf, startOf, Str } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { addNumberArgument, awaitReply, hasDesktop, startRequest } from "../../host/desktop";
import { BUTTON_TRAP, findTrap, isArmed, trigger } from "../../language/event-traps";
import { pollMouse } from "./events";

export const MOST_PADS = 4;
export const MOST_BUTTONS = 32;
export const AXES = 32;
export const AXES_SIZE = 24;
export const BUTTON_COUNT = 56;
export const AXIS_COUNT = 60;
const PAD_SIZE = 64;

const pads = memory.data(MOST_PADS * PAD_SIZE, 16);
/** For each button, its count of presses when STRIG last asked. */
const pressesSeen = memory.data(MOST_PADS * MOST_BUTTONS);
export let padCount = 0;
/** Set by ON STRIG. Until then, polling for events leaves the pads alone. */
export let trapsButtons = false;

export function enableButtonTraps(): void {
  trapsButtons = true;
}

/** The record of a pad, counted from 0. */
export function padAt(index: i32): usize {
  return pads + index * PAD_SIZE;
}

/** How often a button has gone down, modulo 128. */
function pressesOf(pad: usize, button: i32): i32 {
  return ((<i32>load<u8>(pad + button) + 1) >> 1) & 127;
}

/** Joysticks count from 1, and their buttons from 0. */
function noteButtonPress(joystick: i32, button: i32): void {
  const trap = findTrap(BUTTON_TRAP, (joystick << 16) | button);
  if (isArmed(trap)) trigger(trap);
}

function trapPresses(index: i32, newState: usize): void {
  for (let button = 0; button < MOST_BUTTONS; button++) {
    if (pressesOf(newState, button) != pressesOf(padAt(index), button)) noteButtonPress(index + 1, button);
  }
}

export function pollPads(): void {
  if (!hasDesktop()) return;
  pollMouse();
  startRequest(ascii("pads"));
  const reply = awaitReply();
  padCount = min(lengthOf(reply) / PAD_SIZE, MOST_PADS);
  for (let index = 0; trapsButtons && index < padCount; index++) trapPresses(index, startOf(reply) + index * PAD_SIZE);
  // The host counts afresh for a pad that is plugged in again.
  memory.fill(pads, 0, MOST_PADS * PAD_SIZE);
  memory.copy(pads, startOf(reply), padCount * PAD_SIZE);
}

export function padName(index: i32): Str {
  startRequest(ascii("padName"));
  addNumberArgument(index);
  return awaitReply();
}

/** STICK, which is from 1 to 254. An even direction is across, an odd one down, and each pad has two. */
export function stickPosition(direction: i32, stick: i32): i32 {
  if (<u32>direction > 65535 || <u32>(stick - 1) > 65534) raise(ILLEGAL_FUNCTION_CALL);
  pollPads();
  const axis = (stick - 1) * 2 + (direction & 1);
  if (<u32>(direction >> 1) >= <u32>padCount) return 0;
  const pad = padAt(direction >> 1);
  if (<u32>axis >= load<u32>(pad, AXIS_COUNT)) return 0;
  return max(min(<i32>nearest(load<f32>(pad + (axis << 2), AXES) * 127) + 127, 254), 1);
}

/**
 * STRIG. The number is the button times 4, plus 2 for the second pad, plus 1 for "down now" and not "pressed since".
 */
export function triggerState(number: i32, pad: i32, given: i32): i32 {
  if (!given) pad = ((number >> 1) & 1) + 1;
  if (<u32>number > 65535 || <u32>(pad - 1) > 65534) raise(ILLEGAL_FUNCTION_CALL);
  pollPads();
  const button = number >> 2;
  if (<u32>(pad - 1) >= <u32>padCount || <u32>button >= <u32>MOST_BUTTONS) return 0;
  if (number & 1) return -((<i32>load<u8>(padAt(pad - 1) + button)) & 1);
  const seen = pressesSeen + (pad - 1) * MOST_BUTTONS + button;
  const presses = pressesOf(padAt(pad - 1), button);
  const wasPressed = presses != <i32>load<u8>(seen);
  store<u8>(seen, presses);
  return -(<i32>wasPressed);
}
