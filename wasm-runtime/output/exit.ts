// Ending the program, flushing all that it has buffered, and writing to stderr.
import { Str, view } from "../base/view";
import { isTerminal, STDERR, STDIN, vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_read, proc_exit } from "../base/wasi_snapshot_preview1";
import { writeBackAll } from "./open-file";
import { hasBatches, sendAllBatches } from "./sample-batches";
import { flushStdout, stdoutIsTerminal, writeToStdout } from "./stdout";

const IGNORED_LINE_SIZE = 256;
const ignoredLine = memory.data(IGNORED_LINE_SIZE);
let terminalChanged = false;

/** Notes that the terminal's colours or cursor have been changed, so that `exitProgram` resets them. */
export function noteTerminalChange(): void {
  terminalChanged = stdoutIsTerminal();
}

export function writeToStderr(text: Str): void {
  writeAll(STDERR, text);
}

/** Writes out everything that is buffered. */
export function flushOutput(): void {
  flushStdout();
  writeBackAll();
  if (hasBatches) sendAllBatches();
}

export function exitProgram(code: i32): void {
  if (terminalChanged) writeToStdout(ascii("\u001b[0m\u001b[?25h"));
  flushStdout();
  if (!writeBackAll()) {
    writeToStderr(ascii("error: a file could not be written\n"));
    code = 1;
  }
  // The system keeps only the low byte.
  proc_exit(code & 255);
  unreachable();
}

export function endProgram(code: i32): void {
  writeToStdout(ascii("\nPress enter to continue"));
  flushOutput();
  if (isTerminal(STDIN)) fd_read(STDIN, vectorOf(view(ignoredLine, IGNORED_LINE_SIZE)), 1, wasiResult);
  exitProgram(code);
}
