// The keywords for the window and the desktop. A page carries them out. Under any other host they keep what the
// program sets, and describe a window that has the focus, stays in the corner, and is never resized or closed.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { desktopFact, hasDesktop, tellDesktop } from "../host/desktop";
import { WORD_OFF } from "../language/words";
import { Str } from "../strings/view";
import { isText, TRUE_COLOR_MODE } from "./image";
import { newImage } from "./image-keywords";
import { pollMouse } from "./input/events";
import { imageOf } from "./pages";
import { screenHeightInPixels, screenWidthInPixels } from "./size";

// The methods of _FULLSCREEN and _ALLOWFULLSCREEN, by the position of their word.
const STRETCH = 1;
const SQUARE_PIXELS = 2;
const OFF = 3;
const PLAIN_OFF = 5;
const SMOOTH = 1;

const DESKTOP_WIDTH = 1920;
const DESKTOP_HEIGHT = 1080;

let fullScreen = 0;
let smooth = false;
let resizesSeen = 0;
let acceptsDrops = false;

/** It polls first, since a loop may be waiting for the answer to change. */
function currentFact(word: Str, otherwise: i32): i32 {
  if (hasDesktop()) pollMouse();
  return desktopFact(word, otherwise);
}

export function setFullScreen(method: i32, smoothing: i32): void {
  fullScreen = method > SQUARE_PIXELS ? 0 : max(method, STRETCH);
  smooth = smoothing != 0;
  tellDesktop(ascii("fullScreen"), fullScreen, <i32>smooth);
}

/** The user can change it too. */
export function fullScreenMethod(): i32 {
  return currentFact(ascii("fullScreenMethod"), fullScreen);
}

export function fullScreenIsSmooth(): i32 {
  return -(<i32>smooth);
}

export function allowFullScreen(method: i32, smoothing: i32): void {
  const allowed = method == OFF || method == PLAIN_OFF ? 0 : method == STRETCH ? STRETCH : SQUARE_PIXELS;
  tellDesktop(ascii("allowFullScreen"), allowed, <i32>(smoothing == SMOOTH));
}

/** The methods are _STRETCH and _SMOOTH. */
export function allowResizing(onOrOff: i32, method: i32): void {
  tellDesktop(ascii("resizing"), <i32>(onOrOff != WORD_OFF), method);
}

export function wasResized(): i32 {
  const before = resizesSeen;
  resizesSeen = currentFact(ascii("resizes"), 0);
  return -(<i32>(resizesSeen != before));
}

export function resizeWidth(): i32 {
  return resizesSeen ? desktopWidth() : screenWidthInPixels();
}

export function resizeHeight(): i32 {
  return resizesSeen ? desktopHeight() : screenHeightInPixels();
}

export function scaledWidth(): i32 {
  return currentFact(ascii("scaledWidth"), screenWidthInPixels());
}

export function scaledHeight(): i32 {
  return currentFact(ascii("scaledHeight"), screenHeightInPixels());
}

/** For _SCREENMOVE: a page cannot move its window. */
export function ignoreWindowMove(_first: i32, _second: i32): void {}

/** The same, for _SCREENMOVE _MIDDLE and _FPS. */
export function ignoreWindowSetting(_setting: i32): void {}

/** The same, for _SCREENICON and _FINISHDROP. */
export function ignoreWindowAction(): void {}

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
  return currentFact(ascii("focus"), -1);
}

export function capsLock(): i32 {
  return currentFact(ascii("CapsLock"), 0);
}

export function numLock(): i32 {
  return currentFact(ascii("NumLock"), 0);
}

export function scrollLock(): i32 {
  return currentFact(ascii("ScrollLock"), 0);
}

export function alwaysZero(): i32 {
  return 0;
}

export function desktopWidth(): i32 {
  return desktopFact(ascii("width"), DESKTOP_WIDTH);
}

export function desktopHeight(): i32 {
  return desktopFact(ascii("height"), DESKTOP_HEIGHT);
}

/** _SCREENIMAGE gives a blank picture of the whole desktop, as it does in QB64-PE on Linux. */
export function desktopImage(_left: i32, _top: i32, _right: i32, _bottom: i32): i32 {
  return newImage(DESKTOP_WIDTH, DESKTOP_HEIGHT, TRUE_COLOR_MODE, 1);
}

export function acceptDrops(onOrOff: i32): void {
  acceptsDrops = onOrOff != WORD_OFF;
}

export function dropsAreAccepted(): i32 {
  return -(<i32>acceptsDrops);
}

/** There is never one. Asking for one by its number is an error. */
export function droppedFile(_index: i32, given: i32): Str {
  if (given) raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}
