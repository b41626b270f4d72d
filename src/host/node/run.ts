// Runs a built module under Node. The program gets a thread of its own, because only a new thread can have a
// large stack, and because that leaves the main thread free for the keyboard and for signals.

import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { Reply, Request } from "../requests.ts";
import { serveRequests } from "./main-thread.ts";
import { environmentOf, grantsOf, type Permissions } from "./permissions.ts";
import { serveStdin } from "./stdin-server.ts";
import { isTerminal } from "./streams.ts";
import type { HeadlessRun, Job } from "./worker.ts";

export interface RunOptions extends Permissions {
  args: string[];
  /** Show the time by procedure on stderr. The module must have been compiled for that. */
  profile?: boolean;
  /** Run with a window that nobody sees, on a virtual clock. */
  headless?: HeadlessRun;
}

const STACK_MEGABYTES = 128;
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

function runInThread(job: Job): Promise<number> {
  // The build makes this file of ./worker.ts.
  const worker = new Worker(new URL("worker.cjs", import.meta.url), {
    workerData: job,
    transferList: [job.input, job.pictures, job.network].flatMap((channel) => channel?.port ?? []),
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // Otherwise Node opens process.stdout and process.stderr, which makes their pipes stop blocking.
    stdout: true,
    stderr: true,
  });
  return new Promise((resolve, reject) => worker.once("message", resolve).once("error", reject));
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

async function answerWithPicture({ bytes: file, number: scale }: Request): Promise<Reply> {
  const bytes = await (await import("./pictures.ts")).convertPicture(file, scale);
  return { value: Number(bytes !== undefined), bytes };
}

/** Returns the exit code. */
export async function runModule(module: Uint8Array, options: RunOptions): Promise<number> {
  const { args, programPath, headless } = options;
  const grants = grantsOf(options);
  const environment = environmentOf(options, { ...terminalSize(), ...(headless && { MINUTES_EAST: 0 }) });
  const network = options.allowNet ? await startNetwork() : undefined;
  const pictures = serveRequests(answerWithPicture);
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
      pictures: pictures.channel,
      headless,
    });
    // A program that crashed has not put the terminal back.
    if (status !== 0 && isTerminal(1)) writeSync(1, PLAIN_COLOURS_AND_CURSOR);
    return status;
  } finally {
    stopWatching();
    stdin.stop();
    network?.stop();
    pictures.stop();
  }
}
