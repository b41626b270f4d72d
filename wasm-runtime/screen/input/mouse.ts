// The mouse. Only a host's window has one; elsewhere it rests in the corner with no button down.
// A state is | x | y | buttons, a bit each | turns of the wheel |, with x and y in pixels of the screen.
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { addArgument, sendRequest, startRequest } from "../../host/desktop";
import { Str } from "../../strings/view";
import { heightOfFont, widthOfFont } from "../font-metrics";
import { fontOf, isText } from "../image";
import { displayed } from "../pages";
import { screenHeightInPixels, screenWidthInPixels } from "../size";

// The fields of a state, all i32s.
export const POINTER_X = 0;
export const POINTER_Y = 4;
export const BUTTONS = 8;
const TURNS = 12;

const QUEUE_LENGTH = 256;
const BUTTON_COUNT = 3;

const queue = memory.data(16 * QUEUE_LENGTH, 16);
let taken = 0;
let added = 0;
/** The newest state, with all turns so far, and the last two that _MOUSEINPUT took. */
export const latestMouse = memory.data(16, 16);
const current = memory.data(16, 16);
const previous = memory.data(16, 16);
let pointerHidden = false;

function queueLatest(turns: i32): void {
  if (added - taken == QUEUE_LENGTH) taken++;
  v128.store(queue + ((added++ & (QUEUE_LENGTH - 1)) << 4), i32x4.replace_lane(v128.load(latestMouse), 3, turns));
}

export function noteMouse(x: i32, y: i32, buttons: i32): void {
  v128.store(latestMouse, i32x4(x, y, buttons, load<i32>(latestMouse, TURNS)));
  queueLatest(0);
}

export function noteWheel(turns: i32): void {
  store<i32>(latestMouse, load<i32>(latestMouse, TURNS) + turns, TURNS);
  queueLatest(turns);
}

export function takeMouseState(): bool {
  if (taken == added) return false;
  v128.store(previous, v128.load(current));
  v128.store(current, v128.load(queue + ((taken++ & (QUEUE_LENGTH - 1)) << 4)));
  return true;
}

/** A text page counts in cells, from 1. */
function onScreen(pixel: i32, size: i32, cellSize: i32): f32 {
  pixel = max(min(pixel, size - 1), 0);
  return <f32>(isText(displayed) ? pixel / cellSize + 1 : pixel);
}

export function mouseX(): f32 {
  return onScreen(load<i32>(current, POINTER_X), screenWidthInPixels(), widthOfFont(fontOf(displayed)));
}

export function mouseY(): f32 {
  return onScreen(load<i32>(current, POINTER_Y), screenHeightInPixels(), heightOfFont(fontOf(displayed)));
}

export function mouseMovementX(): f32 {
  return <f32>(load<i32>(current, POINTER_X) - load<i32>(previous, POINTER_X));
}

export function mouseMovementY(): f32 {
  return <f32>(load<i32>(current, POINTER_Y) - load<i32>(previous, POINTER_Y));
}

export function mouseButton(button: i32): i32 {
  if (button < 1) raise(ILLEGAL_FUNCTION_CALL);
  return button < 1 || button > BUTTON_COUNT ? 0 : -((load<i32>(current, BUTTONS) >> (button - 1)) & 1);
}

export function mouseWheel(): i32 {
  return load<i32>(current, TURNS);
}

/** Moves the pointer that the program sees. */
export function moveMouse(x: f32, y: f32): void {
  if (isText(displayed)) {
    x = (x - 0.5) * <f32>widthOfFont(fontOf(displayed));
    y = (y - 0.5) * <f32>heightOfFont(fontOf(displayed));
  }
  const isInside = x >= 0 && y >= 0 && x < <f32>screenWidthInPixels() && y < <f32>screenHeightInPixels();
  if (isInside) noteMouse(<i32>nearest(x), <i32>nearest(y), load<i32>(latestMouse, BUTTONS));
  else raise(ILLEGAL_FUNCTION_CALL);
}

export function hideMouse(): void {
  showMouse(ascii("NONE"));
  pointerHidden = true;
}

export function showMouse(style: Str): void {
  pointerHidden = false;
  startRequest(ascii("pointer"));
  addArgument(style);
  sendRequest();
}

export function mouseIsHidden(): i32 {
  return -(<i32>pointerHidden);
}
