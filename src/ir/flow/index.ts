// From a program's statements to the graphs of basic blocks that the code generator takes.

import type { Program, Variable } from "../nodes.ts";
import { allProcedures, rootOf } from "../walk.ts";
import { type BasicBlock, type FlowGraph, reachableFrom, sizeOfBlocks, visitBlocks } from "./blocks.ts";
import { addQuickCopies } from "./counted-loops.ts";
import { flatten } from "./flatten.ts";
import { markHotBlocks } from "./hot-blocks.ts";
import { LoopCopier } from "./loop-copies.ts";
import { addReentry, type FuelSizes, Handover } from "./reentry.ts";
import { makeLoopsSingleEntry } from "./single-entry.ts";
import { split, type SplitSizes } from "./split.ts";
import { addJumpTables } from "./switches.ts";
import { Usage } from "./usage.ts";

/** Tests make these tiny, so that small programs are split and interrupted everywhere. */
export type Tuning = SplitSizes & FuelSizes;
const TUNING: Tuning = { part: 300, whole: 2000, first: 2 ** 20, brief: 2 ** 23 };

/** A handler is a second run of the main module, which must see the variables of the first. */
function shareWithHandlers({ main }: Program, reentries: BasicBlock[]): void {
  visitBlocks(reachableFrom(reentries), {
    place(place) {
      const root = rootOf(place);
      if (root?.lifetime === "call" && root !== main.result) root.lifetime = "program";
    },
  });
}

/** The first is that of the main module. */
export function lower(program: Program, optimize: boolean, tuning: Tuning = TUNING): FlowGraph[] {
  const flattened = allProcedures(program).map((procedure) => flatten(program, procedure, optimize));
  const graphs = flattened.map(({ graph }) => graph);
  const { reentries } = flattened[0];
  shareWithHandlers(program, reentries);
  const usage = new Usage(graphs, reentries);
  const copier = optimize && new LoopCopier(usage, graphs);
  const trapsErrors = program.trapping.handlers;

  for (const whole of graphs) {
    if (optimize) addJumpTables(whole);
    const largest = whole.procedure === program.main ? 2 * tuning.part : tuning.whole;
    if (sizeOfBlocks(whole.blocks) > largest) split(whole, tuning, usage, trapsErrors);
    for (const graph of [whole, ...whole.parts]) makeLoopsSingleEntry(graph);
  }
  if (!copier) return graphs;

  markHotBlocks(graphs);
  const handover = new Handover();
  for (const whole of graphs) {
    const isLocal = (variable: Variable): boolean => usage.isLocal(variable, whole.kept);
    for (const graph of [whole, ...whole.parts]) {
      copier.addCopies(graph, whole.kept);
      addQuickCopies(graph, isLocal);
      addReentry(graph, tuning, handover, isLocal, trapsErrors);
    }
  }
  return graphs;
}
