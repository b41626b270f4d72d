// `qbwasm bench`: times a program under each host that is installed.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { CommandModule } from "yargs";
import { type CompileFlags, showDiagnostics, sourceOptions, withCompileFlags } from "./compiling.ts";
import { diskFiles } from "./disk.ts";
import { Failure } from "./failure.ts";
import { showProgress } from "./progress.ts";
import { bestTimes, EMPTY_PROGRAM, findHosts, type Host } from "./timing/hosts.ts";

type BenchFlags = CompileFlags & { runs: number; timeout: number; "--"?: string[] };

/**
 * The compiler's flags that differ from the defaults. The rest are left out, since `run` starts sooner with no flags.
 */
function flagsToPassOn({ O, embed, asset, library, explicit, "allow-js": allowJs }: BenchFlags): string[] {
  return [
    ...(O === 0 ? ["-O0"] : []),
    ...(embed === "auto" ? [] : [`--embed=${embed}`]),
    ...asset.map((path) => `--asset=${path}`),
    ...(library ? [`--library=${library}`] : []),
    ...(explicit ? ["--explicit"] : []),
    ...(allowJs ? ["--allow-js"] : []),
  ];
}

async function describeTime(host: Host, flags: BenchFlags, root: string): Promise<string> {
  const empty = join(root, "empty.bas");
  writeFileSync(empty, EMPTY_PROGRAM);
  showProgress(`${host.name}: building`);
  const common = { cwd: ".", flags: flagsToPassOn(flags), args: flags["--"]?.map(String), seconds: flags.timeout };
  const timers = [flags.file, empty].map((file) =>
    host.build({ ...common, file, scratch: mkdtempSync(join(root, "built-")) }),
  );
  showProgress(`${host.name}: running`);
  const [whole, startup] = await bestTimes(timers, flags.runs);
  return `${Math.max(0, whole - startup)
    .toFixed(0)
    .padStart(7)} ms, and ${startup.toFixed(0)} ms to start`;
}

async function reportOn(host: Host, flags: BenchFlags, root: string): Promise<string> {
  if (host.absence) return `skipped: ${host.absence}`;
  try {
    return await describeTime(host, flags, root);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    process.exitCode = 1;
    return `failed: ${error.message}`;
  } finally {
    showProgress("");
    await host.close?.();
  }
}

function checkUsage({ emit, runs, timeout }: BenchFlags): void {
  if (emit) throw new Failure("bench prints times, so it takes no --emit", 2);
  if (!(Number.isInteger(runs) && runs > 0)) throw new Failure("--runs needs a whole number, 1 or more", 2);
  if (!(timeout > 0 && timeout <= 1e6)) throw new Failure("--timeout needs a number of seconds, up to a million", 2);
}

export const benchCommand: CommandModule<object, BenchFlags> = {
  command: "bench <file>",
  describe: "Time a program under Node, wasmtime and Chromium",
  builder: (yargs) =>
    withCompileFlags(yargs, "A BASIC program that ends by itself")
      .hide("emit")
      .option("runs", { type: "number", default: 3, requiresArg: true, describe: "Take the best of this many" })
      .option("timeout", { type: "number", default: 60, requiresArg: true, describe: "Seconds that a run may take" })
      .example("$0 bench sort.bas -- 100000", "Pass an argument to COMMAND$"),
  async handler(flags) {
    checkUsage(flags);
    const { diagnose } = await import("../src/compile.ts");
    await showDiagnostics(diagnose(flags.file, { files: diskFiles(flags.file), ...sourceOptions(flags) }));
    if (process.exitCode) return;
    const root = mkdtempSync(join(tmpdir(), "qbwasm-bench-"));
    try {
      for (const host of findHosts([process.execPath, process.argv[1]]))
        console.log(`${host.name.padEnd(9)} ${await reportOn(host, flags, root)}`);
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  },
};
