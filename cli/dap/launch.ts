// Builds the program of a `launch` request, and runs it: on a thread of this process, or in a page that this serves.

import { findCustomSection, GRAPHICS_SECTION } from "../../src/codegen/binary/sections.ts";
import { compile, type CompileResult } from "../../src/compile.ts";
import { printedText } from "../../src/debug/printed-text.ts";
import type { DebuggerLink } from "../../src/debug/protocol.ts";
import { findClang } from "../../src/node-host/clang.ts";
import { startDebugRun } from "../../src/node-host/debug-run.ts";
import type { Permissions } from "../../src/node-host/permissions.ts";
import { IS_WINDOWS } from "../../src/node-host/system.ts";
import { bytesToText } from "../../src/source/encoding.ts";
import { sourceOptions } from "../compiling.ts";
import { diskFiles } from "../disk.ts";
import { openBrowser } from "../serving/loopback.ts";
import { RELOAD_TIME } from "../serving/serve.ts";
import { PageServer, type ToTab } from "../serving/server.ts";
import { compileForSystem } from "../target-system.ts";
import type { LaunchSettings } from "./settings.ts";

export interface RunListener {
  /** Absent for `noDebug`. */
  debugger?: DebuggerLink;
  onOutput(stream: "stdout" | "stderr", text: string): void;
  /** The program is in a page at this address, and starts when that is opened. */
  onPage(url: string): void;
}

export interface Run {
  /** The exit code. */
  ended: Promise<number>;
  /** Absent if the program's input comes from a page, or was given whole. */
  typeLine?(line: string): void;
  stop(): void;
}

const END_OF_INPUT = "";
/** INKEY$, _KEYHIT, _KEYDOWN and _MOUSEINPUT. */
const POLLING_CALLS = ["keyText", "keyHit", "keyIsDown", "mouseInput"];

const permissionsOf = ({ program, directories, allowJs, allowNet, allowShell }: LaunchSettings): Permissions => ({
  ...{ directories, allowJs, allowNet, allowShell },
  programPath: program,
});

const decode = (bytes: Uint8Array): string => printedText(bytesToText(bytes));

export function build(settings: LaunchSettings): Promise<CompileResult> {
  const { program: file, library, explicit, allowJs = false, noDebug, browser } = settings;
  const files = diskFiles(file);
  const options = {
    ...sourceOptions({ file, library, explicit, "allow-js": allowJs }),
    files,
    findClang: () => findClang(files),
    screen: browser,
    debugger: !noDebug,
  };
  const seesWindows = IS_WINDOWS && settings.allowShell;
  return seesWindows ? compileForSystem(file, { ...options, system: "windows" }) : compile(file, options);
}

/** A debug console shows lines of text and takes lines of input, which is not enough for graphics or a text game. */
export function needsPage(module: Uint8Array, calls: Set<string>): boolean {
  const isTextGame = calls.has("consoleLocate") && POLLING_CALLS.some((name) => calls.has(name));
  return isTextGame || findCustomSection(module, GRAPHICS_SECTION) !== undefined;
}

async function runOnThread(module: Uint8Array, settings: LaunchSettings, listener: RunListener): Promise<Run> {
  const { ended, type, stop } = await startDebugRun(module, {
    ...permissionsOf(settings),
    args: settings.args,
    debugger: listener.debugger,
    onOutput: (stream, bytes) => listener.onOutput(stream, decode(bytes)),
  });
  const typeText = (text: string): void => type(new TextEncoder().encode(text));
  if (settings.input === undefined) return { ended, stop, typeLine: (line) => typeText(`${line}\n`) };
  typeText(settings.input);
  typeText(END_OF_INPUT);
  return { ended, stop };
}

/** The tab that started last is the one that is debugged, so a reload starts the program again. */
async function runInPage(module: Uint8Array, settings: LaunchSettings, listener: RunListener): Promise<Run> {
  let end!: (status: number) => void;
  const ended = new Promise<number>((resolve) => (end = resolve));
  let current: ToTab | undefined;
  let closing: NodeJS.Timeout | undefined;
  const server = new PageServer({
    ...permissionsOf(settings),
    args: settings.args,
    hasAdapter: true,
    onShellOutput: (descriptor, bytes) => listener.onOutput(descriptor === 2 ? "stderr" : "stdout", decode(bytes)),
    onReport(news, tab) {
      if ("started" in news) listener.debugger?.connect((current = tab));
      if (listener.debugger && tab !== current) return;
      if ("debugger" in news) listener.debugger?.receive(news.debugger);
      if ("stderr" in news) listener.onOutput("stderr", news.stderr);
      if ("status" in news) end(news.status);
    },
    onTabs(count) {
      clearTimeout(closing);
      if (count === 0) closing = setTimeout(() => end(0), RELOAD_TIME);
    },
  });
  server.publish({ module });
  const url = await server.listen(0);
  listener.onPage(url);
  if (settings.open) await openBrowser(url);
  function tidy(): void {
    listener.debugger?.disconnect();
    server.close();
  }
  return { ended: ended.finally(tidy), stop: () => end(0) };
}

export function startRun(module: Uint8Array, settings: LaunchSettings, listener: RunListener): Promise<Run> {
  return (settings.browser ? runInPage : runOnThread)(module, settings, listener);
}
