// Orders basic blocks so that every jump goes forward, or back to the top of a loop that holds it.

import { type BasicBlock, successors } from "./blocks.ts";

export interface Loop {
  /** The blocks that are jumped to from outside it. GOTO and GOSUB can make more than one. */
  entries: BasicBlock[];
  items: Item[];
}

export type Item = BasicBlock | Loop;

export const isLoop = (item: Item): item is Loop => "entries" in item;
export const blocksOf = (items: Item[]): BasicBlock[] =>
  items.flatMap((item) => (isLoop(item) ? blocksOf(item.items) : item));
/** Each comes before those inside it. */
export const loopsIn = (items: Item[]): Loop[] =>
  items.filter(isLoop).flatMap((loop) => [loop, ...loopsIn(loop.items)]);

/** Tarjan's strongly connected components, in topological order, without recursion: chains can be very long. */
function components(roots: BasicBlock[], next: (block: BasicBlock) => BasicBlock[]): BasicBlock[][] {
  const found: BasicBlock[][] = [];
  const open: BasicBlock[] = [];
  const positions = new Map<BasicBlock, number>();
  const path: { position: number; lowest: number; pending: BasicBlock[] }[] = [
    { position: -1, lowest: -1, pending: [...roots] },
  ];
  while (path.length > 0) {
    const visit = path[path.length - 1];
    const block = visit.pending.pop();
    if (block && positions.has(block)) {
      visit.lowest = Math.min(visit.lowest, positions.get(block)!);
    } else if (block) {
      const position = open.push(block) - 1;
      positions.set(block, position);
      path.push({ position, lowest: position, pending: next(block) });
    } else {
      path.pop();
      if (path.length === 0) break;
      if (visit.lowest < visit.position) {
        path[path.length - 1].lowest = Math.min(path[path.length - 1].lowest, visit.lowest);
        continue;
      }
      found.push(open.splice(visit.position));
      for (const closed of found[found.length - 1]) positions.set(closed, Infinity);
    }
  }
  return found.reverse();
}

/** Jumps to the entries are left out: inside a loop, those are the jumps back. */
function arrange(region: Set<BasicBlock>, entries: BasicBlock[]): Item[] {
  for (const entry of entries) region.delete(entry);
  const next = (block: BasicBlock): BasicBlock[] => successors(block).filter((target) => region.has(target));
  const entered = new Set<BasicBlock>();
  return components(entries, next).map((blocks) => {
    const repeats = blocks.length > 1 || next(blocks[0]).includes(blocks[0]);
    const ownEntries = blocks.filter((block) => entered.has(block));
    for (const target of blocks.flatMap(next)) entered.add(target);
    return repeats ? { entries: ownEntries, items: arrange(new Set(blocks), ownEntries) } : blocks[0];
  });
}

/** Nothing may jump to the first block. */
export function findLoops(blocks: BasicBlock[]): Item[] {
  return arrange(new Set(blocks), [blocks[0]]);
}
