// Basic blocks, and the control-flow graph of one function.

import type { Procedure, Site } from "../tree/nodes.ts";
import type { Loop } from "../analysis/loops.ts";
import {
  isSameValue,
  type MachineType,
  newValue,
  resolve,
  resolveArguments,
  type Slot,
  type Value,
  type ValueOf,
} from "./values.ts";

export interface Terminator {
  /**
   * - `branch` goes to its first target unless its operand is 0.
   * - `switch` goes to the target at its operand's position, or to its last if there is none.
   * - `gosub` has the subroutine and the next statement as targets. `gosub_return` and `gosub_return_to` are RETURN
   *   without and with a label, and their target pops the stack. ../lower/subroutines.ts removes all three.
   * - `call_again` has the function call itself to carry on: see ../opt/on-stack-replacement.ts.
   * - `suspend` returns and leaves the frame open: see ../opt/trampolines.ts.
   */
  kind:
    | "jump"
    | "branch"
    | "switch"
    | "return"
    | "unreachable"
    | "gosub"
    | "gosub_return"
    | "gosub_return_to"
    | "call_again"
    | "suspend";
  operand: Value | undefined;
  targets: Block[];
  site: Site;
}

/**
 * How often a block is thought to run. Cold code handles errors and rare cases. Warm code is optimized, and hot code
 * may also be copied to that end. Plain code is left nearly as it was lowered, which keeps builds quick.
 */
export const Heat = { cold: 0, plain: 1, warm: 2, hot: 3 } as const;
export type Heat = (typeof Heat)[keyof typeof Heat];

export class Block {
  phis: ValueOf<"phi">[] = [];
  body: Value[] = [];
  terminator: Terminator = terminator("unreachable");
  /** On the header of a FOR loop: the most iterations that its bounds allow, and whether those are constants. */
  tripLimit = Infinity;
  isTripCountKnown = false;
  /** It is in the general copy of a versioned loop, which is not versioned again. */
  isFallback = false;

  /** These two are set by `reorder`. Each predecessor is listed once. */
  index = -1;
  predecessors: Block[] = [];
  /** These three are set by `findDominators`: the immediate dominator, and the block's span in that tree's preorder. */
  dominator: Block | undefined = undefined;
  first = 0;
  last = 0;
  /** The innermost loop that holds it, set by `findLoops`. */
  loop: Loop | undefined = undefined;

  constructor(public heat: Heat = Heat.plain) {}
}

export interface Graph {
  procedure: Procedure;
  parameters: MachineType[];
  result: MachineType;
  /** The reachable blocks, in reverse postorder. Nothing jumps to the first. */
  blocks: Block[];
  /** Until GOSUB is lowered: the block that sends a RETURN to its return point. */
  dispatch?: Block;
  /** If this slot is not zero on entry, the function is carrying on in the frame that it left open. */
  resumeAt?: Slot;
}

export function terminator(
  kind: Terminator["kind"],
  targets: Block[] = [],
  operand?: Value,
  site: Site = 0,
): Terminator {
  return { kind, operand, targets, site };
}

export const jump = (target: Block): Terminator => terminator("jump", [target]);
export const branch = (test: Value, then: Block, otherwise: Block, site: Site = 0): Terminator =>
  terminator("branch", [then, otherwise], test, site);

export function blockThatJumps(target: Block, heat: Heat): Block {
  const block = new Block(heat);
  block.terminator = jump(target);
  return block;
}

export const successors = (block: Block): Block[] => block.terminator.targets;
export const isWarm = (block: Block): boolean => block.heat >= Heat.warm;

/** In instructions. */
export function sizeOf(blocks: Iterable<Block>): number {
  let size = 0;
  for (const { body } of blocks) size += 1 + body.length;
  return size;
}

export function addPhi(block: Block, type: MachineType): ValueOf<"phi"> {
  const phi = newValue("phi", type, [], []);
  phi.block = block;
  block.phis.push(phi);
  return phi;
}

export function addIncoming(phi: ValueOf<"phi">, from: Block, value: Value): void {
  phi.detail.push(from);
  phi.args.push(value);
}

export const incoming = (phi: ValueOf<"phi">, from: Block): Value => phi.args[phi.detail.indexOf(from)];

export function keepIncoming(phi: ValueOf<"phi">, keeps: (from: Block) => boolean): void {
  if (phi.detail.every(keeps)) return;
  phi.args = phi.args.filter((_, index) => keeps(phi.detail[index]));
  phi.detail = phi.detail.filter(keeps);
}

/** The one value that a phi can have, if there is only one. */
export function onlyIncoming(phi: ValueOf<"phi">): Value | undefined {
  const first = phi.args.find((arg) => arg !== phi);
  return first && phi.args.every((arg) => arg === phi || isSameValue(arg, first)) ? first : undefined;
}

/** Tells a block's phis that what came from one predecessor now comes from another. */
export function renamePredecessor(block: Block, from: Block, to: Block): void {
  for (const phi of block.phis) phi.detail = phi.detail.map((each) => (each === from ? to : each));
}

/** Changes a block's edges to one target. The phis of both targets are the caller's concern. */
export function retarget({ terminator }: Block, from: Block, to: Block): void {
  terminator.targets = terminator.targets.map((target) => (target === from ? to : target));
}

/** Puts an empty block on an edge. */
export function splitEdge(from: Block, to: Block): Block {
  const between = blockThatJumps(to, Math.min(from.heat, to.heat) as Heat);
  between.isFallback = from.isFallback;
  retarget(from, to, between);
  renamePredecessor(to, from, between);
  return between;
}

/** Moves a block's instructions from that position on, and its terminator, to a new block. The old one is left open. */
export function splitBlock(block: Block, position: number): Block {
  const rest = new Block(block.heat);
  rest.isFallback = block.isFallback;
  rest.body = block.body.splice(position);
  for (const value of rest.body) value.block = rest;
  rest.terminator = block.terminator;
  for (const target of new Set(successors(rest))) renamePredecessor(target, block, rest);
  block.terminator = terminator("unreachable");
  return rest;
}

/** Stops early once it has found more than `most`. */
export function reachableFrom(starts: Block[], next = successors, most = Infinity): Set<Block> {
  const reached = new Set(starts);
  for (const block of reached) {
    if (reached.size > most) break;
    for (const following of next(block)) reached.add(following);
  }
  return reached;
}

/** Without recursion, since chains of blocks can be very long. A first target comes before a second. */
function reversePostorder(entry: Block): Block[] {
  const order: Block[] = [];
  const seen = new Set([entry]);
  const [path, remaining] = [[entry], [successors(entry).length]];
  while (path.length > 0) {
    const top = path.length - 1;
    if (remaining[top] === 0) {
      order.push(path.pop()!);
      remaining.pop();
      continue;
    }
    const next = successors(path[top])[--remaining[top]];
    if (seen.has(next)) continue;
    seen.add(next);
    path.push(next);
    remaining.push(successors(next).length);
  }
  return order.reverse();
}

/** Call this after changing edges. It lists the reachable blocks and their predecessors, and prunes their phis. */
export function reorder(graph: Graph, entry = graph.blocks[0]): void {
  graph.blocks = reversePostorder(entry);
  graph.blocks.forEach((block, index) => {
    block.index = index;
    block.predecessors = [];
  });
  for (const block of graph.blocks)
    for (const { predecessors } of successors(block)) if (predecessors.at(-1) !== block) predecessors.push(block);
  for (const { phis, predecessors } of graph.blocks) {
    if (!phis.some((phi) => phi.detail.length !== predecessors.length)) continue;
    const live = new Set(predecessors);
    for (const phi of phis) keepIncoming(phi, (from) => live.has(from));
  }
}

/** Drops the instructions that have been replaced, and points their uses at the replacements. */
export function applyReplacements(graph: Graph): void {
  const isKept = (value: Value): boolean => !value.replacement;
  for (const block of graph.blocks) {
    if (!block.phis.every(isKept)) block.phis = block.phis.filter(isKept);
    if (!block.body.every(isKept)) block.body = block.body.filter(isKept);
    block.phis.forEach(resolveArguments);
    block.body.forEach(resolveArguments);
    block.terminator.operand &&= resolve(block.terminator.operand);
  }
}

/** `user` is undefined for a terminator. A phi uses its operand at the end of the predecessor that it comes from. */
export function forEachUse(blocks: Iterable<Block>, visit: (used: Value, where: Block, user?: Value) => void): void {
  for (const block of blocks) {
    for (const phi of block.phis) phi.args.forEach((arg, index) => visit(arg, phi.detail[index], phi));
    for (const value of block.body) for (const arg of value.args) visit(arg, block, value);
    if (block.terminator.operand) visit(block.terminator.operand, block);
  }
}

export function countUses({ blocks }: Graph): void {
  for (const { phis, body } of blocks) {
    for (const phi of phis) phi.uses = 0;
    for (const value of body) value.uses = 0;
  }
  forEachUse(blocks, (used) => void used.uses++);
}

/** The slots that the blocks name. */
export function slotsIn(blocks: Iterable<Block>): Set<Slot> {
  const slots = new Set<Slot>();
  forEachUse(blocks, (used) => void (used.op === "slot" && slots.add(used.detail)));
  return slots;
}
