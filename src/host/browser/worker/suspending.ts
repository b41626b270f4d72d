// Stops a running module while the worker waits, and starts it again. Only `poll_oneoff` ever waits. A module that
// has been through Binaryen's Asyncify unwinds its own stack; for any other, the engine does it with JSPI.

import type { ProgramExports } from "../../execute.ts";
import type { WasiImports } from "../../wasi/imports.ts";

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

interface AsyncifyExports extends ProgramExports {
  allocate(size: number): number;
  asyncify_start_unwind(savedStack: number): void;
  asyncify_stop_unwind(): void;
  asyncify_start_rewind(savedStack: number): void;
  asyncify_stop_rewind(): void;
}

/** Several times the stack of a worker. Pages that are never touched cost nothing. */
const SAVED_STACK_SIZE = 8 << 20;
const SAVED_STACK_HEADER = 8;

class AsyncifySuspender implements Suspender {
  private program!: AsyncifyExports;
  private savedStack = 0;
  private pending?: Promise<number>;
  private result?: number;

  private unwind(): void {
    const { program } = this;
    const start = (this.savedStack ||= program.allocate(SAVED_STACK_SIZE) >>> 0);
    new Uint32Array(program.memory.buffer, start, 2).set([start + SAVED_STACK_HEADER, start + SAVED_STACK_SIZE]);
    program.asyncify_start_unwind(start);
  }

  adapt(call: WaitingCall): WasiImports[string] {
    return (...args) => {
      const { result } = this;
      if (result !== undefined) {
        this.program.asyncify_stop_rewind();
        this.result = undefined;
        return result;
      }
      const outcome = call(...(args as number[]));
      if (typeof outcome === "number") return outcome;
      this.pending = outcome;
      this.unwind();
      return 0;
    };
  }

  async start(exports: ProgramExports): Promise<void> {
    const program = (this.program = exports as AsyncifyExports);
    for (program._start(); this.pending; program._start()) {
      program.asyncify_stop_unwind();
      this.result = await this.pending;
      this.pending = undefined;
      program.asyncify_start_rewind(this.savedStack);
    }
  }
}

export function suspenderFor(module: WebAssembly.Module): Suspender {
  const isAsyncified = WebAssembly.Module.exports(module).some(({ name }) => name === "asyncify_start_unwind");
  if (isAsyncified) return new AsyncifySuspender();
  const { Suspending, promising } = WebAssembly as unknown as Partial<Jspi>;
  if (!Suspending || !promising) throw new Error("this browser has no JSPI, and the module was built without Asyncify");
  return { adapt: (call) => new Suspending(call), start: (program) => promising(program._start)() };
}
