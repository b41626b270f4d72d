// SHELL, for a program that is run with --allow-shell. A command gets the program's folder, environment and streams.

import type { SpawnOptions } from "node:child_process";
import type { Device } from "../devices.ts";
import { type Reply, type Request, requestDevice, textsOf } from "../requests.ts";

const DO_NOT_WAIT = 2;
const NOT_FOUND = 127;
/** A shell adds the signal's number to this, for a command that one ended. */
const SIGNALLED = 128;

function runCommand(request: Request): Reply {
  // These are slow to load, and most programs never need them.
  const { spawn, spawnSync } = process.getBuiltinModule("node:child_process");
  const { signals } = process.getBuiltinModule("node:os").constants;
  const [command, folder, ...variables] = textsOf(request);
  const env = Object.fromEntries(variables.filter(Boolean).map((variable) => variable.split(/=(.*)/s, 2)));
  // On Windows the program's paths start with a slash before the drive.
  const cwd = folder.replace(/^\/(?=[A-Z]:)/i, "");
  const options: SpawnOptions = { shell: true, cwd, env, stdio: "inherit" };
  if (request.what === DO_NOT_WAIT) {
    const ignore = (): void => {};
    spawn(command, options).on("error", ignore).unref();
    return {};
  }
  const { status, signal } = spawnSync(command, options);
  return { value: status ?? (signal ? SIGNALLED + signals[signal] : NOT_FOUND) };
}

export const createShell = (): Device => requestDevice(runCommand);
