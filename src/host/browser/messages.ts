// What passes between a page and the worker that runs its program.

import type { Contents, FileChanges } from "../memory-files.ts";
import type { InputEvent } from "../window.ts";

export interface Job {
  module: Uint8Array;
  /** The program's name, then its arguments. */
  args: string[];
  files: Map<string, Contents>;
  facts: Facts;
  allowJs?: boolean;
  /** The address of a machine whose files and devices the program uses, in place of `files`. */
  machine?: string;
}

/** A file's name and bytes, or else what was typed. Empty if the dialog was cancelled. */
export interface DialogAnswer {
  text: string;
  bytes?: Uint8Array;
}

/** What a program can ask without waiting, since the worker keeps a copy. A truth is -1 or 0, as in BASIC. */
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
  /** As wasm-runtime/screen/input/gamepads.ts lays them out. */
  pads: Uint8Array;
}

/** What else a program can ask of the page, by its word. A result is the reply that the program is waiting for. */
export interface Requests {
  showScreen(on: string): void;
  showConsole(on: string): void;
  tallPixels(on: string): void;
  fullScreen(method: string, smooth: string): void;
  allowFullScreen(method: string, smooth: string): void;
  resizing(on: string, method: string): void;
  pointer(style: string): void;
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
  | { kind: "dialog"; answer: DialogAnswer };

export type FromWorker =
  | { kind: "started"; hasScreen: boolean }
  /** The pixels are red, green, blue and alpha. */
  | { kind: "frame"; width: number; height: number; pixels: ArrayBuffer }
  | { kind: "stdout" | "stderr"; text: string }
  | { kind: "request"; word: keyof Requests; args: string[] }
  /** The type of the field, the title, the message and the usual answer. */
  | { kind: "dialog"; texts: string[] }
  /** The user has chosen this file, and so may want whatever is written to it. */
  | { kind: "offer"; path: string }
  | { kind: "sound"; command: Uint8Array }
  | { kind: "files"; changes: FileChanges }
  | { kind: "ended"; status: number };

export type Post = (message: FromWorker, transfer?: Transferable[]) => void;
