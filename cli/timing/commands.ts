// Runs other programs, and times them.

import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { Failure } from "../failure.ts";

export type Command = [string, ...string[]];

export interface Timing {
  milliseconds: number;
  /** What the command printed, with one character for each byte. */
  stdout: string;
}

export const tooSlow = (seconds: number): Failure =>
  new Failure(`it did not end within ${seconds} seconds; --timeout allows more`);

/** Runs a command with no input, and times it. Throws unless it ends in time with exit code 0. */
export function timeCommand(
  [program, ...args]: Command,
  { seconds, ...options }: Pick<SpawnSyncOptions, "cwd" | "env"> & { seconds?: number } = {},
): Timing {
  const start = performance.now();
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
    ...options,
    timeout: seconds && Math.ceil(seconds * 1000),
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - start;
  if (seconds && (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") throw tooSlow(seconds);
  if (error) throw new Failure(error.message);
  const lastWords = String(stderr.length > 0 ? stderr : stdout.subarray(-500));
  if (status !== 0) throw new Failure(`it ended with ${signal ?? `code ${status}`}\n${lastWords}`.trimEnd());
  return { milliseconds, stdout: stdout.toString("latin1") };
}

export const isOnPath = (program: string): boolean => spawnSync(program, ["--version"]).status === 0;
