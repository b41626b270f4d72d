// What passes between the two halves of the debugger: ./debugger.ts beside the user, and ./agent/ beside the program.
// Each message travels as text, so any channel will do.

import type { Action, Place } from "../ir/tree/nodes.ts";
import type { DebugVariable } from "./table.ts";

/** A checked watch expression. Once the actions have run, its value is in the place. */
export interface Watch {
  actions: Action[];
  place: Place;
}

/** A Watch, as text. */
export type EncodedWatch = string;

export interface WatchQuery {
  /** An index of the table's scopes. */
  scope: number;
  text: string;
  /** A statement is an assignment, a PRINT of one value, or a value. A hover is a value that calls nothing. */
  kind: "value" | "hover" | "condition" | "statement";
}

export type Step = "continue" | "in" | "over" | "out";

export interface Stop {
  reason: "entry" | "step" | "breakpoint" | "pause" | "error";
  /** The error, or why a breakpoint's condition could not be worked out. */
  message?: string;
  /** The id of the breakpoint. */
  breakpoint?: number;
}

export interface HitCount {
  operator: "=" | ">=" | "%";
  count: number;
}

export interface ArmedBreakpoint {
  /** That of a STOP statement is 0. */
  id: number;
  /** There are several if its file is included more than once. */
  stopPoint: number;
  condition?: EncodedWatch;
  hitCount?: HitCount;
  /** Printed in place of stopping. */
  log?: (string | { watch: EncodedWatch })[];
}

/** A value as the user sees it. */
export interface Shown {
  name: string;
  value: string;
  type: string;
  /** BASIC that names it. */
  expression: string;
  /** What to ask for its elements or members by, until the program goes on. It is 0 if there are none. */
  reference: number;
  /** Set if its children are elements. */
  elementCount?: number;
}

/** Part of a list. By default all of it. */
export interface Page {
  start?: number;
  count?: number;
}

export interface RawFrame {
  /** Its position in the stack, from 1 at the bottom. */
  id: number;
  stopPoint: number;
  /** 0 for a procedure. */
  label: number;
}

export interface Requests {
  setBreakpoints(breakpoints: ArmedBreakpoint[]): void;
  setStopsOnError(stops: boolean): void;
  /** The program waits for the first of these before it starts. */
  resume(step: Step, reason: Stop["reason"]): void;
  pause(): void;
  /** The innermost frame comes first. */
  stack(page: Page): { frames: RawFrame[]; total: number };
  stopPointOf(frame: number): number;
  variables(frame: number, variables: DebugVariable[]): Shown[];
  children(reference: number, page: Page): Shown[];
  evaluate(frame: number, watch: EncodedWatch, text: string): Shown;
}

export interface ToAgent {
  id: number;
  name: keyof Requests;
  args: unknown[];
}

export type FromAgent =
  | { kind: "answer"; id: number; result?: unknown; failure?: string }
  | { kind: "stopped"; stop: Stop }
  | { kind: "log"; text: string };

/** What a host needs of a debugger. */
export interface DebuggerLink {
  /** Called as each run starts, with the way to reach its agent. */
  connect(send: (message: string) => void): void;
  receive(message: string): void;
  /** The run has ended. */
  disconnect(): void;
}
