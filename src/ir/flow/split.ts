// Cuts a large procedure into parts, each a function. Engines limit a function's size, optimize it only as a whole,
// and like Binaryen take more than linear time over it.
//
// Each block that is jumped to from another part has a number. A part is called with the number to start at, and
// returns the one to go on at, or 0 to leave. The procedure itself becomes a loop that calls the right part.
// Variables that outlast a call of a part are kept in the procedure's frame, or at fixed addresses.

import { addressOf, assign, binary, constant, hiddenVariable, load, placeOf } from "../build.ts";
import type { Expression, Procedure, Variable } from "../nodes.ts";
import { LONG } from "../types.ts";
import { rootOf } from "../walk.ts";
import {
  type BasicBlock,
  blocksOnDemand,
  type Exit,
  type FlowGraph,
  jumpTo,
  newBlock,
  reachableFrom,
  relist,
  retarget,
  sizeOfBlocks,
  successors,
  visitBlocks,
} from "./blocks.ts";
import { Liveness } from "./liveness.ts";
import { blocksOf, findLoops, isLoop, type Item } from "./loops.ts";
import type { Usage } from "./usage.ts";

/** In blocks and statements. */
export interface SplitSizes {
  part: number;
  /** A loop, or a SUB or FUNCTION, that is no larger than this stays in one piece. */
  whole: number;
}

/** Its address is that of the frame of the procedure that names it. */
export const FRAME: Variable = { name: "frame", type: { kind: "fixedString", length: 0 }, lifetime: "statement" };

function cutLongBlocks(graph: FlowGraph, longest: number): void {
  for (const block of graph.blocks) {
    const { steps } = block;
    let end = steps.length;
    for (; end > longest; end -= longest)
      block.exit = jumpTo({ steps: steps.slice(end - longest, end), exit: block.exit });
    block.steps = steps.slice(0, end);
  }
  relist(graph);
}

function groupIntoParts(items: Item[], sizes: SplitSizes): BasicBlock[][] {
  const groups: BasicBlock[][] = [];
  let room = 0;
  function add(item: Item): void {
    const blocks = blocksOf([item]);
    const size = sizeOfBlocks(blocks);
    if (isLoop(item) && size > sizes.whole) return item.items.forEach(add);
    if (size > room) {
      groups.push([]);
      room = sizes.part;
    }
    groups[groups.length - 1].push(...blocks);
    room -= size;
  }
  items.forEach(add);
  return groups;
}

/** The blocks of each group that are jumped to from outside it. */
function findEntries(start: BasicBlock, groups: BasicBlock[][]): BasicBlock[][] {
  const entered = new Set<BasicBlock>();
  for (const group of [[start], ...groups]) {
    const own = new Set(group);
    for (const target of group.flatMap(successors)) if (!own.has(target)) entered.add(target);
  }
  return groups.map((group) => group.filter((block) => entered.has(block)));
}

function variablesIn(blocks: BasicBlock[]): Set<Variable> {
  const found = new Set<Variable>();
  visitBlocks(blocks, {
    place(place) {
      const root = rootOf(place);
      if (root?.lifetime === "call") found.add(root);
    },
  });
  return found;
}

function switchFrom(first: number, number: Expression, targets: BasicBlock[], otherwise: BasicBlock): Exit {
  if (targets.length === 0) return jumpTo(otherwise);
  return { kind: "switch", selector: binary("subtract", number, constant(first)), targets, otherwise };
}

function makePart(
  name: string,
  blocks: BasicBlock[],
  entries: BasicBlock[],
  numbers: Map<BasicBlock, number>,
  references: Variable[],
): FlowGraph {
  const [entry, result] = ["entry", "next"].map((name): Variable => ({ name, type: LONG, lifetime: "call" }));
  const own = new Set(blocks);
  const goOnAt = blocksOnDemand((target: BasicBlock) =>
    newBlock({ kind: "leave" }, [assign(placeOf(result), constant(numbers.get(target)!))]),
  );
  for (const block of blocks)
    block.exit = retarget(block.exit, (target) => (own.has(target) ? target : goOnAt(target)));
  const last = entries[entries.length - 1];
  const start = newBlock(switchFrom(numbers.get(entries[0])!, load(placeOf(entry)), entries.slice(0, -1), last));
  const parameters = [{ ...FRAME, byReference: true }, entry, ...references];
  const procedure: Procedure = { name, parameters, result, body: [] };
  return { procedure, blocks: [...reachableFrom([start])], cleanup: [], parts: [], kept: new Set() };
}

export function split(graph: FlowGraph, sizes: SplitSizes, usage: Usage, trapsErrors: boolean): void {
  const { procedure, kept } = graph;
  cutLongBlocks(graph, sizes.part);
  const [start, ...items] = findLoops(graph.blocks) as [BasicBlock, ...Item[]];
  const groups = groupIntoParts(items, sizes);
  const entries = findEntries(start, groups);
  const numbers = new Map(entries.flat().map((block, index) => [block, index + 1]));
  const isLocal = (variable: Variable): boolean => usage.isLocal(variable, kept);

  const next = hiddenVariable("next", LONG);
  const top = newBlock();
  const calls = groups.flatMap((blocks, index) => {
    const variables = [...variablesIn(blocks)];
    const references = variables.filter(({ byReference }) => byReference);
    const lasting = new Liveness(blocks, isLocal, trapsErrors).at(entries[index]);
    const inMemory = variables.filter((each) => !each.byReference && (!isLocal(each) || each === procedure.result));
    for (const variable of [...lasting, ...inMemory]) kept.add(variable);

    const site = blocks.flatMap(({ steps }) => steps)[0]?.site ?? 0;
    const part = makePart(procedure.name, blocks, entries[index], numbers, references);
    graph.parts.push(part);
    const [frame, ...passedOn] = [FRAME, ...references].map((each) => addressOf(placeOf(each), "argument"));
    const args = [frame, load(next), ...passedOn];
    const call = assign(next, { kind: "invoke", type: "i32", procedure: part.procedure, args });
    const block: BasicBlock = { steps: [{ kind: "step", site, actions: [call] }], exit: jumpTo(top) };
    return entries[index].map(() => block);
  });
  top.exit = switchFrom(1, load(next), calls, newBlock());
  const startAt = blocksOnDemand((target: BasicBlock) =>
    newBlock(jumpTo(top), [assign(next, constant(numbers.get(target)!))]),
  );
  start.exit = retarget(start.exit, startAt);
  relist(graph);
}
