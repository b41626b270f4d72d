// SHELL, for a program that is run with --allow-shell. A command gets the program's folder, environment and streams.

import type { SpawnOptions } from "node:child_process";
import type { Device } from "../host/devices.ts";
import { type Reply, type Request, requestDevice, textsOf } from "../host/requests.ts";
import { blockingStreams } from "./streams.ts";
import { IS_WINDOWS } from "./system.ts";
import { toWindowsPath } from "./windows/paths.ts";

const DO_NOT_WAIT = 2;
const NOT_FOUND = 127;
/** The exit code of a command that a signal ended is this plus the signal's number. */
const SIGNALLED = 128;

/** Refuses to run a command in a network share. cmd.exe would run it in the Windows folder, where it could do harm. */
function refuseShare(folder: string): Reply {
  const note = `note: SHELL ran nothing: cmd.exe cannot work in ${folder}; give that share a drive letter\n`;
  blockingStreams.write(2, Buffer.from(note));
  return { value: NOT_FOUND };
}

/** Receives what commands print, when they must not use this process's streams. They then get no input. */
export type ShellOutput = (descriptor: number, bytes: Uint8Array) => void;

function runCommand(request: Request, output?: ShellOutput): Reply {
  // These are slow to load, and most programs never need them.
  const { spawn, spawnSync } = process.getBuiltinModule("node:child_process");
  const { signals } = process.getBuiltinModule("node:os").constants;
  const [command, folder, ...variables] = textsOf(request);
  const env = Object.fromEntries(variables.filter(Boolean).map((variable) => variable.split(/=(.*)/s, 2)));
  const cwd = IS_WINDOWS ? toWindowsPath(Buffer.from(folder).toString("latin1")) : folder;
  if (IS_WINDOWS && cwd.startsWith("\\\\")) return refuseShare(cwd);
  const options: SpawnOptions = { shell: true, cwd, env, stdio: output ? "ignore" : "inherit" };
  if (request.what === DO_NOT_WAIT) {
    const ignore = (): void => {};
    spawn(command, options).on("error", ignore).unref();
    return {};
  }
  const captured = output && { stdio: "pipe" as const, maxBuffer: Infinity };
  const { status, signal, stdout, stderr } = spawnSync(command, { ...options, ...captured });
  for (const [index, bytes] of [stdout, stderr].entries()) if (bytes?.length) output?.(index + 1, bytes as Buffer);
  return { value: status ?? (signal ? SIGNALLED + signals[signal] : NOT_FOUND) };
}

export const createShell = (output?: ShellOutput): Device => requestDevice((request) => runCommand(request, output));
