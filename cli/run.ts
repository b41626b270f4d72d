// `qbwasm run`: builds a program if need be, and runs it under Node or in the browser.

import { statSync } from "node:fs";
import type { CommandModule } from "yargs";
import type { Permissions } from "../src/node-host/permissions.ts";
import { runModule } from "../src/node-host/run.ts";
import { IS_WINDOWS } from "../src/node-host/system.ts";
import type { Files } from "../src/source/files.ts";
import type { System } from "../src/source/flags.ts";
import { buildForRun } from "./build-for-run.ts";
import { ModuleCache } from "./cache.ts";
import { inCompilerProcess, namesDescriptor } from "./compiler-process.ts";
import { type CompileFlags, compileOptions, formatDiagnostics, withCompileFlags } from "./compiling.ts";
import { diskFiles, readRequired } from "./disk.ts";
import { describeFailure, Failure } from "./failure.ts";
import { type HeadlessFlags, headlessOptions, withHeadlessFlags } from "./headless-flags.ts";
import { tell } from "./messages.ts";
import { wantsBrowser } from "./serving/wants-browser.ts";
import { browserChoice, type BrowserFlags, withBrowserFlags } from "./serving/flags.ts";
import type { Build } from "./serving/server.ts";
import { compileForSystem } from "./target-system.ts";
import { rebuilds } from "./watch.ts";

interface RunFlags extends CompileFlags, HeadlessFlags, BrowserFlags {
  dir: string[];
  "allow-shell"?: boolean;
  "allow-net"?: boolean;
  profile?: boolean;
  "--"?: string[];
}

const isBuilt = (file: string): boolean => /\.wasm$/i.test(file);

const systemFor = (flags: RunFlags): System | undefined => (IS_WINDOWS && flags["allow-shell"] ? "windows" : undefined);

async function moduleFor(flags: RunFlags, screen: boolean): Promise<Uint8Array | undefined> {
  const { file } = flags;
  if (isBuilt(file) && flags.profile) throw new Failure("--profile needs the BASIC program, not a built module", 2);
  if (isBuilt(file)) return readRequired(file);
  const options = { ...compileOptions(flags), screen, profile: flags.profile, system: systemFor(flags) };
  const cached =
    flags.emit || flags["time-passes"] ? undefined : new ModuleCache(file, options, diskFiles(file)).find();
  if (cached) {
    tell(cached.warnings);
    return cached.binary;
  }
  const request = { file, options };
  const built = !namesDescriptor(file) && (await inCompilerProcess<Uint8Array>("builder.js", [], request));
  return built ? built.reply : buildForRun(request);
}

/** No failure ends the watch, since the next save may mend it. */
async function watchedBuild(flags: RunFlags, files: Files): Promise<Build> {
  try {
    if (isBuilt(flags.file)) return { module: files.read(flags.file)! };
    const options = { files, ...compileOptions({ ...flags, O: flags.O ?? 0 }), screen: true, system: systemFor(flags) };
    const { module, diagnostics } = await compileForSystem(flags.file, options);
    if (!module) return { errors: await formatDiagnostics(diagnostics) };
    tell(`Built ${flags.file}.\n`);
    return { module };
  } catch (error) {
    tell(describeFailure(error));
    return { errors: describeFailure(error) };
  }
}

function permissionsOf(flags: RunFlags): Permissions {
  const missing = flags.dir.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
  if (missing !== undefined) throw new Failure(`--dir ${missing}: there is no such folder`, 2);
  return {
    programPath: flags.file,
    directories: flags.dir,
    allowJs: flags["allow-js"],
    allowShell: flags["allow-shell"],
    allowNet: flags["allow-net"],
  };
}

async function run(flags: RunFlags): Promise<void> {
  const { file, port, open, profile } = flags;
  const headless = headlessOptions(flags);
  const staysHere = (["screenshot", "frames", "keys", "profile", "emit"] as const).find((name) => name in flags);
  const inBrowser = browserChoice(flags, staysHere && `--${staysHere}`);
  const options = { ...permissionsOf(flags), args: flags["--"]?.map(String) ?? [] };
  const serving = (): Promise<typeof import("./serving/serve.ts")> => import("./serving/serve.ts");
  if (flags.watch) {
    readRequired(file);
    const builds = rebuilds(file, (files) => watchedBuild(flags, files));
    return (await serving()).serveEach(builds, { ...options, port, open });
  }
  const module = await moduleFor(flags, Boolean(headless || inBrowser));
  if (!module) return;
  process.exitCode =
    (inBrowser ?? wantsBrowser(module))
      ? await (await serving()).serveOnce(module, { ...options, port, open })
      : await runModule(module, { ...options, profile, headless });
}

export const runCommand: CommandModule<object, RunFlags> = {
  command: "run <file>",
  describe: "Compile a program if need be, and run it",
  builder: (yargs) =>
    withHeadlessFlags(withBrowserFlags(withCompileFlags(yargs, "A BASIC program, or a built .wasm")))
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
      .example("$0 run game.bas -- level1", "Pass an argument to COMMAND$")
      .example("$0 run game.bas --watch", "See each change in the browser")
      .example("$0 run game.bas --screenshot a.png", "Save its picture, with no window"),
  handler: run,
};
