// What a host provides to show a program's screen and to send it input. docs/screen.md gives the same as bytes.

import type { Device } from "./devices.ts";
import { ProgramExit } from "./wasi/process-calls.ts";

/** Opaque pixels, row after row. Each is blue, green, red and alpha. They are the module's own memory. */
export interface Frame {
  width: number;
  height: number;
  pixels: Uint8Array;
}

export const UNICODE_KEY = 0x4000_0000;

export type InputEvent =
  /** The key's number is that of _KEYHIT, with every character beyond ASCII as Unicode plus UNICODE_KEY. */
  | { kind: "key"; key: number; down: boolean }
  /** In pixels of the frame. The left, right and middle buttons are bits 0, 1 and 2. */
  | { kind: "mouse"; x: number; y: number; buttons: number }
  /** How far the hand moved for the mouse event that follows. While `locked`, that event's position means nothing. */
  | { kind: "motion"; x: number; y: number; locked: boolean }
  | { kind: "wheel"; turns: number; sideways?: number }
  /** Asks the program to wait for a moment. */
  | { kind: "pause" };

export interface ProgramWindow {
  /** Called before the program starts. `capture` may be called during any WASI call, and after the end. */
  open(capture: () => Frame): void;
  /** The program has run _DISPLAY. */
  frameDisplayed(): void;
  /** Called repeatedly while the program can do nothing until a key is pressed. */
  awaitingKey(): void;
  /** The program has printed, or gone round a long loop many times. */
  stillWorking(): void;
  /** The next input event, if there is one. It must not wait. */
  nextEvent(): InputEvent | undefined;
}

/** A window throws this to end the program. */
export class WindowClosed extends ProgramExit {
  constructor() {
    super(0);
  }
}

const FRAME_DISPLAYED = 1;
const AWAITING_KEY = 2;
const STILL_WORKING = 3;

function writeToWindow(window: ProgramWindow, [notice]: Uint8Array): void {
  if (notice === FRAME_DISPLAYED) window.frameDisplayed();
  if (notice === AWAITING_KEY) window.awaitingKey();
  if (notice === STILL_WORKING) window.stillWorking();
}

function encode(event: InputEvent): number[] {
  switch (event.kind) {
    case "key":
      return [1, event.key, Number(event.down), 0];
    case "mouse":
      return [2, event.x, event.y, event.buttons];
    case "wheel":
      return [3, event.turns, event.sideways ?? 0, 0];
    case "pause":
      return [4, 0, 0, 0];
    case "motion":
      return [5, event.x, event.y, Number(event.locked)];
  }
}

function readFromWindow(window: ProgramWindow, target: Uint8Array): number {
  const event = window.nextEvent();
  if (!event) return 0;
  const bytes = new Uint8Array(Int32Array.from(encode(event)).buffer);
  target.set(bytes);
  return bytes.length;
}

export function windowDevice(window: ProgramWindow): Device {
  return { write: (source) => writeToWindow(window, source), read: (target) => readFromWindow(window, target) };
}

/** Reads a frame from the module's memory. `image` is what the module's `screenFrame` returned. */
export function frameAt(memory: WebAssembly.Memory, image: number): Frame {
  const [start, width, height] = new Uint32Array(memory.buffer, image >>> 0, 3);
  return { width, height, pixels: new Uint8Array(memory.buffer, start, width * height * 4) };
}
