// Stderr, and the end of the program.

import { lengthOf, startOf, Str } from "../strings/view";
import { fd_write, proc_exit } from "../wasi_snapshot_preview1";

const vector = memory.data(12, 4);

export function writeToStderr(text: Str): void {
  store<usize>(vector, startOf(text));
  store<i32>(vector, lengthOf(text), 4);
  fd_write(2, vector, 1, vector + 8);
}

/** Writes out everything that is buffered. */
export function flushOutput(): void {}

export function exitProgram(code: i32): void {
  flushOutput();
  proc_exit(code);
  unreachable();
}
