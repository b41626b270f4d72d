// Runs a program to its end on the thread that calls it.

import type { Device, Devices } from "../host/devices.ts";
import { execute, reportFailure } from "../host/execute.ts";
import { type HeadlessOptions, HeadlessWindow } from "../host/headless.ts";
import { JavaScriptLibraries } from "../host/javascript.ts";
import { requestDevice } from "../host/requests.ts";
import type { Grant, Platform, Streams } from "../host/wasi/platform.ts";
import { nodeFileSystem } from "./file-system.ts";
import { createFontService } from "./fonts.ts";
import { startProfile } from "./profile.ts";
import { ask, type RequestChannel, startAnswering } from "./request-channel.ts";
import { saveScreenshot } from "./screenshot.ts";
import { createShell } from "./shell.ts";
import { nodeClock } from "./streams.ts";

export type HeadlessRun = HeadlessOptions & { screenshot?: string };

export interface Job {
  binary: Uint8Array;
  args: string[];
  environment: string[];
  grants: Grant[];
  headless?: HeadlessRun;
  allowJs?: boolean;
  allowShell?: boolean;
  profile?: boolean;
}

function createPictureService(): Device {
  let channel: RequestChannel | undefined;
  // The build makes this file of ./picture-worker.ts.
  return requestDevice((request) => ask((channel ??= startAnswering("pictures.cjs")), request));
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

/** `remoteDevices` are those that another thread answers. `adapt` may change the platform. Returns the exit code. */
export async function runJob(
  job: Job,
  streams: Streams,
  remoteDevices: Devices = {},
  adapt = (platform: Platform): Platform => platform,
): Promise<number> {
  const { binary, headless, allowJs, allowShell, profile, ...settings } = job;
  const fonts = createFontService((notice) => streams.write(2, Buffer.from(notice)));
  const platform = adapt({
    ...settings,
    files: nodeFileSystem,
    streams,
    clock: nodeClock,
    devices: {
      FONTS: fonts,
      PICTURES: createPictureService(),
      ...(allowShell && { SHELL: createShell() }),
      ...remoteDevices,
    },
  });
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
