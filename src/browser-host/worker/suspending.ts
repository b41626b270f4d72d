// Stops a running module while the worker waits, and starts it again. Only `poll_oneoff` ever waits. A module that
// has been through `asyncify` unwinds its own stack; for any other, the engine does it with JSPI.

import type { AsyncifyExports } from "../../page/asyncify/index.ts";
import type { ProgramExports } from "../../host/execute.ts";
import type { WasiImports } from "../../host/wasi/imports.ts";

/** Returns a promise if the call has to wait. */
export type WaitingCall = (...args: number[]) => number | Promise<number>;

export interface Suspender {
  adapt(call: WaitingCall): WasiImports[string];
  start(program: ProgramExports): Promise<void>;
}

interface Jspi {
  Suspending: new (call: WaitingCall) => WasiImports[string];
  promising(start: () => void): () => Promise<void>;
}

type AsyncifiedProgram = ProgramExports & AsyncifyExports & { allocate(size: number): number };

/** Room for the unwound stack, several times a worker's own. Pages that are never touched cost nothing. */
const SAVED_STACK_SIZE = 8 << 20;

class AsyncifySuspender implements Suspender {
  private program!: AsyncifiedProgram;
  private pending?: Promise<number>;
  private result = 0;

  adapt(call: WaitingCall): WasiImports[string] {
    return (...args) => {
      const { asyncifySuspended: suspended, asyncifyTop: top, allocate } = this.program;
      if (suspended.value) {
        suspended.value = 0;
        return this.result;
      }
      const outcome = call(...(args as number[]));
      if (typeof outcome === "number") return outcome;
      this.pending = outcome;
      top.value ||= allocate(SAVED_STACK_SIZE);
      suspended.value = 1;
      return 0;
    };
  }

  async start(exports: ProgramExports): Promise<void> {
    const program = (this.program = exports as AsyncifiedProgram);
    for (program._start(); this.pending; program._start()) {
      // The host may call other exports while the program waits, and those must not rewind.
      program.asyncifySuspended.value = 0;
      this.result = await this.pending;
      this.pending = undefined;
      program.asyncifySuspended.value = 1;
    }
  }
}

export function suspenderFor(module: WebAssembly.Module): Suspender {
  if (WebAssembly.Module.exports(module).some(({ name }) => name === "asyncifyTop")) return new AsyncifySuspender();
  const { Suspending, promising } = WebAssembly as unknown as Jspi;
  return { adapt: (call) => new Suspending(call), start: (program) => promising(program._start)() };
}
