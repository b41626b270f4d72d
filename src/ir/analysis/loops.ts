// The loops of a graph, as nested strongly connected components. GOTO and GOSUB can enter one in several places.

import {
  addIncoming,
  addPhi,
  type Block,
  blockThatJumps,
  type Graph,
  Heat,
  incoming,
  reorder,
  retarget,
  successors,
} from "../graph/blocks.ts";
import { isSameValue, type Value } from "../graph/values.ts";
import { findCycles } from "./cycles.ts";
import { findDominators } from "./dominators.ts";

export interface Loop {
  /** The blocks that are jumped to from outside it. If there is only one, that is its header. */
  entries: Block[];
  /** In reverse postorder, with those of the loops inside it. */
  blocks: Block[];
  parent: Loop | undefined;
  children: Loop[];
  /** 1 for an outermost loop. */
  depth: number;
  /** It repeats only by way of cold code, as a statement does that RESUME tries again. */
  isRare: boolean;
}

export function contains(loop: Loop, block: Block): boolean {
  let inner = block.loop;
  while (inner && inner.depth > loop.depth) inner = inner.parent;
  return inner === loop;
}

/** Whether the value is the same on every iteration, because it is made outside the loop. */
export const isInvariant = (loop: Loop, { block }: Value): boolean => !block || !contains(loop, block);

export const latchesOf = (loop: Loop): Block[] => loop.entries[0].predecessors.filter((from) => contains(loop, from));
export const isInnermost = (loop: Loop): boolean => !loop.isRare && loop.children.every(({ isRare }) => isRare);

const byIndex = (a: Block, b: Block): number => a.index - b.index;
const hasBackEdge = (block: Block): boolean => block.predecessors.some((from) => from.index >= block.index);

/** Returns each loop before those inside it. */
export function findLoops({ blocks }: Graph): Loop[] {
  for (const block of blocks) block.loop = undefined;
  const loops: Loop[] = [];
  function addInner(parent: Loop | undefined, members: Block[], entries: Block[]): void {
    const region = new Set(members);
    // Jumps to the entries are the parent's own back edges.
    for (const entry of entries) region.delete(entry);
    if (!members.some((block) => region.has(block) && hasBackEdge(block))) return;
    const found = findCycles(entries, successors, (block) => region.has(block)).map((cycle) => cycle.sort(byIndex));
    for (const cycle of found.sort((a, b) => byIndex(a[0], b[0]))) {
      const loop: Loop = {
        entries: [],
        blocks: cycle,
        parent,
        children: [],
        depth: (parent?.depth ?? 0) + 1,
        isRare: false,
      };
      for (const block of cycle) block.loop = loop;
      loop.entries = cycle.filter((block) => block.predecessors.some((from) => from.loop !== loop));
      loop.isRare = loop.entries.length === 1 && latchesOf(loop).every(({ heat }) => heat === Heat.cold);
      parent?.children.push(loop);
      loops.push(loop);
    }
  }
  addInner(undefined, blocks, [blocks[0]]);
  for (const loop of loops) addInner(loop, loop.blocks, loop.entries);
  return loops;
}

/** A loop with one entry, and one way to it. */
export interface NaturalLoop extends Loop {
  header: Block;
  /** The only block outside the loop that leads to the header. It leads nowhere else. */
  preheader: Block;
}

function addPreheader(loop: Loop): Block {
  const [header] = loop.entries;
  const outside = header.predecessors.filter((from) => !contains(loop, from));
  if (outside.length === 1 && outside[0].terminator.kind === "jump") return outside[0];
  const preheader = blockThatJumps(header, Math.max(...outside.map(({ heat }) => heat)) as Heat);
  preheader.isFallback = header.isFallback;
  preheader.loop = loop.parent;
  for (let around = loop.parent; around; around = around.parent) around.blocks.push(preheader);
  for (const from of outside) retarget(from, header, preheader);
  for (const phi of header.phis) {
    let first = incoming(phi, outside[0]);
    if (outside.some((from) => !isSameValue(incoming(phi, from), first))) {
      first = addPhi(preheader, phi.type);
      for (const from of outside) addIncoming(first, from, incoming(phi, from));
    }
    const inside = header.predecessors.filter((from) => contains(loop, from));
    [phi.args, phi.detail] = [
      [first, ...inside.map((from) => incoming(phi, from))],
      [preheader, ...inside],
    ];
  }
  return preheader;
}

/** The warm loops that have one entry, each before those inside it. They are given preheaders, and dominators are found. */
export function findNaturalLoops(graph: Graph): NaturalLoop[] {
  const loops = findLoops(graph).filter(
    ({ entries, isRare }) => entries.length === 1 && !isRare && entries[0].heat >= Heat.warm,
  );
  if (loops.length === 0) return [];
  const natural = loops.map((loop) => Object.assign(loop, { header: loop.entries[0], preheader: addPreheader(loop) }));
  reorder(graph);
  for (const { blocks } of natural) blocks.sort(byIndex);
  findDominators(graph);
  return natural;
}
