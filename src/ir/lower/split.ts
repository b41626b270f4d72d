// Cuts a large procedure into parts, each a function. Engines limit a function's size, optimize it only as a whole,
// and like our own passes take more than linear time over it.
//
// Each block that is jumped to from another part has a number. A part is called with the number to start at, and
// returns the one to go on at. The procedure keeps its first and last blocks, and between them calls the right part
// in a loop. Variables that outlast a call of a part are kept in the procedure's frame, or at fixed addresses.

import { Fields, isAccess } from "../analysis/fields.ts";
import { Liveness } from "../analysis/liveness.ts";
import { findLoops, type Loop } from "../analysis/loops.ts";
import {
  addIncoming,
  addPhi,
  applyReplacements,
  Block,
  blockThatJumps,
  type Graph,
  Heat,
  jump,
  reorder,
  sizeOf,
  slotsIn,
  successors,
  terminator,
} from "../graph/blocks.ts";
import { Builder } from "../graph/builder.ts";
import { demotePhis, demoteUses } from "../graph/demote.ts";
import { int, newSlot, type Slot, type Value } from "../graph/values.ts";
import type { Procedure, Variable } from "../tree/nodes.ts";
import { LONG } from "../types.ts";

/** In instructions. */
export interface SplitSizes {
  part: number;
  /** A loop, or a SUB or FUNCTION, that is no larger than this stays in one piece. */
  whole: number;
}

export interface Part {
  graph: Graph;
  /** Whether it is inside a loop that was too large to stay in one piece. */
  isInLoop: boolean;
}

const variable = (name: string): Variable => ({ name, type: LONG, lifetime: "call" });

/** The outermost loop round the block that is small enough to stay whole. */
function wholeLoopOf(block: Block, sizes: Map<Loop, number>, largest: number): Loop | undefined {
  let found: Loop | undefined;
  for (let loop = block.loop; loop && sizes.get(loop)! <= largest; loop = loop.parent) found = loop;
  return found;
}

function groupIntoParts(graph: Graph, blocks: Block[], { part, whole }: SplitSizes): Block[][] {
  const sizes = new Map(findLoops(graph).map((loop) => [loop, sizeOf(loop.blocks)]));
  const groups: Block[][] = [];
  let room = 0;
  for (const block of blocks) {
    const loop = wholeLoopOf(block, sizes, whole);
    if (loop && loop.blocks[0] !== block) continue;
    const members = loop?.blocks ?? [block];
    if (sizeOf(members) > room) {
      groups.push([]);
      room = part;
    }
    for (const member of members) groups.at(-1)!.push(member);
    room -= sizeOf(members);
  }
  return groups.map((group) => group.sort((a, b) => a.index - b.index));
}

/** The slots that must outlast a call of a part. The others are each part's own. */
function slotsToKeep(graph: Graph, groups: Block[][], entries: Block[][]): Set<Slot> {
  const fields = new Fields(graph.blocks);
  const isScalar = (slot: Slot): boolean => fields.bySlot.get(slot)?.length === 1;
  const kept = new Set<Slot>();
  const seen = new Set<Slot>();
  groups.forEach((group, index) => {
    for (const slot of slotsIn(group)) {
      if (!isScalar(slot) && (slot.statement === undefined || seen.has(slot))) kept.add(slot);
      seen.add(slot);
    }
    const liveness = new Liveness<Slot>(group, ({ body }, read, write) => {
      for (const value of body)
        if (isAccess(value) && value.args[0].op === "slot") (value.op === "load" ? read : write)(value.args[0].detail);
    });
    for (const slot of liveness.at(entries[index])) if (isScalar(slot)) kept.add(slot);
  });
  return kept;
}

/** Turns each use of a kept slot into an offset from the base. */
function rebase(blocks: Block[], offsets: Map<Slot, number>, base: Value): void {
  const offsetOf = (used?: Value): number | undefined => (used?.op === "slot" ? offsets.get(used.detail) : undefined);
  const moved = (builder: Builder, used: Value): Value =>
    offsetOf(used) === undefined ? used : builder.offset(base, offsetOf(used)!);
  for (const block of blocks) {
    const builder = new Builder(block);
    for (const value of block.body.splice(0)) {
      const offset = offsetOf(value.args[0]);
      if (isAccess(value) && offset !== undefined) {
        value.detail = { ...value.detail, offset: value.detail.offset + offset };
        value.args[0] = base;
      }
      value.args = value.args.map((arg) => moved(builder, arg));
      builder.place(value);
    }
  }
  for (const phi of blocks.flatMap(({ phis }) => phis))
    phi.args = phi.args.map((arg, index) => moved(new Builder(phi.detail[index]), arg));
}

/** Gives the kept slots their homes. Returns the offsets of those that go in the frame, and the slot that holds them. */
function placeKept(kept: Set<Slot>): { offsets: Map<Slot, number>; area: Slot } {
  const offsets = new Map<Slot, number>();
  let size = 0;
  for (const slot of kept) {
    if (slot.storage === "private") slot.storage = "static";
    if (slot.storage === "static") continue;
    offsets.set(slot, size);
    size += Math.ceil(slot.size / 8) * 8;
  }
  return { offsets, area: newSlot(variable("kept"), size, "frame", true) };
}

function makePart(
  whole: Procedure,
  number: number,
  blocks: Block[],
  entries: Block[],
  numbers: Map<Block, number>,
  offsets: Map<Slot, number>,
): Graph {
  const start = new Builder(new Block());
  const [base, entry] = [0, 1].map((index) => start.add("param", "i32", [], { index }));
  const selector = start.offset(entry, -numbers.get(entries[0])!);
  start.block.terminator = entries.length > 1 ? terminator("switch", entries, selector) : jump(entries[0]);
  rebase(blocks, offsets, base);
  const own = new Set(blocks);
  const exits = new Map<Block, Block>();
  function exitTo(target: Block): Block {
    if (!exits.has(target))
      exits.set(
        target,
        Object.assign(new Block(), { terminator: terminator("return", [], int(numbers.get(target)!)) }),
      );
    return exits.get(target)!;
  }
  for (const block of blocks)
    block.terminator.targets = successors(block).map((target) => (own.has(target) ? target : exitTo(target)));
  const procedure = {
    name: `${whole.name}#${number}`,
    partOf: { whole, name: String(number) },
    parameters: [variable("frame"), variable("entry")],
    result: variable("next"),
    body: [],
  };
  const graph: Graph = { procedure, parameters: ["i32", "i32"], result: "i32", blocks: [start.block] };
  reorder(graph);
  return graph;
}

export function split(graph: Graph, sizes: SplitSizes): Part[] {
  const [entry] = graph.blocks;
  const exits = graph.blocks.filter((block) => block.terminator.kind === "return");
  const inner = graph.blocks.filter((block) => block !== entry && !exits.includes(block));
  const groups = groupIntoParts(graph, inner, sizes);
  const homes = new Map(groups.flatMap((group, index) => group.map((block) => [block, index] as const)));
  const isApart = (a: Block, b: Block): boolean => homes.get(a) !== homes.get(b);
  const isEntered = (block: Block): boolean => block.predecessors.some((from) => isApart(from, block));
  inner.filter(isEntered).forEach(demotePhis);
  applyReplacements(graph);
  demoteUses(graph, isApart);

  const entries = groups.map((group) => group.filter(isEntered));
  const { offsets, area } = placeKept(slotsToKeep(graph, [...groups, exits], [...entries, exits]));
  const numbers = new Map([...entries.flat(), ...exits].map((block, number) => [block, number]));
  const inLoops = entries.map(
    ([first]) => first.loop !== undefined && first.loop.blocks.some((block) => isApart(block, first)),
  );
  const top = new Block();
  const next = addPhi(top, "i32");
  const parts: Part[] = [];
  const calls = groups.flatMap((group, index) => {
    const part = makePart(graph.procedure, index + 1, group, entries[index], numbers, offsets);
    parts.push({ graph: part, isInLoop: inLoops[index] });
    const caller = Object.assign(new Builder(blockThatJumps(top, Heat.plain)), { site: group[0].terminator.site });
    addIncoming(
      next,
      caller.block,
      caller.add("invoke", "i32", [area.address, next], { procedure: part.procedure, roots: [] }),
    );
    return entries[index].map(() => caller.block);
  });
  top.terminator = terminator("switch", [...calls, ...exits], next);
  entry.terminator.targets = successors(entry).map((target) => {
    const way = blockThatJumps(top, Heat.plain);
    addIncoming(next, way, int(numbers.get(target)!));
    return way;
  });
  rebase([entry, ...exits], offsets, area.address);
  reorder(graph);
  return parts;
}
