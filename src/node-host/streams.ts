// The clock and the standard streams, by calls that block.

import { fstatSync, readSync, writeSync } from "node:fs";
import type { Clock, Streams } from "../host/wasi/platform.ts";
import { ProgramExit } from "../host/wasi/process-calls.ts";
import { IS_WINDOWS } from "./system.ts";
import { writeToConsole } from "./windows/console.ts";

/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE_STATUS = 141;
const CLOSED_PIPE_ERRORS = ["EPIPE", "ECONNRESET", "EOF"];
const SHORTEST_RETRY_MILLISECONDS = 0.05;
const LONGEST_RETRY_MILLISECONDS = 50;

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

export const nodeClock: Clock = {
  now: () => Date.now(),
  elapsed: () => process.uptime() * 1000,
  sleep: (milliseconds) => void Atomics.wait(neverSignalled, 0, 0, milliseconds),
};

export function isTerminal(descriptor: number): boolean {
  // node:tty is slow to load, so it is asked only about devices. Windows cannot give the status of every stream.
  const mayBe = IS_WINDOWS || fstatSync(descriptor).isCharacterDevice();
  return mayBe && process.getBuiltinModule("node:tty").isatty(descriptor);
}

/** Node has no way to wait for a pipe that does not block, so this sleeps, longer each time. */
function whenReady(transfer: () => number): number {
  for (let pause = SHORTEST_RETRY_MILLISECONDS; ; pause = Math.min(pause * 2, LONGEST_RETRY_MILLISECONDS)) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
    }
    nodeClock.sleep(pause);
  }
}

function write(descriptor: number, bytes: Uint8Array): void {
  if (IS_WINDOWS && isTerminal(descriptor)) return writeToConsole(descriptor, bytes);
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    throw CLOSED_PIPE_ERRORS.includes(code) ? new ProgramExit(CLOSED_PIPE_STATUS) : error;
  }
}

function read(target: Uint8Array): number {
  try {
    return whenReady(() => readSync(0, target));
  } catch {
    return 0; // input that cannot be read has ended
  }
}

/** Streams that simply block. Unlike those of ./served-streams.ts, they have no time limit and give no single keys. */
export const blockingStreams: Streams = { isTerminal, write, read, waitForInput: () => true };
