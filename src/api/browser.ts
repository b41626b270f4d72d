// What `import … from "qbwasm"` gives in a browser.

import { PageRun } from "../browser-host/page/run.ts";
import { partsFor } from "../page/parts.ts";
import { filesInMemory } from "../source/files.ts";
import { compileOn } from "./compile.ts";
import { checkRunnable, Output, PROGRAM_NAME } from "./output.ts";
import type { CompileOptions, CompileResult, RunOptions as CommonRunOptions, RunResult } from "./types.ts";

export type { Diagnostic } from "../source/diagnostics.ts";
export { formatDiagnostic } from "../source/format-diagnostic.ts";
export type { CompileOptions, CompileResult, RunResult };

export interface RunOptions extends CommonRunOptions {
  /**
   * The element that shows the program. Its contents are replaced, and it needs a height. By default nothing is shown.
   */
  container?: HTMLElement;
  /** Files that the program writes are kept under this name. By default they last only for the run. */
  saveAs?: string;
  /** Let _OPENCLIENT fetch web addresses. */
  allowNet?: boolean;
}

/** Faults in the program come back as diagnostics, not as exceptions. */
export function compile(entry: string, options: CompileOptions = {}): Promise<CompileResult> {
  return compileOn({ files: filesInMemory({}) }, entry, options);
}

/** Runs the module in a worker. */
export async function run(module: Uint8Array, options: RunOptions = {}): Promise<RunResult> {
  checkRunnable(module, options);
  const { args = [], container = document.createElement("div"), saveAs, allowJs, allowNet, signal } = options;
  const parts = await partsFor(module);
  signal?.throwIfAborted();
  const output = new Output(options);
  const { ended } = new PageRun(module, {
    ...{ container, allowJs, allowNet, signal, parts },
    args: [PROGRAM_NAME, ...args],
    owner: saveAs,
    onOutput: (stream, text) => output.add(stream, text),
  });
  return output.resultWith(await ended);
}
