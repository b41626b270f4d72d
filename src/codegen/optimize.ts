// Which of Binaryen's passes run. Its own -O2 takes a minute on a main module of 5,000 branches, nearly all in
// passes that build SSA form, which every engine does again anyway. These take time in proportion to the code.

import binaryen from "binaryen";
import { inlineCopies } from "./inlining.ts";

const TIDY = [
  "dce",
  "remove-unused-names",
  "merge-blocks",
  "optimize-instructions",
  "precompute",
  "simplify-locals-nostructure",
  "vacuum",
];
const FINISH = [
  "remove-unused-brs",
  "reorder-locals",
  "coalesce-locals",
  "simplify-locals",
  "vacuum",
  "reorder-locals",
  "memory-packing",
];

export function dropUnreachable(module: binaryen.Module): void {
  module.runPasses(["remove-unused-module-elements"]);
}

export function optimize(module: binaryen.Module, keepsProcedures = false): void {
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  // The first pass folds each flag that no linked code sets, such as "a font is loaded", so what it guards is dropped.
  module.runPasses(["simplify-globals", ...TIDY]);
  inlineCopies(module);
  // Two procedures with the same code would become one.
  if (!keepsProcedures) module.runPasses(["duplicate-function-elimination"]);
  module.runPasses([...TIDY, ...FINISH]);
  dropUnreachable(module);
}
