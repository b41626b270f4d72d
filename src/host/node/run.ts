// Runs a built module under Node as a command, with this process's streams, environment and signals.

import { writeSync } from "node:fs";
import { serveRequests } from "./main-thread.ts";
import { environmentOf, grantsOf, type Permissions } from "./permissions.ts";
import { type InputChannel, serveStdin } from "./stdin-server.ts";
import { isTerminal } from "./streams.ts";
import { startThread } from "./thread.ts";
import type { HeadlessRun, Job } from "./worker.ts";

export interface RunOptions extends Permissions {
  args: string[];
  /** Show the time by procedure on stderr. The module must have been compiled for that. */
  profile?: boolean;
  /** Run with a window that nobody sees, on a virtual clock. */
  headless?: HeadlessRun;
}

const ENDING_SIGNALS = ["SIGINT", "SIGTERM"] as const;
const PLAIN_COLOURS_AND_CURSOR = "\x1b[0m\x1b[?25h";

function terminalSize(): Record<string, number> {
  if (!isTerminal(1)) return {};
  const { columns, rows } = process.stdout;
  return { COLUMNS: columns, ROWS: rows };
}

/** Tidies up before a signal ends the process. Returns a function that stops watching. */
function beforeEndingSignal(tidy: () => void): () => void {
  function stopWatching(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  }
  function onSignal(signal: NodeJS.Signals): void {
    stopWatching();
    tidy();
    process.kill(process.pid, signal);
  }
  for (const signal of ENDING_SIGNALS) process.on(signal, onSignal);
  return stopWatching;
}

function runInThread(job: Omit<Job, "pictures"> & { input: InputChannel }): Promise<number> {
  const thread = startThread(job, job.network ? [job.input.port, job.network.port] : [job.input.port]);
  return new Promise((resolve, reject) => thread.once("message", resolve).once("error", reject));
}

async function startNetwork(): Promise<ReturnType<typeof serveRequests>> {
  const { Connections } = await import("./connections.ts");
  const connections = new Connections();
  const { channel, stop } = serveRequests((request) => connections.answer(request));
  function stopAll(): void {
    stop();
    connections.closeAll();
  }
  return { channel, stop: stopAll };
}

/** Returns the exit code. */
export async function runModule(module: Uint8Array, options: RunOptions): Promise<number> {
  const { args, programPath, headless } = options;
  const grants = grantsOf(options);
  const environment = environmentOf(options, { ...terminalSize(), ...(headless && { MINUTES_EAST: 0 }) });
  const network = options.allowNet ? await startNetwork() : undefined;
  const stdin = serveStdin();
  const stopWatching = beforeEndingSignal(() => {
    stdin.stop();
    if (isTerminal(1)) writeSync(1, PLAIN_COLOURS_AND_CURSOR);
  });
  try {
    const status = await runInThread({
      binary: module,
      args: [programPath, ...args],
      environment,
      grants,
      input: stdin.channel,
      allowJs: options.allowJs,
      allowShell: options.allowShell,
      profile: options.profile,
      network: network?.channel,
      headless,
    });
    // A program that crashed has not put the terminal back.
    if (status !== 0 && isTerminal(1)) writeSync(1, PLAIN_COLOURS_AND_CURSOR);
    return status;
  } finally {
    stopWatching();
    stdin.stop();
    network?.stop();
  }
}
