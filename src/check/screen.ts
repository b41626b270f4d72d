// Decides whether a program has a screen. One that has none links only the console's small functions.

import { SCREEN_VERSIONS } from "../builtins/screen.ts";
import { runtimeManifest } from "../generated/runtime.ts";
import { constant, perform, text } from "../ir/build.ts";
import type { Program } from "../ir/nodes.ts";
import { allProcedures, rewriteProgram, visitBody } from "../ir/walk.ts";
import type { LoadedSource } from "../source/load.ts";

function calledFunctions(program: Program): Set<string> {
  const names = new Set<string>();
  for (const { body } of allProcedures(program))
    visitBody(body, { expression: (node) => void (node.kind === "call" && names.add(node.name)) });
  return names;
}

export function attachScreen(program: Program, source: LoadedSource): void {
  const consoleOnly = source.lines.some(
    (line) => "argument" in line && line.name === "$CONSOLE" && /^only/i.test(line.argument),
  );
  if (![...calledFunctions(program)].some((name) => runtimeManifest.functions[name]?.needsScreen)) return;
  rewriteProgram(program, {
    expression: (node) =>
      node.kind === "call" ? { ...node, name: SCREEN_VERSIONS.get(node.name) ?? node.name } : node,
  });
  program.main.body.unshift({
    kind: "step",
    site: 1,
    actions: [perform("openScreen", text(""), constant(Number(consoleOnly)))],
  });
}
