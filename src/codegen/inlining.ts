// Inlines the calls in hot blocks, which src/ir/flow/hot-blocks.ts chooses.
//
// Binaryen inlines by the callee's size alone. So a hot call goes to a copy of its function, and only copies may
// be inlined. A copy that proves too large is merged with its original again.

import binaryen from "binaryen";
import type { Code } from "./linker.ts";

const COPY_PREFIX = "hot.";
/** In Binaryen's expressions. */
const LARGEST_INLINED = 160;
/** Binaryen goes on into the calls that it has inlined, so recursion or layers of SUBs would multiply the code. */
const MOST_NESTED = 6;

/** Missing from Binaryen's type declarations. */
const { Call } = binaryen as unknown as { Call: { setTarget(call: Code, name: string): void } };

interface ProcedureCall {
  code: Code;
  target: string;
}

function addCopy(module: binaryen.Module, name: string): void {
  const { params, results, vars, body } = binaryen.getFunctionInfo(module.getFunction(name));
  module.addFunction(COPY_PREFIX + name, params, results, vars, module.copyExpression(body));
}

export class Inliner {
  /** The functions that have hot code. */
  readonly callers = new Set<string>();
  /** The SUBs and FUNCTIONs that hot code calls. */
  readonly procedures = new Set<string>();
  private readonly wanted = new Set<string>();
  /** The hot ones, by the function that makes them. */
  private readonly procedureCalls = new Map<string, ProcedureCall[]>();
  private readonly pending: ProcedureCall[] = [];

  /** `keepsProcedures` leaves each SUB and FUNCTION a function of its own, for a profiler. */
  constructor(private readonly keepsProcedures: boolean) {}

  /** A call from hot code. `callTo` makes it, given the name to use in place of the function's own. */
  hotCall(target: string, isProcedure: boolean, callTo: (name: string) => Code): Code {
    if (isProcedure && this.keepsProcedures) return callTo(target);
    const code = callTo(COPY_PREFIX + target);
    this.wanted.add(target);
    if (isProcedure) {
      this.procedures.add(target);
      this.pending.push({ code, target });
    }
    return code;
  }

  /** Gives the function all the calls that have been made since the last one. */
  endFunction(name: string): void {
    this.procedureCalls.set(name, this.pending.splice(0));
  }

  /** Call this once every function has been added. */
  inline(module: binaryen.Module): void {
    if (this.wanted.size === 0) return;
    binaryen.setPassArgument("no-inline", "*");
    module.runPasses(["no-inline"]);
    for (const name of this.wanted) this.addCopyToInline(module, name);
    binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
    binaryen.setOneCallerInlineMaxSize(LARGEST_INLINED);
    module.runPasses(["inlining"]);
    if (!this.keepsProcedures) this.mergeCopies(module);
  }

  private callsIn(name: string): ProcedureCall[] {
    return this.procedureCalls.get(name) ?? [];
  }

  private bringsTooMany(name: string): boolean {
    const nested = [...this.callsIn(name)];
    for (const { target } of nested) if (nested.push(...this.callsIn(target)) > MOST_NESTED) return true;
    return false;
  }

  private addCopyToInline(module: binaryen.Module, name: string): void {
    const leftAsCalls = this.bringsTooMany(name) ? this.callsIn(name) : [];
    for (const { code, target } of leftAsCalls) Call.setTarget(code, target);
    addCopy(module, name);
    for (const { code, target } of leftAsCalls) Call.setTarget(code, COPY_PREFIX + target);
  }

  /** Only identical functions merge, and a procedure's copy has had other calls inlined than its original. */
  private mergeCopies(module: binaryen.Module): void {
    for (const name of this.procedures) {
      if (!module.getFunction(COPY_PREFIX + name)) continue;
      module.removeFunction(COPY_PREFIX + name);
      addCopy(module, name);
    }
    module.runPasses(["duplicate-function-elimination"]);
  }
}
