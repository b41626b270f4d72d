// _DEVICES and its family, which see the keyboard as device 1, the mouse as device 2, and then the gamepads.
// A device's state is | a bit for each of 128 buttons |, and then the mouse's state (./mouse.ts) or a gamepad's axes.
import { EMPTY, Str } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { screenHeightInPixels, screenWidthInPixels } from "../../images/size";
import { join } from "../../strings/pieces";
import { pollInput } from "./events";
import { AXES, AXES_SIZE, AXIS_COUNT, BUTTON_COUNT, MOST_BUTTONS, MOST_PADS, padAt, padCount } from "./gamepads";
import { padName, pollPads } from "./gamepads";
import { isScanCodeDown } from "./keys";
import { BUTTONS, latestMouse, MOUSE_STATE_SIZE, MOVEMENT_X, MOVEMENT_Y, TURNS } from "./mouse";

const KEYBOARD = 1;
const MOUSE = 2;
const FIRST_PAD = 3;
const FIRST_EXTENDED_BUTTON = 328;
const LAST_EXTENDED_BUTTON = 340;
const STATE_SIZE = 48;

/** For each device, the state that _DEVICEINPUT last took, and then the one before it. */
const states = memory.data(2 * (MOUSE + MOST_PADS) * STATE_SIZE, 16);
const present = memory.data(STATE_SIZE, 16);
let selected = 0;

function stateOf(device: i32): usize {
  return states + (device - 1) * 2 * STATE_SIZE;
}

/** Raises an error and returns 0 if there is no such device. */
function chosenDevice(device: i32, given: i32): i32 {
  if (!given) device = selected;
  if (device >= KEYBOARD && device <= MOUSE + padCount) return device;
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

export function deviceCount(): i32 {
  pollPads();
  return MOUSE + padCount;
}

export function deviceName(device: i32, given: i32): Str {
  device = chosenDevice(device, given);
  if (!device) return EMPTY;
  if (device >= FIRST_PAD)
    return join(join(ascii("[CONTROLLER][[NAME]["), padName(device - FIRST_PAD)), ascii("]][BUTTON][AXIS]"));
  return device == KEYBOARD ? ascii("[KEYBOARD][BUTTON]") : ascii("[MOUSE][BUTTON][AXIS][WHEEL]");
}

export function buttonCount(device: i32, given: i32): i32 {
  device = chosenDevice(device, given);
  return device >= FIRST_PAD ? load<i32>(padAt(device - FIRST_PAD), BUTTON_COUNT) : device == KEYBOARD ? 512 : 3;
}

export function axisCount(device: i32, given: i32): i32 {
  device = chosenDevice(device, given);
  return device >= FIRST_PAD ? load<i32>(padAt(device - FIRST_PAD), AXIS_COUNT) : device == MOUSE ? 2 : 0;
}

export function wheelCount(device: i32, given: i32): i32 {
  return chosenDevice(device, given) == MOUSE ? 3 : 0;
}

function markPressed(index: i32): void {
  const byte = present + (index >> 3);
  store<u8>(byte, (<i32>load<u8>(byte)) | (1 << (index & 7)));
}

function readPresent(device: i32): void {
  memory.fill(present, 0, STATE_SIZE);
  if (device == MOUSE) {
    // Here the middle button is the second.
    const buttons = load<i32>(latestMouse, BUTTONS);
    store<u8>(present, (buttons & 1) | ((buttons & 2) << 1) | ((buttons & 4) >> 1));
    return memory.copy(present + 16, latestMouse, MOUSE_STATE_SIZE);
  }
  if (device == KEYBOARD) {
    for (let code = 0; code < 128; code++) if (isScanCodeDown(code)) markPressed(code);
    return;
  }
  const pad = padAt(device - FIRST_PAD);
  for (let button = 0; button < MOST_BUTTONS; button++) if (load<u8>(pad + button) & 1) markPressed(button);
  memory.copy(present + 16, pad + AXES, AXES_SIZE);
}

function takeChange(device: i32): bool {
  const state = stateOf(device);
  readPresent(device);
  if (!memory.compare(present, state, STATE_SIZE)) return false;
  memory.copy(state + STATE_SIZE, state, STATE_SIZE);
  memory.copy(state, present, STATE_SIZE);
  return true;
}

function firstChangedDevice(): i32 {
  for (let device = KEYBOARD; device <= MOUSE + padCount; device++) if (takeChange(device)) return device;
  return 0;
}

export function deviceInput(device: i32, given: i32): i32 {
  pollInput();
  pollPads();
  selected = given ? chosenDevice(device, given) : firstChangedDevice();
  return given ? -(<i32>(selected != 0 && takeChange(selected))) : selected;
}

/** The selected device's state. Raises an error and returns 0 if it has no such control. */
function stateWith(control: i32, count: i32): usize {
  if (selected && control >= 1 && control <= count) return stateOf(selected);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

function isPressed(state: usize, button: i32): i32 {
  // Windows numbers the arrows and the keys above them 256 higher than their twins on the keypad.
  if (button >= FIRST_EXTENDED_BUTTON && button <= LAST_EXTENDED_BUTTON) button -= 256;
  return button <= 128 ? ((<i32>load<u8>(state + ((button - 1) >> 3))) >> ((button - 1) & 7)) & 1 : 0;
}

export function deviceButton(button: i32): i32 {
  const state = stateWith(button, buttonCount(0, 0));
  return state ? -isPressed(state, button) : 0;
}

export function deviceButtonChange(button: i32): i32 {
  const state = stateWith(button, buttonCount(0, 0));
  return state ? isPressed(state + STATE_SIZE, button) - isPressed(state, button) : 0;
}

/** _AXIS. The mouse's axes run from -1 to 1 across the screen. */
export function deviceAxis(axis: i32): f32 {
  const state = stateWith(axis, axisCount(0, 0));
  if (!state) return 0;
  if (selected >= FIRST_PAD) return load<f32>(state + (axis << 2), 12);
  const size = axis == 1 ? screenWidthInPixels() : screenHeightInPixels();
  return (2 * <f32>load<i32>(state + (axis << 2), 12)) / <f32>max(size - 1, 1) - 1;
}

/** _WHEEL. The mouse's first two wheels are its movement. */
export function deviceWheel(wheel: i32): f32 {
  const state = stateWith(wheel, wheelCount(0, 0));
  const field = state + 16 + (wheel == 1 ? MOVEMENT_X : wheel == 2 ? MOVEMENT_Y : TURNS);
  return state ? <f32>(load<i32>(field) - load<i32>(field + STATE_SIZE)) : 0;
}
