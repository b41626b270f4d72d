// Basic blocks: the form of a procedure that the code generator takes.

import type { Action, Expression, Procedure, Site, Step } from "../nodes.ts";

export type Exit =
  | { kind: "jump"; target: BasicBlock }
  | { kind: "branch"; condition: Expression; then: BasicBlock; otherwise: BasicBlock }
  | { kind: "switch"; selector: Expression; targets: BasicBlock[]; otherwise: BasicBlock }
  | { kind: "leave" }
  /** These two last only until ./subroutines.ts has run. `next` is the statement that follows. */
  | { kind: "gosub"; site: Site; target: BasicBlock; next: BasicBlock }
  | { kind: "return"; site: Site; target?: BasicBlock; next: BasicBlock };

export interface BasicBlock {
  steps: Step[];
  /** Its expression cannot fail. */
  exit: Exit;
}

export interface FlowGraph {
  procedure: Procedure;
  /** Those that can be reached. The first is the start, and nothing jumps to it. */
  blocks: BasicBlock[];
  /** Where the main module is entered again while it is already running. */
  reentries: BasicBlock[];
  /** To be done however the procedure ends. */
  cleanup: Action[];
}

export const newBlock = (exit: Exit = { kind: "leave" }): BasicBlock => ({ steps: [], exit });

/** The same exit, to other blocks. */
export function retarget(exit: Exit, replace: (block: BasicBlock) => BasicBlock): Exit {
  switch (exit.kind) {
    case "jump":
      return { ...exit, target: replace(exit.target) };
    case "branch":
      return { ...exit, then: replace(exit.then), otherwise: replace(exit.otherwise) };
    case "switch":
      return { ...exit, targets: exit.targets.map(replace), otherwise: replace(exit.otherwise) };
    case "gosub":
      return { ...exit, target: replace(exit.target), next: replace(exit.next) };
    case "return":
      return { ...exit, target: exit.target && replace(exit.target), next: replace(exit.next) };
    case "leave":
      return exit;
  }
}

export function successors({ exit }: BasicBlock): BasicBlock[] {
  const found: BasicBlock[] = [];
  retarget(exit, (block) => found[found.push(block) - 1]);
  return found;
}

/** Stops early once it has found more than `most`. */
export function reachableFrom(starts: BasicBlock[], next = successors, most = Infinity): Set<BasicBlock> {
  const reached = new Set(starts);
  for (const block of reached) {
    if (reached.size > most) break;
    for (const following of next(block)) reached.add(following);
  }
  return reached;
}

/** Points each exit past the blocks that only jump. */
export function skipEmptyBlocks(start: BasicBlock): void {
  const destinations = new Map<BasicBlock, BasicBlock>();
  function destination(first: BasicBlock): BasicBlock {
    const passed = new Set<BasicBlock>();
    let block = first;
    while (block.steps.length === 0 && block.exit.kind === "jump" && !passed.has(block)) {
      passed.add(block);
      block = destinations.get(block) ?? block.exit.target;
    }
    for (const each of passed) destinations.set(each, block);
    return block;
  }
  for (const block of reachableFrom([start])) block.exit = retarget(block.exit, destination);
}
