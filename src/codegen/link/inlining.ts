// Has Binaryen inline the runtime's small functions into warm code. The program's own procedures are inlined earlier,
// in src/ir/opt/inline.ts.
//
// Binaryen inlines by the callee's size alone. So a warm call goes to a copy of its function, and only copies may
// be inlined. A copy that proves too large is merged with its original again.

import binaryen from "binaryen";

const COPY_PREFIX = "hot.";
/** A runtime function of more Binaryen expressions than this is not inlined. */
const LARGEST_INLINED = 160;

export class Inliner {
  /** The program's functions that make warm calls. */
  readonly callers = new Set<string>();
  private readonly wanted = new Set<string>();

  /** Notes a warm call, and returns the name of the inlinable copy to call instead of `target`. */
  warmCall(caller: string, target: string): string {
    this.callers.add(caller);
    this.wanted.add(target);
    return COPY_PREFIX + target;
  }

  /** Call this once the runtime has been linked. `keepsNames` leaves equal functions apart, for a profiler. */
  inline(module: binaryen.Module, keepsNames: boolean): void {
    if (this.wanted.size === 0) return;
    binaryen.setPassArgument("no-inline", "*");
    module.runPasses(["no-inline"]);
    for (const name of this.wanted) {
      const { params, results, vars, body } = binaryen.getFunctionInfo(module.getFunction(name));
      module.addFunction(COPY_PREFIX + name, params, results, vars, module.copyExpression(body));
    }
    binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
    binaryen.setOneCallerInlineMaxSize(LARGEST_INLINED);
    module.runPasses(keepsNames ? ["inlining"] : ["inlining", "duplicate-function-elimination"]);
  }
}
