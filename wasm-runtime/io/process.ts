// Stderr, and the end of the program.

import { Str } from "../strings/view";
import { fd_read, proc_exit } from "../wasi_snapshot_preview1";
import { flushStdout, writeToStdout } from "./console/stdout";
import { isTerminal, result, STDERR, STDIN, vectorOf, writeAll } from "./wasi";
import { view } from "../strings/view";

export function writeToStderr(text: Str): void {
  writeAll(STDERR, text);
}

/** Writes out everything that is buffered. */
export function flushOutput(): void {
  flushStdout();
}

export function exitProgram(code: i32): void {
  flushOutput();
  proc_exit(code);
  unreachable();
}

export function endProgram(code: i32): void {
  writeToStdout(ascii("\nPress enter to continue"));
  flushOutput();
  if (isTerminal(STDIN)) fd_read(STDIN, vectorOf(view(result + 8, 56)), 1, result);
  exitProgram(code);
}
