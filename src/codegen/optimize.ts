// Which of Binaryen's passes run. Its own -O2 takes a minute on a main module of 5,000 branches, nearly all in
// passes that build SSA form, which every engine does again anyway. These take time in proportion to the code.

import binaryen from "binaryen";

const TIDY = [
  "dce",
  "remove-unused-names",
  "merge-blocks",
  "optimize-instructions",
  "precompute",
  "simplify-locals-nostructure",
  "vacuum",
];
const PASSES = [
  // Folds each flag that no linked code sets, such as "a font is loaded", so that what it guards is dropped.
  "simplify-globals",
  ...TIDY,
  "inlining",
  ...TIDY,
  "remove-unused-brs",
  "reorder-locals",
  "coalesce-locals",
  "simplify-locals",
  "vacuum",
  "reorder-locals",
  "memory-packing",
];

/** In Binaryen's expressions. The first takes in the runtime's quick paths, such as MID$ and rounding. */
const INLINE_LIMITS = { always: 30, oneCaller: 200 };

export function dropUnreachable(module: binaryen.Module): void {
  module.runPasses(["remove-unused-module-elements"]);
}

export function optimize(module: binaryen.Module): void {
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(INLINE_LIMITS.always);
  binaryen.setOneCallerInlineMaxSize(INLINE_LIMITS.oneCaller);
  module.runPasses(PASSES);
  dropUnreachable(module);
}
