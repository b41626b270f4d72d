// Brings in keys and mouse moves: from the host's window if there is one, and otherwise from stdin.
import { byteOfCodePoint, codePointOfByte } from "../../base/code-page";
import { FOR_EVER, MILLISECOND, MONOTONIC_TIME, nanosecondsOn, pause } from "../../base/wasi";
import { AWAITING_KEY, event, hasWindow, KEY_EVENT, MOUSE_EVENT, PLEASE_PAUSE, readEvent } from "../../host/window";
import { MOTION_EVENT, tellWindow, WHEEL_EVENT } from "../../host/window";
import { keyModifiers } from "../../io/console/escape-sequences";
import { inputEnded, pollKey, takeKey } from "../../io/console/keyboard";
import { ALT, CONTROL, LEFT_ALT, LEFT_CONTROL, LEFT_SHIFT, SHIFT } from "../../io/console/scan-codes";
import { flushOutput } from "../../output/exit";
import { showChanges } from "../showing";
import { isKeyDown, NO_KEY, pressCount, pressKey, releaseKey, UNICODE_KEY } from "./keys";
import { noteMotion, noteMouse, noteWheel } from "./mouse";

/** Stdin does not tell when a key is let go. One counts as down until the next, or until its repeats stop. */
const HOLD_TIME: i64 = 120 * MILLISECOND;
const WINDOW_POLL_GAP: i64 = 10 * MILLISECOND;

let heldKey = 0;
let heldUntil: i64 = 0;

/** A character beyond ASCII comes as Unicode, and stays so only if code page 437 lacks it. */
function inCodePage(key: i32): i32 {
  if (key < UNICODE_KEY) return key;
  const byte = byteOfCodePoint(key - UNICODE_KEY);
  return codePointOfByte(byte) == key - UNICODE_KEY ? byte : key;
}

function takeWindowEvents(): void {
  while (readEvent()) {
    const kind = load<i32>(event);
    const first = load<i32>(event, 4);
    const second = load<i32>(event, 8);
    if (kind == KEY_EVENT && second) pressKey(inCodePage(first));
    else if (kind == KEY_EVENT) releaseKey(inCodePage(first));
    else if (kind == MOUSE_EVENT) noteMouse(first, second, load<i32>(event, 12));
    else if (kind == WHEEL_EVENT) noteWheel(first, second);
    else if (kind == MOTION_EVENT) noteMotion(first, second, load<i32>(event, 12) != 0);
    else if (kind == PLEASE_PAUSE) pause(0);
  }
}

function setKeyDown(key: i32, isDown: bool): void {
  if (isDown == isKeyDown(key)) return;
  if (isDown) pressKey(key);
  else releaseKey(key);
}

/** A terminal tells of Shift, Ctrl and Alt only along with another key. */
function holdModifiers(modifiers: i32): void {
  setKeyDown(LEFT_SHIFT, (modifiers & SHIFT) != 0);
  setKeyDown(LEFT_CONTROL, (modifiers & CONTROL) != 0);
  setKeyDown(LEFT_ALT, (modifiers & ALT) != 0);
}

/** Takes in a key from stdin. `key` is not positive if none came. */
function noteStdinKey(key: i32): void {
  if (key <= 0 && !heldKey) return;
  const now = nanosecondsOn(MONOTONIC_TIME);
  if (heldKey && (key > 0 ? key != heldKey : now > heldUntil)) {
    releaseKey(heldKey);
    heldKey = NO_KEY;
  }
  if (key > 0 || !heldKey) holdModifiers(key > 0 ? keyModifiers : 0);
  if (key <= 0) return;
  pressKey(key);
  heldKey = key;
  heldUntil = now + HOLD_TIME;
}

export function pollInput(): void {
  showChanges();
  if (hasWindow()) takeWindowEvents();
  else noteStdinKey(pollKey());
}

/** Stdin has no mouse, so its keys are left for whoever asks for them. */
export function pollMouse(): void {
  showChanges();
  if (hasWindow()) takeWindowEvents();
}

function awaitWindowKey(nanoseconds: i64): bool {
  flushOutput();
  const before = pressCount;
  const end = nanosecondsOn(MONOTONIC_TIME) + nanoseconds;
  for (takeWindowEvents(); pressCount == before; takeWindowEvents()) {
    const left = nanoseconds == FOR_EVER ? WINDOW_POLL_GAP : end - nanosecondsOn(MONOTONIC_TIME);
    if (left <= 0) return false;
    if (nanoseconds == FOR_EVER) tellWindow(AWAITING_KEY);
    pause(min(left, WINDOW_POLL_GAP));
  }
  return true;
}

/** Waits up to this long for a key to be pressed. Returns false when the time is up, or stdin has ended. */
export function awaitKey(nanoseconds: i64): bool {
  showChanges();
  if (hasWindow()) return awaitWindowKey(nanoseconds);
  let key: i32;
  do key = takeKey(nanoseconds);
  while (key <= 0 && nanoseconds == FOR_EVER && !inputEnded);
  noteStdinKey(key);
  return key > 0;
}
