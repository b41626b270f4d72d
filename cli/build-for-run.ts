// Builds the module that `run` needs, and keeps it in the cache.

import type { CompileOptions } from "../src/compile.ts";
import { ModuleCache } from "./cache.ts";
import { formatDiagnostics } from "./compiling.ts";
import { diskFiles } from "./disk.ts";
import { compileForSystem } from "./target-system.ts";

/** What to build. It is plain data, since it is sent to another process. */
export interface BuildRequest {
  file: string;
  options: Omit<CompileOptions, "files">;
}

/** Undefined if there is nothing to run. */
export async function buildForRun({ file, options }: BuildRequest): Promise<Uint8Array | undefined> {
  const cache = new ModuleCache(file, options, diskFiles(file));
  const { module, diagnostics } = await compileForSystem(file, { files: cache.files, ...options });
  if (options.emit) return undefined;
  if (module) cache.store(module, await formatDiagnostics(diagnostics));
  return module;
}
