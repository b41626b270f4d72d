// Runs a built module for the library's `run`. The module gets no folder, environment or stream that the caller
// does not give it.

import { hostVariables, localTimeZone } from "../host/devices.ts";
import { grantsFor, programsNameFor, SYSTEM_SETTINGS } from "./file-system.ts";
import type { Printed } from "./relayed-streams.ts";
import { startThread } from "./thread.ts";

export interface ConfinedRun {
  /** The program's name, then its arguments. */
  args: string[];
  input: Uint8Array;
  directories: string[];
  env: Record<string, string>;
  allowJs?: boolean;
  signal?: AbortSignal;
  onOutput(stream: Printed["stream"], bytes: Uint8Array): void;
}

/** Runs the module on a thread of its own, and resolves to its exit code. */
export function runConfined(binary: Uint8Array, options: ConfinedRun): Promise<number> {
  const { args, input, directories, env, allowJs, signal, onOutput } = options;
  const environment = [
    ...hostVariables({
      WORKING_FOLDER: directories.length > 0 ? programsNameFor(directories[0]) : "/",
      ...SYSTEM_SETTINGS,
      ...localTimeZone(),
    }),
    ...Object.entries(env).map(([name, value]) => `${name}=${value}`),
  ];
  const backlog = new Int32Array(new SharedArrayBuffer(4));
  const grants = grantsFor(directories);
  const thread = startThread({ binary, args, environment, grants, allowJs, input: { bytes: input, backlog } });
  return new Promise((resolve, reject) => {
    function stop(reason: unknown): void {
      void thread.removeAllListeners("message").terminate();
      reject(reason);
    }
    const onAbort = (): void => stop(signal!.reason);
    signal?.addEventListener("abort", onAbort);
    thread.once("error", reject).once("exit", () => signal?.removeEventListener("abort", onAbort));
    thread.on("message", (message: number | Printed) => {
      if (typeof message === "number") return resolve(message);
      Atomics.sub(backlog, 0, 1);
      Atomics.notify(backlog, 0);
      try {
        onOutput(message.stream, message.bytes);
      } catch (error) {
        stop(error);
      }
    });
  });
}
