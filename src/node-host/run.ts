// Runs a built module under Node as a command, with this process's streams, environment and signals.

import { ANY_THREAD_SECTION, findCustomSection, SMALL_STACK_SECTION } from "../codegen/binary/sections.ts";
import { type HeadlessRun, type Job, runJob } from "./job.ts";
import { environmentOf, grantsOf, type Permissions } from "./permissions.ts";
import { polledStreams } from "./polled-streams.ts";
import { blockingStreams, isTerminal } from "./streams.ts";
import { IS_WINDOWS } from "./system.ts";

export interface RunOptions extends Permissions {
  args: string[];
  /** Show the time by procedure on stderr. The module must have been compiled for that. */
  profile?: boolean;
  /** Run with a window that nobody sees, on a virtual clock. */
  headless?: HeadlessRun;
}

const PLAIN_COLOURS_AND_CURSOR = "\x1b[0m\x1b[?25h";

function terminalSize(): Record<string, number> {
  if (!isTerminal(1)) return {};
  const { columns, rows } = process.stdout;
  return { COLUMNS: columns, ROWS: rows };
}

function restoreTerminal(): void {
  if (isTerminal(1)) blockingStreams.write(1, Buffer.from(PLAIN_COLOURS_AND_CURSOR));
}

/** A worker takes as long to start as Node does, so a program gets one only for a large stack or a free main thread. */
function needsWorker(binary: Uint8Array, { allowNet, allowShell }: Permissions): boolean {
  // A command of SHELL may leave the terminal changed.
  if (allowNet || allowShell) return true;
  // A blocking read of the Windows console would go through its code page.
  if (findCustomSection(binary, ANY_THREAD_SECTION)) return IS_WINDOWS && isTerminal(0);
  // A terminal must be watched for Ctrl-C, and put back after it. Windows cannot poll a pipe.
  return !findCustomSection(binary, SMALL_STACK_SECTION) || IS_WINDOWS || isTerminal(0) || isTerminal(1);
}

async function runOnBestThread(job: Job, options: RunOptions): Promise<number> {
  if (!needsWorker(job.binary, options)) return runJob(job, polledStreams());
  const { runAttended } = await import("./run-in-worker.ts");
  return runAttended(job, Boolean(options.allowNet), restoreTerminal);
}

/** Returns the exit code. */
export async function runModule(binary: Uint8Array, options: RunOptions): Promise<number> {
  const { programPath, headless, allowJs, allowShell, profile } = options;
  const grants = grantsOf(options);
  const environment = environmentOf(options, { ...terminalSize(), ...(headless && { MINUTES_EAST: 0 }) });
  const args = [programPath, ...options.args];
  const job = { binary, args, environment, grants, headless, allowJs, allowShell, profile };
  const status = await runOnBestThread(job, options);
  // A program that crashed has not put the terminal back.
  if (status !== 0) restoreTerminal();
  return status;
}
