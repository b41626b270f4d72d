// What a debug build calls as it runs. It keeps the call stack, and calls the debugger only where it may want to stop.
// src/debug/agent/debuggee.ts reads and writes these two records:
//
//   state:  | frames | depth | stop depth | breakpoints | statics |
//   frame:  | statement | variables | label | is a GOSUB |
//
// `breakpoints` points to a byte for each statement. `statics` and `variables` point to lists of variables' addresses.
import { view } from "../base/view";
import { pause, vectorOf, wasiResult } from "../base/wasi";
import { fd_read } from "../base/wasi_snapshot_preview1";
import { findDevice } from "../host/settings";
import { allocateZeros, capacityOf, reserve } from "../memory/heap";

const FRAMES: usize = 0;
const DEPTH: usize = 4;
/** A step ends at the first statement that is no deeper than this. */
const STOP_DEPTH: usize = 8;
const BREAKPOINTS: usize = 12;
const STATICS: usize = 16;
const state = memory.data(20, 4);

const VARIABLES: usize = 4;
const IS_GOSUB: usize = 12;
const FRAME_SIZE = 16;

const NO_STATEMENT_YET = -1;
/** The stop depth for "step into", which stops at the next statement at any depth. */
const ANY_DEPTH = i32.MAX_VALUE;
/** The debugger is also called this often, so that it can pause a busy loop. */
const STATEMENTS_BETWEEN_POLLS = 256;

const answer = memory.data(1);
let device = 0;
let untilPoll = 0;
let isUnwinding = false;

function depth(): i32 {
  return load<i32>(state, DEPTH);
}

function frameAt(index: i32): usize {
  return load<usize>(state, FRAMES) + index * FRAME_SIZE;
}

function isGosub(index: i32): bool {
  return load<bool>(frameAt(index), IS_GOSUB);
}

/** If the debugger replies with a byte, the program sleeps, and the host holds that sleep until the user goes on. */
function callDebugger(): void {
  untilPoll = STATEMENTS_BETWEEN_POLLS;
  if (device && !fd_read(device, vectorOf(view(answer, 1)), 1, wasiResult) && load<i32>(wasiResult)) pause(0);
}

function push(variables: usize, label: i32, gosub: bool): void {
  const frames = load<usize>(state, FRAMES);
  const used = <usize>depth() * FRAME_SIZE;
  if (!frames || used + FRAME_SIZE > capacityOf(frames)) store<usize>(state, reserve(frames, used, used + FRAME_SIZE));
  v128.store(frameAt(depth()), i32x4(NO_STATEMENT_YET, <i32>variables, label, <i32>gosub));
  store<i32>(state, depth() + 1, DEPTH);
}

/**
 * Also lowers the stop depth, so that a step out of a FUNCTION stops in its caller, and not in the next FUNCTION of the
 * same expression.
 */
function popTo(newDepth: i32): void {
  store<i32>(state, newDepth, DEPTH);
  const stopDepth = load<i32>(state, STOP_DEPTH);
  if (stopDepth != ANY_DEPTH) store<i32>(state, min(stopDepth, newDepth), STOP_DEPTH);
}

export function debugState(): usize {
  return state;
}

/** The debugger sets its breakpoints during this call. With no debugger, the program runs as usual. */
export function debugStart(statementCount: i32, statics: usize): void {
  store<usize>(state, allocateZeros(statementCount), BREAKPOINTS);
  store<usize>(state, statics, STATICS);
  device = findDevice(ascii("DEBUGGER"));
  push(0, 0, false);
  callDebugger();
}

export function debugStatement(statement: i32): void {
  store<i32>(frameAt(depth() - 1), statement);
  const hasBreakpoint = load<bool>(load<usize>(state, BREAKPOINTS) + statement);
  if (--untilPoll < 0 || hasBreakpoint || depth() <= load<i32>(state, STOP_DEPTH)) callDebugger();
}

export function debugEnter(variables: usize): void {
  push(variables, 0, false);
}

/** Pops a procedure's frame, and those of any GOSUBs that it left unfinished. */
export function debugLeave(): void {
  let top = depth() - 1;
  while (isGosub(top)) top--;
  popTo(max(top, 1));
}

export function debugGosub(label: i32): void {
  push(load<usize>(frameAt(depth() - 1), VARIABLES), label, true);
}

export function debugReturn(): void {
  if (isGosub(depth() - 1)) popTo(depth() - 1);
}

/** `RESUME label`: procedures now return without `debugLeave`. */
export function debugUnwind(): void {
  isUnwinding = true;
}

/** RUN abandons every call. `entersMain` is set for a RUN in a procedure, which goes on by entering the main module. */
export function debugRestart(entersMain: bool): void {
  popTo(1);
  isUnwinding = entersMain;
}

/**
 * Called when the main module is entered at a label. A handler gets a new frame on top of the stack. After `RESUME
 * label`, the frames of all procedures are dropped instead.
 */
export function debugEnterMain(label: i32): void {
  if (!isUnwinding) return push(0, label, false);
  isUnwinding = false;
  let kept = 1;
  while (kept < depth() && isGosub(kept)) kept++;
  popTo(kept);
}
