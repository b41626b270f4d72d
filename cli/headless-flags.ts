// The flags that run a program with a window that nobody sees.

import type { Argv } from "yargs";
import { KeyScriptError, parseKeyScript } from "../src/host/key-script.ts";
import type { HeadlessRun } from "../src/node-host/job.ts";
import { Failure } from "./failure.ts";

export interface HeadlessFlags {
  screenshot?: string;
  frames?: number;
  keys?: string;
}

export function withHeadlessFlags<Flags>(yargs: Argv<Flags>): Argv<Flags & HeadlessFlags> {
  return yargs
    .option("screenshot", { type: "string", requiresArg: true, describe: "Save the last frame as this PNG file" })
    .option("frames", { type: "number", requiresArg: true, describe: "Stop after this many frames" })
    .option("keys", { type: "string", requiresArg: true, describe: "Type this, as in 'Ann{Enter}{wait 500}{Left}'" })
    .group(["screenshot", "frames", "keys"], "Running with no window, on a virtual clock:");
}

/** Undefined when none of the flags is given. */
export function headlessOptions({ screenshot, frames, keys }: HeadlessFlags): HeadlessRun | undefined {
  if ((screenshot ?? frames ?? keys) === undefined) return undefined;
  if (frames !== undefined && !(Number.isInteger(frames) && frames > 0))
    throw new Failure("--frames needs a whole number, 1 or more", 2);
  try {
    return { screenshot, frames, script: parseKeyScript(keys ?? "") };
  } catch (error) {
    throw error instanceof KeyScriptError ? new Failure(`--keys: ${error.message}`, 2) : error;
  }
}
