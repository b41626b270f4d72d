// Basic blocks: the form of a procedure that the code generator takes.

import type { Action, Expression, Procedure, Site, Step, Variable } from "../nodes.ts";
import {
  rewriteAction,
  rewriteExpression,
  rewritePlace,
  type Rewriter,
  visitActions,
  visitExpression,
  type Visitor,
} from "../walk.ts";

export type Exit =
  | { kind: "jump"; target: BasicBlock }
  | { kind: "branch"; site?: Site; condition: Expression; then: BasicBlock; otherwise: BasicBlock }
  | { kind: "switch"; selector: Expression; targets: BasicBlock[]; otherwise: BasicBlock }
  | { kind: "leave" }
  /** The procedure calls itself to carry on, in the same frame; see ./reentry.ts. */
  | { kind: "again" }
  /** These two last only until ./subroutines.ts has run. `next` is the statement that follows. */
  | { kind: "gosub"; site: Site; target: BasicBlock; next: BasicBlock }
  | { kind: "return"; site: Site; target?: BasicBlock; next: BasicBlock };

export interface BasicBlock {
  /** Copies of a block share the list. */
  steps: readonly Step[];
  /** Its expression cannot fail. */
  exit: Exit;
  /** That of its label. */
  rounds?: number;
  /** It is thought to run often, so its calls are worth inlining. */
  isHot?: boolean;
}

export interface FlowGraph {
  procedure: Procedure;
  /** Those that can be reached. The first is the start, and nothing jumps to it. */
  blocks: BasicBlock[];
  /** To be done however the procedure ends. */
  cleanup: Action[];
  /** If it was too large for one function: those that it calls to do the work; see ./split.ts. */
  parts: FlowGraph[];
  /** Its variables that the parts use, which must be in memory. */
  kept: Set<Variable>;
  /** Not zero on entry if the procedure is carrying on after an `again`. */
  resuming?: Expression;
}

export const newBlock = (exit: Exit = { kind: "leave" }, actions: Action[] = []): BasicBlock => ({
  steps: actions.length > 0 ? [{ kind: "step", site: 0, actions }] : [],
  exit,
});

export const jumpTo = (target: BasicBlock): Exit => ({ kind: "jump", target });

/** In blocks and statements. */
export function sizeOfBlocks(blocks: Iterable<BasicBlock>): number {
  let size = 0;
  for (const { steps } of blocks) size += 1 + steps.length;
  return size;
}

export function operandOf(exit: Exit): Expression | undefined {
  return exit.kind === "branch" ? exit.condition : exit.kind === "switch" ? exit.selector : undefined;
}

export function visitBlocks(blocks: Iterable<BasicBlock>, visitor: Visitor): void {
  for (const { steps, exit } of blocks) {
    for (const step of steps) visitActions(step.actions, visitor);
    const operand = operandOf(exit);
    if (operand) visitExpression(operand, visitor);
  }
}

export function rewriteBlock(block: BasicBlock, rewriter: Rewriter): void {
  const { steps, exit } = block;
  block.steps = steps.map(({ counting, ...step }) => ({
    ...step,
    actions: step.actions.map((each) => rewriteAction(each, rewriter)),
    counting: counting && {
      counter: rewritePlace(counting.counter, rewriter),
      limit: rewriteExpression(counting.limit, rewriter),
      stride: rewriteExpression(counting.stride, rewriter),
    },
  }));
  if (exit.kind === "branch") block.exit = { ...exit, condition: rewriteExpression(exit.condition, rewriter) };
  if (exit.kind === "switch") block.exit = { ...exit, selector: rewriteExpression(exit.selector, rewriter) };
}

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
    case "again":
      return exit;
  }
}

export function successors({ exit }: BasicBlock): BasicBlock[] {
  if (exit.kind === "jump") return [exit.target];
  if (exit.kind === "branch") return [exit.then, exit.otherwise];
  const found: BasicBlock[] = [];
  retarget(exit, (block) => found[found.push(block) - 1]);
  return found;
}

/** Makes a block for each key when it is first asked for. */
export function blocksOnDemand<Key>(make: (key: Key) => BasicBlock): (key: Key) => BasicBlock {
  const made = new Map<Key, BasicBlock>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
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

/** Brings the list of blocks up to date with their exits. */
export function relist(graph: FlowGraph, start = graph.blocks[0]): void {
  graph.blocks = [...reachableFrom([start])];
}
