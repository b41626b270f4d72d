// Gathers what a program prints, for the library's `run`.

import type { RunOptions, RunResult } from "./types.ts";

/** How many characters of output are kept. If a program prints more, its last ones are. */
const MOST_KEPT = 2 ** 26;

export class Output {
  private readonly printed = { stdout: "", stderr: "" };

  constructor(private readonly options: RunOptions) {}

  add(stream: "stdout" | "stderr", text: string): void {
    this.printed[stream] += text;
    if (this.printed[stream].length > 2 * MOST_KEPT) this.printed[stream] = this.printed[stream].slice(-MOST_KEPT);
    this.options.onOutput?.(stream, text);
  }

  resultWith(exitCode: number): RunResult {
    this.options.signal?.throwIfAborted();
    return { exitCode, ...this.printed };
  }
}

export const PROGRAM_NAME = "program";

/** Throws if the run is already aborted, or if there is no module, as after a `compile` that failed unnoticed. */
export function checkRunnable(module: unknown, { signal }: RunOptions): void {
  if (!(module instanceof Uint8Array)) throw new TypeError("run needs a module. Did compile report errors?");
  signal?.throwIfAborted();
}
