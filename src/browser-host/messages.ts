// What passes between a page and the worker that runs its program.

import type { Contents, FileChanges } from "../host/memory-files.ts";
import type { InputEvent } from "../host/window.ts";

/** What the user opens, drops and saves is here, beside the program's own folder. */
export const USER_FOLDER = "/user";

export interface Job {
  module: Uint8Array;
  /** The program's name, then its arguments. */
  args: string[];
  files: Map<string, Contents>;
  facts: Facts;
  allowJs?: boolean;
  allowNet?: boolean;
  /** The runtime's notices go to the browser's console. */
  isPublished?: boolean;
  /** The page has a debugger, for which a debug build waits before it starts. */
  isDebugged?: boolean;
  /** Rewrite the module so that it can be suspended without JSPI. */
  asyncify: boolean;
  /** The address of a machine whose files and devices the program uses, in place of `files`. */
  machine?: string;
}

/** A file's name and bytes, or else what was typed. Empty if the dialog was cancelled. */
export interface DialogAnswer {
  text: string;
  bytes?: Uint8Array;
}

/**
 * The state of the page, of which the worker keeps a copy so that a program need not wait for it. A flag is -1 or 0, as
 * in BASIC.
 */
export interface Facts {
  /** The room that the page has for the screen, and how often that has changed. */
  width: number;
  height: number;
  resizes: number;
  scaledWidth: number;
  scaledHeight: number;
  fullScreenMethod: number;
  focus: number;
  CapsLock: number;
  NumLock: number;
  ScrollLock: number;
  /** How often the user has tried to close the tab. */
  closings: number;
  /** How often the user has dropped files, and the paths of the last ones, each with a zero byte after it. */
  drops: number;
  droppedPaths: string;
  /** The gamepads' state, in the layout of wasm-runtime/screen/input/gamepads.ts. */
  pads: Uint8Array;
}

/** The requests that a program can send to the page, by name. If a method returns a value, the program waits for it. */
export interface Requests {
  showScreen(on: string): void;
  showConsole(on: string): void;
  tallPixels(on: string): void;
  fullScreen(method: string, smooth: string): void;
  allowFullScreen(method: string, smooth: string): void;
  resizing(on: string, method: string): void;
  pointer(style: string): void;
  /** wasm-runtime/screen/desktop-pictures.ts describes the first three arguments. */
  pointerImage(pixels: string, width: string, step: string, x: string, y: string): void;
  lockPointer(on: string): void;
  /** With no pixels, the page gets its first icon back. */
  icon(pixels: string, width: string): void;
  acceptDrops(on: string): void;
  guardExit(): void;
  refreshRate(): Promise<string>;
  copy(text: string): void;
  notify(title: string, message: string): void;
  paste(): Promise<string>;
  padName(index: string): string;
  messageBox(title: string, message: string, buttons: string, defaultAnswer: string): Promise<string>;
}

export type ToWorker =
  | { kind: "start"; job: Job }
  | { kind: "input"; event: InputEvent }
  | { kind: "facts"; facts: Partial<Facts> }
  | { kind: "reply"; text: string }
  | { kind: "pictureShown" }
  | { kind: "debugger"; text: string }
  /** A path is that of something dropped, or of something inside a dropped folder. */
  | { kind: "drop"; files: Map<string, Contents> }
  | { kind: "dialog"; answer: DialogAnswer };

export type FromWorker =
  | { kind: "started"; hasScreen: boolean }
  /** The pixels are red, green, blue and alpha. */
  | { kind: "frame"; width: number; height: number; pixels: ArrayBuffer }
  /** A frame that the GPU drew. The page answers with `pictureShown`. */
  | { kind: "picture"; picture: ImageBitmap }
  | { kind: "stdout" | "stderr"; text: string }
  | { kind: "request"; word: keyof Requests; args: string[] }
  /** The texts are the type of the field, the title, the message and the default answer. */
  | { kind: "dialog"; texts: string[] }
  | { kind: "sound"; command: Uint8Array }
  | { kind: "files"; changes: FileChanges }
  | { kind: "debugger"; text: string }
  | { kind: "ended"; status: number };

export type Post = (message: FromWorker, transfer?: Transferable[]) => void;
