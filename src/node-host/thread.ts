// Starts the thread that runs a program. Only a new thread can have a large stack, and it leaves the main thread free
// for the keyboard and for signals.

import { type MessagePort, Worker } from "node:worker_threads";
import type { ThreadJob } from "./worker.ts";

const STACK_MEGABYTES = 128;

/**
 * Starts the thread, whose last message is the exit code. `ports` are the job's, and worker.cjs is built from
 * ./worker.ts.
 */
export function startThread(job: ThreadJob, ports: MessagePort[] = [], script = "worker.cjs"): Worker {
  return new Worker(new URL(script, import.meta.url), {
    workerData: job,
    transferList: ports,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    execArgv: [],
    // Otherwise Node opens process.stdout and process.stderr, which makes their pipes stop blocking.
    stdout: true,
    stderr: true,
  });
}
