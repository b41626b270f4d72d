// The compiler as a library. It reads through `files` alone and keeps no state, so it also runs in a browser.

import { check } from "./check/check.ts";
import type { Program } from "./ir/nodes.ts";
import { runPasses } from "./ir/passes/index.ts";
import { printProgram } from "./ir/print.ts";
import { type Diagnostic, Diagnostics } from "./source/diagnostics.ts";
import type { Files } from "./source/files.ts";
import { loadSource } from "./source/load.ts";
import { parse } from "./syntax/parse.ts";

export interface CompileOptions {
  files: Files;
  /** True, the default, is -O2. */
  optimize?: boolean;
  /** Return this stage as text. */
  emit?: "ir" | "wat";
}

export interface CompileResult {
  diagnostics: Diagnostic[];
  /** Absent if there were errors, or if the IR was asked for. */
  module?: Uint8Array;
  text?: string;
}

function analyze(entry: string, files: Files): { program?: Program; diagnostics: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const source = loadSource(entry, files, diagnostics);
  const program = check(parse(source, diagnostics), source, diagnostics);
  return { program: diagnostics.hasErrors ? undefined : program, diagnostics: diagnostics.inSourceOrder() };
}

/** Finds a program's errors, without loading Binaryen. */
export function diagnose(entry: string, { files }: Pick<CompileOptions, "files">): Diagnostic[] {
  return analyze(entry, files).diagnostics;
}

export async function compile(entry: string, { files, optimize = true, emit }: CompileOptions): Promise<CompileResult> {
  const { program, diagnostics } = analyze(entry, files);
  if (!program) return { diagnostics };
  runPasses(program, optimize);
  if (emit === "ir") return { diagnostics, text: printProgram(program) };
  const { generate } = await import("./codegen/generate.ts");
  const { binary, text } = generate(program, { optimize, text: emit === "wat" });
  return { diagnostics, module: binary, text };
}
