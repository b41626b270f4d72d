// What the targets share for building and running programs.

import { resolve } from "node:path";
import { compile, type CompileOptions } from "../../src/compile.ts";
import type { Files } from "../../src/source/files.ts";
import { formatDiagnostic } from "../../src/source/format-diagnostic.ts";

export const CLI = resolve("dist/start.cjs");
/** A run that takes longer than this is reported as a hang. */
export const TIME_LIMIT_MS = 120_000;
export const ENTRY = "fuzz.bas";

export const onlyFile = (source: string): Files => ({
  read: (path) => (path === ENTRY ? Buffer.from(source, "latin1") : undefined),
});

export async function buildModule(source: string, options: Omit<CompileOptions, "files">): Promise<Uint8Array> {
  const { module, diagnostics } = await compile(ENTRY, { files: onlyFile(source), verify: true, ...options });
  if (!module) throw new Error(diagnostics.map(formatDiagnostic).join(""));
  return module;
}
