import type { CommandModule } from "yargs";
import { runModule } from "../src/host/node/run.ts";
import { ModuleCache } from "./cache.ts";
import {
  compileAndReport,
  type CompileFlags,
  compileOptions,
  formatDiagnostics,
  withCompileFlags,
} from "./compiling.ts";
import { diskFiles, readRequired } from "./disk.ts";
import { Failure } from "./failure.ts";
import { type HeadlessFlags, headlessOptions, withHeadlessFlags } from "./headless.ts";

type RunFlags = CompileFlags &
  HeadlessFlags & { dir: string[]; "allow-shell"?: boolean; "allow-net"?: boolean; profile?: boolean; "--"?: string[] };

async function moduleFor(flags: RunFlags, screen: boolean): Promise<Uint8Array | undefined> {
  const { file } = flags;
  const isBuilt = /\.wasm$/i.test(file);
  if (isBuilt && flags.profile) throw new Failure("--profile needs the BASIC program, not a built module", 2);
  if (isBuilt) return readRequired(file);
  const options = { ...compileOptions(flags), screen, profile: flags.profile };
  const cache = new ModuleCache(file, options, diskFiles(file));
  const cached = flags.emit ? undefined : cache.find();
  if (cached) {
    if (cached.warnings) process.stderr.write(cached.warnings);
    return cached.binary;
  }
  const { module, diagnostics } = await compileAndReport(file, { files: cache.files, ...options });
  if (flags.emit) return undefined;
  if (module) cache.store(module, await formatDiagnostics(diagnostics));
  return module;
}

export const runCommand: CommandModule<object, RunFlags> = {
  command: "run <file>",
  describe: "Compile a program if need be, and run it",
  builder: (yargs) =>
    withHeadlessFlags(withCompileFlags(yargs, "A BASIC program, or a built .wasm"))
      .option("dir", {
        type: "string",
        array: true,
        default: [],
        requiresArg: true,
        describe: "Let the program use this folder too",
      })
      .option("allow-shell", { type: "boolean", describe: "Let SHELL run commands, which can do whatever you can" })
      .option("allow-net", { type: "boolean", describe: "Let the program open and accept network connections" })
      .option("profile", { type: "boolean", describe: "When the program ends, show its time by SUB and FUNCTION" })
      .example("$0 run game.bas -- level1", "Pass an argument to COMMAND$"),
  async handler(flags) {
    const headless = headlessOptions(flags);
    const module = await moduleFor(flags, headless !== undefined);
    if (module)
      process.exitCode = await runModule(module, {
        args: flags["--"] ?? [],
        programPath: flags.file,
        directories: flags.dir,
        allowJs: flags["allow-js"],
        allowShell: flags["allow-shell"],
        allowNet: flags["allow-net"],
        profile: flags.profile,
        headless,
      });
  },
};
