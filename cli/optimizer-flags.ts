// The flags that look into the optimizer: --emit, --disable-pass and --time-passes.

import type { CompileOptions } from "../src/compile.ts";
import { OPTIONAL_PASSES, PASS_NAMES } from "../src/ir/passes.ts";
import { Failure } from "./failure.ts";

export function checkPassNames({ emit, disabledPasses = [] }: CompileOptions): void {
  const stages = ["ir", "wat", ...PASS_NAMES];
  if (emit !== undefined && !stages.includes(emit))
    throw new Failure(`--emit takes one of ${stages.join(", ")}, and not "${emit}"`, 2);
  const wrong = disabledPasses.find((name) => !OPTIONAL_PASSES.includes(name));
  if (wrong !== undefined)
    throw new Failure(`--disable-pass takes one of ${OPTIONAL_PASSES.join(", ")}, and not "${wrong}"`, 2);
}

export function describePassTimes(times: Map<string, number>): string {
  const total = [...times.values()].reduce((sum, each) => sum + each, 0);
  const row = ([name, milliseconds]: [string, number]): string =>
    `${milliseconds.toFixed(1).padStart(9)} ms ${`${Math.round((100 * milliseconds) / total)}%`.padStart(5)}  ${name}\n`;
  return [...[...times].sort(([, a], [, b]) => b - a), ["in all", total] as [string, number]].map(row).join("");
}
