// The library's options and results. They are public, so a change must keep existing calls working: see docs/api.md.

import type { Diagnostic } from "../source/diagnostics.ts";
import type { Files } from "../source/files.ts";

export interface CompileOptions {
  /** Contents by path, with text taken as UTF-8; or a reader. Under Node the default is the disk. */
  files?: Record<string, string | Uint8Array> | Files;
  /**
   * `wasi`, the default, is for wasmtime and Node. `browser` also ships the files that the program may open, and `page`
   * then puts that module in an HTML file.
   */
  target?: "wasi" | "browser" | "page";
  /** True, the default, is -O2. */
  optimize?: boolean;
  /** Put BASIC's names and a source map in the module. */
  debug?: boolean;
  /** Files and folders to ship, as paths from the program's folder. */
  assets?: string[];
  /** How $EMBED stores a file when its line does not say. */
  embed?: "stored" | "deflate" | "auto";
  /** The folder of the global library. */
  library?: string;
  /** As if the program began with OPTION _EXPLICIT. */
  explicit?: boolean;
  /** Let DECLARE LIBRARY bind to JavaScript. */
  allowJs?: boolean;
  /** Let a page's _OPENCLIENT fetch web addresses. */
  allowNet?: boolean;
  /** The name of a page's saved files, so that they outlive a change of its address. */
  id?: string;
}

export interface CompileResult {
  /** Errors and warnings, in the order of the source. */
  diagnostics: Diagnostic[];
  /** Absent if there were errors. */
  module?: Uint8Array;
  /** The HTML, for the target `page`. */
  page?: string;
}

export interface RunOptions {
  /** For COMMAND$. */
  args?: string[];
  /** Run the JavaScript libraries that the module carries, with all the rights of the caller. */
  allowJs?: boolean;
  /** Called as the program prints. */
  onOutput?(stream: "stdout" | "stderr", text: string): void;
  /** Stops the program, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface RunResult {
  exitCode: number;
  stdout: string;
  /** Holds the message of a run-time error. */
  stderr: string;
}
