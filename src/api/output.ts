// Gathers what a program prints, for the library's `run`.

import type { RunOptions, RunResult } from "./types.ts";

/** In characters. Of a program that prints for ever, the end is kept. */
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

/** A failed `compile` gives no module, and that is easily passed on unseen. */
export function checkRunnable(module: unknown, { signal }: RunOptions): void {
  if (!(module instanceof Uint8Array)) throw new TypeError("run needs a module. Did compile report errors?");
  signal?.throwIfAborted();
}
