// The keywords for the window and the desktop. A page carries them out. Under any other host they keep what the
// program sets, and describe a window that has the focus, stays in the corner, and is never resized or closed.
import { Str } from "../base/view";
import { desktopFact, hasDesktop, tellDesktop } from "../host/desktop";
import { pollMouse } from "./input/events";

// The methods of _FULLSCREEN and _ALLOWFULLSCREEN, by the position of their word.
const STRETCH = 1;
const SQUARE_PIXELS = 2;
const OFF = 3;
const PLAIN_OFF = 5;
const SMOOTH = 1;

let fullScreen = 0;
let smooth = false;
let guardsExit = false;
let closingsSeen = 0;

/** Asks the host about the window. It polls for events first, since a loop may be waiting for the answer to change. */
export function currentFact(word: Str, otherwise: i32): i32 {
  if (hasDesktop()) pollMouse();
  return desktopFact(word, otherwise);
}

export function setFullScreen(method: i32, smoothing: i32): void {
  fullScreen = method > SQUARE_PIXELS ? 0 : max(method, STRETCH);
  smooth = smoothing != 0;
  tellDesktop(ascii("fullScreen"), fullScreen, <i32>smooth);
}

/** The _FULLSCREEN function. The user can change its answer too. */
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

/** For _SCREENMOVE: a page cannot move its window. */
export function ignoreWindowMove(_first: i32, _second: i32): void {}

/** For _SCREENMOVE _MIDDLE and _FPS _AUTO, which a page cannot carry out. */
export function ignoreWindowSetting(_setting: i32): void {}

/** For _SCREENICON: a page cannot minimize its window. */
export function ignoreWindowAction(): void {}

/** No host has a native window or graphics context to name, whichever type of handle is asked for. */
export function windowHandle(_type: i32): i32 {
  return 0;
}

/** _SCREENEXISTS, for which QB64-PE answers 1, not -1. */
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

/** _EXIT: 1 if the user has tried to close the tab since the last call. The first call makes a page hold that back. */
export function exitRequest(): i32 {
  if (!guardsExit) tellDesktop(ascii("guardExit"));
  guardsExit = true;
  const before = closingsSeen;
  closingsSeen = currentFact(ascii("closings"), 0);
  return <i32>(closingsSeen != before);
}
