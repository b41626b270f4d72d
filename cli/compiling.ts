// What the commands that compile have in common. The compiler is loaded only when it is needed.

import { homedir } from "node:os";
import { join } from "node:path";
import type { Argv } from "yargs";
import type { CompileOptions, CompileResult } from "../src/compile.ts";
import type { Diagnostic } from "../src/source/diagnostics.ts";
import type { Storage } from "../src/source/embeds.ts";
import type { SourceOptions } from "../src/source/load.ts";
import { tell, writeTo } from "./messages.ts";
import { withBuildProgress } from "./progress.ts";
import { describeAsset } from "./asset-names.ts";

/** The flags that change what a program's text means. */
export interface ProgramFlags {
  library?: string;
  explicit?: boolean;
}

export interface SourceFlags extends ProgramFlags {
  file: string;
  "allow-js": boolean;
}

export interface CompileFlags extends SourceFlags {
  O?: number;
  debug?: boolean;
  emit?: string;
  "disable-pass"?: string[];
  "time-passes"?: boolean;
  embed: Storage;
  asset: string[];
}

export const DEFAULT_FLAGS: Omit<CompileFlags, "file"> = { "allow-js": false, embed: "auto", asset: [] };

export function withProgramFlags(yargs: Argv): Argv<ProgramFlags> {
  return yargs
    .option("library", {
      type: "string",
      requiresArg: true,
      describe: "The folder of the global library; also $QBWASM_LIBRARY",
      defaultDescription: "~/.qbwasm/Library",
    })
    .option("explicit", { type: "boolean", describe: "Require DIM, as if the program began with OPTION _EXPLICIT" });
}

export function withSourceFlags(yargs: Argv, file: string): Argv<SourceFlags> {
  return withProgramFlags(yargs)
    .positional("file", { type: "string", demandOption: true, describe: file })
    .option("allow-js", {
      type: "boolean",
      default: DEFAULT_FLAGS["allow-js"],
      describe: "Let DECLARE LIBRARY run JavaScript, which is outside the sandbox",
    });
}

export function sourceOptions(flags: ProgramFlags & Partial<SourceFlags>): Omit<SourceOptions, "files"> {
  const library = flags.library || process.env.QBWASM_LIBRARY || join(homedir(), ".qbwasm", "Library");
  return { library, workingFolder: process.cwd(), explicit: flags.explicit, allowJs: flags["allow-js"] };
}

export function withCompileFlags(yargs: Argv, file: string): Argv<CompileFlags> {
  return withSourceFlags(yargs, file)
    .option("O", {
      type: "number",
      choices: [0, 2],
      requiresArg: true,
      describe: "-O0 builds quickly; -O2 optimizes",
      defaultDescription: "2",
    })
    .option("debug", { alias: "g", type: "boolean", describe: "Add BASIC's names and a source map, for browser tools" })
    .option("emit", {
      type: "string",
      requiresArg: true,
      describe: "Print the code: as ir, as wat, or after the named pass",
    })
    .option("disable-pass", {
      type: "string",
      array: true,
      requiresArg: true,
      describe: "Leave out this pass of the optimizer",
    })
    .option("time-passes", { type: "boolean", describe: "Show how long each pass takes" })
    .option("embed", {
      choices: ["stored", "deflate", "auto"] as const,
      default: DEFAULT_FLAGS.embed,
      requiresArg: true,
      describe: "How $EMBED stores a file; auto deflates when that saves 20%",
    })
    .option("asset", {
      type: "string",
      array: true,
      default: DEFAULT_FLAGS.asset,
      requiresArg: true,
      describe: "Ship this file or folder inside the output",
    });
}

export function compileOptions(flags: CompileFlags): Omit<CompileOptions, "files"> {
  const { file, O, debug, emit, embed, asset } = flags;
  return {
    ...sourceOptions(flags),
    optimize: O !== 0,
    debug,
    emit,
    disabledPasses: flags["disable-pass"],
    timePasses: flags["time-passes"],
    embed,
    assets: asset.map((path) => describeAsset(path, file)),
  };
}

export async function formatDiagnostics(diagnostics: Diagnostic[]): Promise<string> {
  const { formatDiagnostic } = await import("../src/source/format-diagnostic.ts");
  return diagnostics.map(formatDiagnostic).join("\n");
}

/** Shows the diagnostics, and sets the exit code if any is an error. */
export async function showDiagnostics(diagnostics: Diagnostic[]): Promise<void> {
  tell(await formatDiagnostics(diagnostics));
  if (diagnostics.some(({ severity }) => severity === "error")) process.exitCode = 1;
}

/** Compiles, and prints any stage that was asked for. */
export async function compileWithProgress(file: string, options: CompileOptions): Promise<CompileResult> {
  const { compile } = await import("../src/compile.ts");
  const { checkPassNames, describePassTimes } = await import("./optimizer-flags.ts");
  const { findClang } = await import("../src/node-host/clang.ts");
  checkPassNames(options);
  const result = await withBuildProgress(file, (onProgress) =>
    compile(file, { ...options, onProgress, findClang: () => findClang(options.files) }),
  );
  if (result.text !== undefined) writeTo(process.stdout, result.text);
  if (result.passTimes) tell(describePassTimes(result.passTimes));
  return result;
}

/** Compiles, and prints the diagnostics and any stage that was asked for. */
export async function compileAndReport(file: string, options: CompileOptions): Promise<CompileResult> {
  const result = await compileWithProgress(file, options);
  if (result.diagnostics.length > 0) await showDiagnostics(result.diagnostics);
  return result;
}
