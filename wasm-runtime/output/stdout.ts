// Buffered standard output. A terminal gets each item at once. So does a pipe while the program prints little, since
// nothing could flush the buffer during a long computation. These writes are rate-limited by a token bucket: once the
// allowance is spent, output is buffered, and the clock is checked after each line to see if it has refilled.
import { copyBytes } from "../base/bytes";
import { LINE_FEED } from "../base/characters";
import { codePointOfByte, storeAsUtf8 } from "../base/code-page";
import { byteAt, lengthOf, startOf, Str, view } from "../base/view";
import { isTerminal, MILLISECOND, MONOTONIC_TIME, nanosecondsOn, STDOUT, writeAll } from "../base/wasi";
import { proc_exit } from "../base/wasi_snapshot_preview1";

const CAPACITY = 32768;
const LONGEST_CHARACTER = 3;
const COST_OF_A_WRITE: i64 = MILLISECOND;
const FULL_ALLOWANCE: i64 = 500 * COST_OF_A_WRITE;

const buffer = memory.data(CAPACITY);
let used = 0;
let buffering = false;
/**
 * The allowance is spent up to this time on the monotonic clock. It starts in the far past, so the allowance is full.
 */
let spentUntil: i64 = -0x7fff_ffff_ffff;
/** 1 if stdout is a terminal and 0 if not; negative until the host has been asked. */
let terminal = -1;

export function stdoutIsTerminal(): bool {
  if (terminal < 0) terminal = <i32>isTerminal(STDOUT);
  return terminal != 0;
}

function send(bytes: Str): void {
  // If the write fails, the reader has closed the pipe. A native program would end here too, by SIGPIPE.
  if (writeAll(STDOUT, bytes)) proc_exit(1);
}

export function flushStdout(): void {
  const length = used;
  used = 0;
  send(view(buffer, length));
}

function flushIfAllowed(): void {
  const now = nanosecondsOn(MONOTONIC_TIME);
  buffering = spentUntil > now;
  if (buffering) return;
  spentUntil = max(spentUntil, now - FULL_ALLOWANCE) + COST_OF_A_WRITE;
  flushStdout();
}

function writeToTerminal(text: Str): void {
  for (let i = 0; i < lengthOf(text); i++) {
    if (used > CAPACITY - LONGEST_CHARACTER) flushStdout();
    used = <i32>(storeAsUtf8(buffer + used, codePointOfByte(byteAt(text, i))) - buffer);
  }
  flushStdout();
}

function append(text: Str): void {
  const length = lengthOf(text);
  if (length > CAPACITY - used) {
    flushStdout();
    if (length > CAPACITY) return send(text);
  }
  copyBytes(buffer + used, startOf(text), length);
  used += length;
}

export function writeToStdout(text: Str): void {
  if (buffering) return append(text);
  if (stdoutIsTerminal()) return writeToTerminal(text);
  append(text);
  flushIfAllowed();
}

export function endStdoutLine(): void {
  if (used == CAPACITY) flushStdout();
  store<u8>(buffer + used++, LINE_FEED);
  if (stdoutIsTerminal()) flushStdout();
  else flushIfAllowed();
}
