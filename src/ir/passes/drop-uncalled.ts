// Drops the SUBs and FUNCTIONs that nothing calls, which are most of what a program includes from a library.

import type { Program } from "../nodes.ts";
import { visitBody } from "../walk.ts";

export function dropUncalled(program: Program): void {
  const called = new Set([program.main]);
  for (const { body } of called)
    visitBody(body, { expression: (node) => void (node.kind === "invoke" && called.add(node.procedure)) });
  program.procedures = program.procedures.filter((procedure) => called.has(procedure));
}
