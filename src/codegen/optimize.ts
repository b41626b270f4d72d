// Which of Binaryen's passes run.

import binaryen from "binaryen";

export function dropUnreachable(module: binaryen.Module): void {
  module.runPasses(["remove-unused-module-elements"]);
}

export function optimize(module: binaryen.Module): void {
  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(0);
  module.optimize();
}
