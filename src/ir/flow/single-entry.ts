// Gives each loop one entry, as Wasm requires. A loop that GOTO or GOSUB enters in several places gets a new top,
// which switches on a variable that every jump to one of those places sets.

import { assign, constant, hiddenVariable, load } from "../build.ts";
import { LONG } from "../types.ts";
import { type BasicBlock, blocksOnDemand, type FlowGraph, jumpTo, newBlock, relist, retarget } from "./blocks.ts";
import { findLoops, isLoop, type Item } from "./loops.ts";

export function makeLoopsSingleEntry(graph: FlowGraph): void {
  const choice = hiddenVariable("way_in", LONG);
  const waysIn = new Map<BasicBlock, { top: BasicBlock; index: number }>();
  function addTops(items: Item[]): void {
    for (const { entries, items: inner } of items.filter(isLoop)) {
      addTops(inner);
      if (entries.length === 1) continue;
      const targets = entries.slice(0, -1);
      const top = newBlock({ kind: "switch", selector: load(choice), targets, otherwise: entries[targets.length] });
      entries.forEach((entry, index) => waysIn.set(entry, { top, index }));
    }
  }
  addTops(findLoops(graph.blocks));
  if (waysIn.size === 0) return;
  for (const block of graph.blocks) {
    // A detour that two blocks shared could itself become an entry.
    const detour = blocksOnDemand((target: BasicBlock) => {
      const way = waysIn.get(target);
      return way ? newBlock(jumpTo(way.top), [assign(choice, constant(way.index))]) : target;
    });
    block.exit = retarget(block.exit, detour);
  }
  relist(graph);
}
