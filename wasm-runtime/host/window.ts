// The link to a host that shows the screen and sends input. It is all WASI: the host names a descriptor in the
// environment, and docs/screen.md describes what passes through it.
import { view } from "../base/view";
import { vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_read } from "../base/wasi_snapshot_preview1";
import { findDevice } from "./settings";

// What the program tells the host, a byte each.
export const FRAME_DISPLAYED = 1;
export const AWAITING_KEY = 2;
export const STILL_WORKING = 3;

// What the host tells the program: a kind, then three values, each an i32.
export const KEY_EVENT = 1;
export const MOUSE_EVENT = 2;
export const WHEEL_EVENT = 3;
/** Asks the program to wait for a moment, since a browser delivers events only while it waits. */
export const PLEASE_PAUSE = 4;
export const MOTION_EVENT = 5;
const EVENT_SIZE = 16;

export const event = memory.data(EVENT_SIZE, 4);
const notice = memory.data(1);
let descriptor = 0;

export function findWindow(): void {
  descriptor = findDevice(ascii("WINDOW"));
}

export function hasWindow(): bool {
  return descriptor != 0;
}

export function tellWindow(what: i32): void {
  store<u8>(notice, what);
  writeAll(descriptor, view(notice, 1));
}

/** Reads the next event into `event`, and returns whether there was one. It never waits. */
export function readEvent(): bool {
  return !fd_read(descriptor, vectorOf(view(event, EVENT_SIZE)), 1, wasiResult) && load<i32>(wasiResult) == EVENT_SIZE;
}
