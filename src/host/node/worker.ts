// The thread that runs the program. The main thread imports this file too, only to learn where a bundler put it.

import { parentPort, workerData } from "node:worker_threads";
import { execute } from "../execute.ts";
import type { Grant } from "../wasi/platform.ts";
import { nodeFileSystem } from "./file-system.ts";
import type { InputChannel } from "./stdin-server.ts";
import { nodeClock, NodeStreams } from "./streams.ts";

export interface Job {
  binary: Uint8Array;
  args: string[];
  environment: string[];
  grants: Grant[];
  input: InputChannel;
}

export const workerUrl: string = import.meta.url;

function runJob({ binary, input, ...settings }: Job): number {
  // V8 never moves a running function to its optimizing tier, and BASIC's main module is entered only once.
  // The flags are set this late because a change of flags makes Node discard its own precompiled code.
  process.getBuiltinModule("node:v8").setFlagsFromString("--no-liftoff --no-wasm-tier-up --no-wasm-dynamic-tiering");
  return execute(binary, { ...settings, files: nodeFileSystem, streams: new NodeStreams(input), clock: nodeClock });
}

const job = (workerData as { qbwasmJob?: Job } | null)?.qbwasmJob;
if (job) parentPort?.postMessage(runJob(job));
