// Guesses which blocks run most, and marks them. Only there are calls inlined, which makes code five times the size.

import type { Procedure } from "../nodes.ts";
import { type BasicBlock, type FlowGraph, visitBlocks } from "./blocks.ts";
import { blocksOf, findLoops, isLoop, type Item } from "./loops.ts";

/** In statements. Small loops and small procedures are always hot. */
const SMALL_LOOP = 60;
const SMALL_PROCEDURE = 12;
const MOST_IN_SMALL_LOOPS = 300;
/** So is this much more of the program, where it is deepest in loops. */
const MOST_ELSEWHERE = 600;
/** Recursion would make depths grow without end. */
const DEEPEST = 6;

/** The blocks of a procedure, or of a loop, that are in no loop inside it. */
interface Region {
  procedure: Procedure;
  blocks: BasicBlock[];
  loops: number;
  calls: Set<Procedure>;
}

const stepCount = (blocks: BasicBlock[]): number => blocks.reduce((count, { steps }) => count + steps.length, 0);

/** Marks each group that there is still room for. */
function markWithin(allowance: number, groups: BasicBlock[][]): void {
  for (const group of groups) {
    const size = stepCount(group.filter(({ isHot }) => !isHot));
    if (size > allowance) continue;
    allowance -= size;
    for (const block of group) block.isHot = true;
  }
}

function smallLoops(items: Item[]): BasicBlock[][] {
  return items.filter(isLoop).flatMap((loop) => {
    const blocks = blocksOf(loop.items);
    return stepCount(blocks) <= SMALL_LOOP ? [blocks] : smallLoops(loop.items);
  });
}

function regionsOf(procedure: Procedure, items: Item[], loops: number): Region[] {
  const blocks = items.filter((item): item is BasicBlock => !isLoop(item));
  const calls = new Set<Procedure>();
  visitBlocks(blocks, { expression: (node) => void (node.kind === "invoke" && calls.add(node.procedure)) });
  const inner = items.filter(isLoop).flatMap((loop) => regionsOf(procedure, loop.items, loops + 1));
  return [{ procedure, blocks, loops, calls }, ...inner];
}

/** How many loops a region can be in, counting those of its callers. */
function measureDepths(regions: Region[]): (region: Region) => number {
  const depths = new Map<Procedure, number>();
  const depthOf = ({ procedure, loops }: Region): number => (depths.get(procedure) ?? 0) + loops;
  for (let changed = true; changed;) {
    changed = false;
    for (const region of regions) {
      for (const called of region.calls) {
        const depth = Math.min(DEEPEST, depthOf(region) + Number(called === region.procedure));
        if (depth <= (depths.get(called) ?? 0)) continue;
        depths.set(called, depth);
        changed = true;
      }
    }
  }
  return depthOf;
}

/** The first graph is that of the main module. */
export function markHotBlocks(graphs: FlowGraph[]): void {
  const regions = graphs.flatMap((whole, position) =>
    (whole.parts.length > 0 ? whole.parts : [whole]).flatMap((graph) => {
      const items = findLoops(graph.blocks);
      if (position > 0 && graph === whole) markWithin(SMALL_PROCEDURE, [graph.blocks]);
      markWithin(MOST_IN_SMALL_LOOPS, smallLoops(items));
      return regionsOf(whole.procedure, items, 0);
    }),
  );
  const depthOf = measureDepths(regions);
  const deepestFirst = regions.filter((region) => depthOf(region) > 0).sort((a, b) => depthOf(b) - depthOf(a));
  markWithin(
    MOST_ELSEWHERE,
    deepestFirst.map(({ blocks }) => blocks),
  );
}
