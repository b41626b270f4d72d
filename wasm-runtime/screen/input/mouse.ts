// The mouse's position, buttons and wheels. Only a host's window has a mouse; elsewhere it rests in the corner.
// A state is | x | y | buttons, a bit each | wheel | x movement | y movement | sideways wheel | unused |, all i32s.
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { heightOfFont, widthOfFont } from "../../images/font-metrics";
import { fontOf, isText } from "../../images/image";
import { displayed } from "../../images/pages";
import { screenHeightInPixels, screenWidthInPixels } from "../../images/size";
import { isRecentring, noteMovementRead, notePositionRead, noteUserMove, noteWarp, updateLock } from "./mouse-look";

export const POINTER_X = 0;
export const POINTER_Y = 4;
export const BUTTONS = 8;
// In `latestMouse` these four are running totals. In a queued state they are what that one event added.
export const TURNS = 12;
export const MOVEMENT_X = 16;
export const MOVEMENT_Y = 20;
const SIDEWAYS_TURNS = 24;
export const MOUSE_STATE_SIZE = 32;

const QUEUE_LENGTH = 256;
const BUTTON_COUNT = 5;

const queue = memory.data(MOUSE_STATE_SIZE * QUEUE_LENGTH, 16);
let taken = 0;
let added = 0;
export const latestMouse = memory.data(MOUSE_STATE_SIZE, 16);
/** The state that _MOUSEINPUT last took. */
const current = memory.data(MOUSE_STATE_SIZE, 16);

// What the host has said of the mouse event that comes next.
let hasMotion = false;
let motionX = 0;
let motionY = 0;
let isLocked = false;

function queuedState(index: i32): usize {
  return queue + (index & (QUEUE_LENGTH - 1)) * MOUSE_STATE_SIZE;
}

function clearChanges(state: usize): void {
  memory.fill(state + TURNS, 0, MOUSE_STATE_SIZE - TURNS);
}

function queueState(x: i32, y: i32, buttons: i32): usize {
  if (added - taken == QUEUE_LENGTH) taken++;
  const state = queuedState(added++);
  v128.store(latestMouse, i32x4(x, y, buttons, load<i32>(latestMouse, TURNS)));
  v128.store(state, v128.load(latestMouse));
  clearChanges(state);
  return state;
}

function addChange(state: usize, field: usize, amount: i32): void {
  store<i32>(state + field, amount);
  store<i32>(latestMouse + field, load<i32>(latestMouse + field) + amount);
}

function within(pixel: i32, size: i32): i32 {
  return max(min(pixel, size - 1), 0);
}

/** A page says how far the hand moved before each mouse event, since _MOUSEMOVE cannot move the page's own pointer. */
export function noteMotion(x: i32, y: i32, locked: bool): void {
  hasMotion = true;
  motionX = x;
  motionY = y;
  isLocked = locked;
}

export function noteMouse(x: i32, y: i32, buttons: i32): void {
  const oldX = load<i32>(latestMouse, POINTER_X);
  const oldY = load<i32>(latestMouse, POINTER_Y);
  const movedX = hasMotion ? motionX : x - oldX;
  const movedY = hasMotion ? motionY : y - oldY;
  if (hasMotion && (isLocked || isRecentring())) {
    x = within(oldX + movedX, screenWidthInPixels());
    y = within(oldY + movedY, screenHeightInPixels());
  }
  hasMotion = false;
  noteUserMove();
  const state = queueState(x, y, buttons);
  addChange(state, MOVEMENT_X, movedX);
  addChange(state, MOVEMENT_Y, movedY);
}

export function noteWheel(turns: i32, sidewaysTurns: i32): void {
  const buttons = load<i32>(latestMouse, BUTTONS);
  const state = queueState(load<i32>(latestMouse, POINTER_X), load<i32>(latestMouse, POINTER_Y), buttons);
  addChange(state, TURNS, turns);
  addChange(state, SIDEWAYS_TURNS, sidewaysTurns);
}

export function hasMouseState(): bool {
  return taken != added;
}

/** With no event left, the wheels and the movement read as 0, as they do in QB64-PE. */
export function takeMouseState(): bool {
  updateLock();
  if (hasMouseState()) {
    memory.copy(current, queuedState(taken++), MOUSE_STATE_SIZE);
    return true;
  }
  clearChanges(current);
  return false;
}

/** Converts a position in pixels to what the program sees. A text page counts in cells, from 1. */
function onScreen(pixel: i32, size: i32, cellSize: i32): f32 {
  notePositionRead();
  pixel = within(pixel, size);
  return <f32>(isText(displayed) ? pixel / cellSize + 1 : pixel);
}

export function mouseX(): f32 {
  return onScreen(load<i32>(current, POINTER_X), screenWidthInPixels(), widthOfFont(fontOf(displayed)));
}

export function mouseY(): f32 {
  return onScreen(load<i32>(current, POINTER_Y), screenHeightInPixels(), heightOfFont(fontOf(displayed)));
}

export function mouseMovementX(): f32 {
  noteMovementRead();
  return <f32>load<i32>(current, MOVEMENT_X);
}

export function mouseMovementY(): f32 {
  noteMovementRead();
  return <f32>load<i32>(current, MOVEMENT_Y);
}

export function mouseButton(button: i32): i32 {
  if (button < 1) raise(ILLEGAL_FUNCTION_CALL);
  return button < 1 || button > BUTTON_COUNT ? 0 : -((load<i32>(current, BUTTONS) >> (button - 1)) & 1);
}

/** _MOUSEWHEEL. Any axis but 0 is the sideways one. */
export function mouseWheel(axis: i32): i32 {
  return axis ? load<i32>(current, SIDEWAYS_TURNS) : load<i32>(current, TURNS);
}

/** Moves the pointer that the program sees. That is an event, but no movement. */
export function moveMouse(x: f32, y: f32): void {
  if (isText(displayed)) {
    x = (x - 0.5) * <f32>widthOfFont(fontOf(displayed));
    y = (y - 0.5) * <f32>heightOfFont(fontOf(displayed));
  }
  const isInside = x >= 0 && y >= 0 && x < <f32>screenWidthInPixels() && y < <f32>screenHeightInPixels();
  if (!isInside) return raise(ILLEGAL_FUNCTION_CALL);
  warpMouse(<i32>nearest(x), <i32>nearest(y));
}

/** Puts the pointer at a pixel of the screen. */
export function warpMouse(x: i32, y: i32): void {
  queueState(x, y, load<i32>(latestMouse, BUTTONS));
  noteWarp(x, y);
}
