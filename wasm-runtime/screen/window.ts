// The keywords for the window and the desktop. A module has neither, so these keep what the program sets and
// describe a window that has the focus, stays in the corner, and is never resized, closed or dropped on.

import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { flushOutput, writeToStderr } from "../io/process";
import { assignString } from "../strings/variables";
import { lengthOf, pin, Str } from "../strings/view";
import { blinking, setBlinking } from "./frame";
import { isText, TRUE_COLOR_MODE } from "./image";
import { newImage } from "./images";
import { imageOf } from "./pages";

const FIRST_WORD = 1;
const SECOND_WORD = 2;
const DESKTOP_WIDTH = 1920;
const DESKTOP_HEIGHT = 1080;

/** A string variable. The clipboard is the program's own, and not the desktop's. */
const clipboard = memory.data(8, 8);
let fullScreen = 0;
let smooth = false;
let acceptsDrops = false;

/** The methods are _STRETCH, _SQUAREPIXELS and then the words for off. */
export function setFullScreen(method: i32, smoothing: i32): void {
  fullScreen = method > SECOND_WORD ? 0 : max(method, FIRST_WORD);
  smooth = smoothing != 0;
}

export function fullScreenMethod(): i32 {
  return fullScreen;
}

export function fullScreenIsSmooth(): i32 {
  return -(<i32>smooth);
}

/** For settings that only a desktop's user could notice: _RESIZE, _ALLOWFULLSCREEN and _SCREENMOVE. */
export function arrangeWindow(_first: i32, _second: i32): void {}

/** The same, for _SCREENMOVE _MIDDLE and _FPS. */
export function adjustWindow(_setting: i32): void {}

/** The same, for _SCREENICON and _FINISHDROP. */
export function leaveWindow(): void {}

export function setIcon(large: i32, small: i32, given: i32): void {
  const first = given & 1 ? imageOf(large) : 0;
  const second = given & 2 ? imageOf(small) : 0;
  if ((first && isText(first)) || (second && isText(second))) raise(ILLEGAL_FUNCTION_CALL);
}

/** QB64-PE answers 1 here, not -1. */
export function windowExists(): i32 {
  return 1;
}

export function windowHasFocus(): i32 {
  return -1;
}

export function alwaysZero(): i32 {
  return 0;
}

export function desktopWidth(): i32 {
  return DESKTOP_WIDTH;
}

export function desktopHeight(): i32 {
  return DESKTOP_HEIGHT;
}

/** _SCREENIMAGE gives a blank picture of the whole desktop, as it does in QB64-PE on Linux. */
export function desktopImage(_left: i32, _top: i32, _right: i32, _bottom: i32): i32 {
  return newImage(DESKTOP_WIDTH, DESKTOP_HEIGHT, TRUE_COLOR_MODE, 1);
}

export function chooseBlinking(onOrOff: i32): void {
  setBlinking(onOrOff == FIRST_WORD);
}

export function isBlinking(): i32 {
  return -(<i32>blinking);
}

export function acceptDrops(onOrOff: i32): void {
  acceptsDrops = onOrOff != SECOND_WORD;
}

export function dropsAreAccepted(): i32 {
  return -(<i32>acceptsDrops);
}

/** There is never one. Asking for one by its number is an error. */
export function droppedFile(_index: i32, given: i32): Str {
  if (given) raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

export function setClipboard(text: Str): void {
  assignString(clipboard, text);
}

export function clipboardText(): Str {
  return pin(load<Str>(clipboard));
}

/** _MESSAGEBOX and _NOTIFYPOPUP write to stderr. */
export function showMessage(title: Str, message: Str, _icon: Str): void {
  flushOutput();
  writeToStderr(title);
  if (lengthOf(title) && lengthOf(message)) writeToStderr(ascii(": "));
  writeToStderr(message);
  writeToStderr(ascii("\n"));
}

/** Nobody can choose a button, so the answer is the default one. */
export function askMessage(title: Str, message: Str, _buttons: Str, icon: Str, defaultButton: i32): i32 {
  showMessage(title, message, icon);
  return defaultButton;
}
