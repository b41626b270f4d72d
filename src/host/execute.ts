// Runs a built module to its end on any Platform, and turns each way of ending into an exit code.

import { JAVASCRIPT_MODULE, JAVASCRIPT_SECTION } from "../ir/foreign.ts";
import { deviceVariables, hostVariables } from "./devices.ts";
import { GuestMemory } from "./wasi/guest-memory.ts";
import { createWasiImports, type WasiImports } from "./wasi/imports.ts";
import type { Platform } from "./wasi/platform.ts";
import { ProgramExit } from "./wasi/process-calls.ts";
import { frameAt, WindowClosed, windowDevice } from "./window.ts";

/** An empty custom section, which marks a module whose `$IF` saw Windows. `_OS$` then says the same. */
export const WINDOWS_SECTION = "qbwasm.windows";

export interface ProgramExports {
  memory: WebAssembly.Memory;
  _start(): void;
  flushOutput?(): void;
  reportStackOverflow?(): void;
  screenFrame?(): number;
}

/** Lets a host replace some of the WASI calls. */
type Adapter = (imports: WasiImports) => WebAssembly.ModuleImports;

export function instantiate(
  module: WebAssembly.Module,
  platform: Platform,
  adapt: Adapter = (all) => all,
): ProgramExports {
  const { window, javascript } = platform;
  const devices = { ...platform.devices, ...(window && { WINDOW: windowDevice(window) }) };
  const seesWindows = WebAssembly.Module.customSections(module, WINDOWS_SECTION).length > 0;
  const settings = [...deviceVariables(devices), ...hostVariables(seesWindows ? { SEES_WINDOWS: 1 } : {})];
  platform = { ...platform, devices, environment: [...settings, ...platform.environment] };
  const memory = new GuestMemory();
  if (!javascript && WebAssembly.Module.customSections(module, JAVASCRIPT_SECTION).length > 0)
    throw new Error("it calls JavaScript, which runs outside the sandbox; if you trust it, add --allow-js");
  const instance = new WebAssembly.Instance(module, {
    wasi_snapshot_preview1: adapt(createWasiImports(platform, memory)),
    [JAVASCRIPT_MODULE]: javascript?.imports ?? {},
  });
  const program = instance.exports as unknown as ProgramExports;
  if (!program._start || !program.memory) throw new Error("it exports no _start or no memory");
  memory.attach(program.memory);
  platform.onInstance?.(instance.exports);
  if (javascript) javascript.memory = program.memory;
  if (program.screenFrame) window?.open(() => frameAt(program.memory, program.screenFrame!()));
  return program;
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}

export function reportFailure(platform: Pick<Platform, "args" | "streams">, what: string, error: unknown): number {
  const cause = (error instanceof Error ? error.message : String(error)).split("\n")[0];
  platform.streams.write(2, new TextEncoder().encode(`${platform.args[0]}: error: ${what}: ${cause}\n`));
  return 1;
}

function endAfterTrap(program: ProgramExports, platform: Platform, trap: unknown): number {
  try {
    if (isStackOverflow(trap)) program.reportStackOverflow?.();
    program.flushOutput?.();
  } catch (error) {
    if (error instanceof ProgramExit) return error.status;
    // The program may have overwritten the runtime's data. The first trap is the one to report.
  }
  return reportFailure(platform, "the program crashed", trap);
}

/** Reports whatever `_start` threw, and returns the exit code for it. */
export function exitCodeAfter(program: ProgramExports, platform: Platform, error: unknown): number {
  if (!(error instanceof ProgramExit)) return endAfterTrap(program, platform, error);
  // A window can end the program in the middle of its work.
  if (error instanceof WindowClosed) program.flushOutput?.();
  return error.status;
}

export function execute(binary: Uint8Array, platform: Platform): number {
  let program: ProgramExports;
  try {
    program = instantiate(new WebAssembly.Module(binary as BufferSource), platform);
  } catch (error) {
    return reportFailure(platform, "this is not a module that qbwasm can run", error);
  }
  try {
    program._start();
    return 0;
  } catch (error) {
    return exitCodeAfter(program, platform, error);
  }
}
