// Inlines the calls in hot blocks, which src/ir/flow/hot-blocks.ts chooses.
//
// Binaryen inlines by the callee's size alone. So a hot call goes to a copy of its function, and only copies may
// be inlined. A copy that proves too large is merged with its original again.

import binaryen from "binaryen";

const COPY_PREFIX = "hot.";
/** In Binaryen's expressions. */
const LARGEST_INLINED = 160;

export class Inliner {
  /** The functions that have hot code. */
  readonly callers = new Set<string>();
  /** The SUBs and FUNCTIONs that hot code calls. */
  readonly procedures = new Set<string>();
  private readonly wanted = new Set<string>();

  /** `keepsProcedures` leaves each SUB and FUNCTION a function of its own, for a profiler. */
  constructor(private readonly keepsProcedures: boolean) {}

  /** The name to call, from hot code, in place of a function's own. */
  copyOf(name: string, isProcedure: boolean): string {
    if (isProcedure && this.keepsProcedures) return name;
    if (isProcedure) this.procedures.add(name);
    this.wanted.add(name);
    return COPY_PREFIX + name;
  }

  /** Call this once every function has been added. */
  inline(module: binaryen.Module): void {
    if (this.wanted.size === 0) return;
    binaryen.setPassArgument("no-inline", "*");
    module.runPasses(["no-inline"]);
    for (const name of this.wanted) {
      const { params, results, vars, body } = binaryen.getFunctionInfo(module.getFunction(name));
      module.addFunction(COPY_PREFIX + name, params, results, vars, module.copyExpression(body));
    }
    binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
    binaryen.setOneCallerInlineMaxSize(LARGEST_INLINED);
    module.runPasses(this.keepsProcedures ? ["inlining"] : ["inlining", "duplicate-function-elimination"]);
  }
}
