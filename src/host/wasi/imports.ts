// The part of WASI preview 1 that the runtime imports, on top of a Platform.

import { ERRNO, errnoOf } from "./errno.ts";
import { FileCalls } from "./file-calls.ts";
import type { GuestMemory } from "./guest-memory.ts";
import type { Platform } from "./platform.ts";
import { ProcessCalls } from "./process-calls.ts";

type Argument = number | bigint;
export type WasiImports = Record<string, (...args: Argument[]) => number>;

function returningErrno(call: (...args: never[]) => void): WasiImports[string] {
  return (...args) => {
    // Addresses above 2 GB arrive as negative numbers.
    for (let i = 0; i < args.length; i++) if (typeof args[i] === "number") args[i] = (args[i] as number) >>> 0;
    try {
      call(...(args as never[]));
      return ERRNO.SUCCESS;
    } catch (error) {
      const errno = errnoOf(error);
      if (errno === undefined) throw error;
      return errno;
    }
  };
}

export function createWasiImports(platform: Platform, memory: GuestMemory): WasiImports {
  const calls = { ...new FileCalls(platform, memory).calls, ...new ProcessCalls(platform, memory).calls };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, returningErrno(call)]));
}
