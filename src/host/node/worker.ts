// The thread that runs the program.

import { parentPort, workerData } from "node:worker_threads";
import { execute, reportFailure } from "../execute.ts";
import { type HeadlessOptions, HeadlessWindow } from "../headless.ts";
import { JavaScriptLibraries } from "../javascript.ts";
import type { Grant, Platform } from "../wasi/platform.ts";
import { nodeFileSystem } from "./file-system.ts";
import { createFontService } from "./fonts.ts";
import { mainThreadDevice, type RequestChannel } from "./main-thread.ts";
import { startProfile } from "./profile.ts";
import { type Relay, relayedStreams } from "./relayed-streams.ts";
import { saveScreenshot } from "./screenshot.ts";
import { createShell } from "./shell.ts";
import type { InputChannel } from "./stdin-server.ts";
import { nodeClock, NodeStreams } from "./streams.ts";

export type HeadlessRun = HeadlessOptions & { screenshot?: string };

export interface Job {
  binary: Uint8Array;
  args: string[];
  environment: string[];
  grants: Grant[];
  input: InputChannel | Relay;
  headless?: HeadlessRun;
  allowJs?: boolean;
  allowShell?: boolean;
  network?: RequestChannel;
  pictures: RequestChannel;
  profile?: boolean;
}

function runHeadless(binary: Uint8Array, platform: Platform, options: HeadlessRun): number {
  const window = new HeadlessWindow(options);
  const status = execute(binary, { ...platform, window, clock: window });
  if (options.screenshot === undefined) return status;
  try {
    if (!window.capture) throw new Error("this program has no screen");
    saveScreenshot(options.screenshot, window.capture());
    return status;
  } catch (error) {
    const message = `qbwasm: error: --screenshot ${options.screenshot}: ${(error as Error).message}\n`;
    platform.streams.write(2, Buffer.from(message));
    return 1;
  }
}

/**
 * V8 never moves a running function to its optimizing tier, and BASIC's main module is entered only once. This is done
 * late, because a change of flags makes Node discard its own precompiled code. It affects the whole process.
 */
function optimizeAtOnce(): void {
  process.getBuiltinModule("node:v8").setFlagsFromString("--no-liftoff --no-wasm-tier-up --no-wasm-dynamic-tiering");
}

async function runJob(job: Job): Promise<number> {
  const { binary, input, headless, allowJs, allowShell, network, pictures, profile, ...settings } = job;
  const ownsProcess = "port" in input;
  if (ownsProcess) optimizeAtOnce();
  const streams = ownsProcess ? new NodeStreams(input) : relayedStreams(input, parentPort!);
  const fonts = createFontService((notice) => streams.write(2, Buffer.from(notice)));
  const platform: Platform = {
    ...settings,
    files: nodeFileSystem,
    streams,
    clock: nodeClock,
    devices: {
      FONTS: fonts,
      PICTURES: mainThreadDevice(pictures),
      ...(allowShell && { SHELL: createShell() }),
      ...(network && { NETWORK: mainThreadDevice(network) }),
    },
  };
  try {
    if (allowJs) platform.javascript = await JavaScriptLibraries.load(new WebAssembly.Module(binary as BufferSource));
  } catch (error) {
    return reportFailure(platform, "a JavaScript library cannot be loaded", error);
  }
  const endProfile = profile && startProfile();
  const status = headless ? runHeadless(binary, platform, headless) : execute(binary, platform);
  if (endProfile) streams.write(2, Buffer.from(endProfile()));
  return status;
}

void runJob(workerData as Job).then((status) => parentPort?.postMessage(status));
