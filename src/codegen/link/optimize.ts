// Which of Binaryen's passes run, and on what. The program's own code comes optimized, so what is left is to inline the
// runtime's small functions. Tidying up after that would save 5% of the size and no run time, and would take a fifth of
// the build, so only the locals are merged: each costs stack in an engine's baseline tier.

import binaryen from "binaryen";
import { runtimeManifest } from "../../generated/runtime.ts";
import type { Progress } from "../../source/progress.ts";
import type { Inliner } from "./inlining.ts";

export function dropUnreachable(module: binaryen.Module): void {
  module.runPasses(["remove-unused-module-elements"]);
}

/**
 * Folds each flag that no linked code sets, such as "a font is loaded", so that what it guards can be dropped. Only the
 * functions that read such a flag are tidied, since tidying all would take a quarter of a small program's build.
 */
export function foldUnsetFlags(runtime: binaryen.Module, linked: Set<number>): void {
  const { bodies, readers } = runtimeManifest;
  runtime.runPasses(["simplify-globals"]);
  const folded = Object.keys(readers).filter((name) => !binaryen.getGlobalInfo(runtime.getGlobal(name)).mutable);
  for (const position of new Set(folded.flatMap((name) => readers[name]).filter((each) => linked.has(each))))
    runtime.runPassesOnFunction(bodies[position][0], [
      "precompute",
      "optimize-instructions",
      "merge-blocks",
      "vacuum",
      "dce",
    ]);
}

export function optimize(module: binaryen.Module, inliner: Inliner, keepsNames: boolean, onProgress?: Progress): void {
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  onProgress?.("inlining");
  inliner.inline(module, keepsNames);
  [...inliner.callers].forEach((name, index, all) => {
    onProgress?.("optimizing", index / all.length);
    if (module.getFunction(name)) module.runPassesOnFunction(name, ["coalesce-locals"]);
  });
}
