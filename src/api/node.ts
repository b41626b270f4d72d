// What `import … from "qbwasm"` gives under Node.

import { findClang } from "../node-host/clang.ts";
import { runConfined } from "../node-host/run-confined.ts";
import { disk } from "../node-host/disk.ts";
import { fontFinderFor } from "../node-host/fonts.ts";
import { convertPicture } from "../node-host/pictures.ts";
import { bytesToText, textToUnicode } from "../source/encoding.ts";
import { compileOn } from "./compile.ts";
import { checkRunnable, Output, PROGRAM_NAME } from "./output.ts";
import type { CompileOptions, CompileResult, RunOptions as CommonRunOptions, RunResult } from "./types.ts";

export type { Diagnostic } from "../source/diagnostics.ts";
export { formatDiagnostic } from "../source/format-diagnostic.ts";
export type { CompileOptions, CompileResult, RunResult };

export interface RunOptions extends CommonRunOptions {
  /** All of standard input. */
  input?: string | Uint8Array;
  /** The folders that the program may use; by default none. It starts in the first. */
  directories?: string[];
  /** For ENVIRON$; by default empty. */
  env?: Record<string, string>;
}

/** Faults in the program come back as diagnostics, not as exceptions. */
export function compile(entry: string, options: CompileOptions = {}): Promise<CompileResult> {
  return compileOn(
    { files: disk, findFont: fontFinderFor, convertPicture, findClang: () => findClang(disk) },
    entry,
    options,
  );
}

/** Runs the module on a thread of its own. */
export async function run(module: Uint8Array, options: RunOptions = {}): Promise<RunResult> {
  checkRunnable(module, options);
  const { args = [], input = "", directories = [], env = {}, allowJs, signal } = options;
  const output = new Output(options);
  const exitCode = await runConfined(module, {
    ...{ directories, env, allowJs, signal },
    args: [PROGRAM_NAME, ...args],
    input: typeof input === "string" ? new TextEncoder().encode(input) : input,
    onOutput: (stream, bytes) => output.add(stream, textToUnicode(bytesToText(bytes))),
  });
  return output.resultWith(exitCode);
}
