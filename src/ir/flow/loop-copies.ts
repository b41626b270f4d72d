// A loop works on local copies of what it would otherwise fetch from memory in every round: SHARED and STATIC
// numbers, numbers that the parts of a procedure share, and the descriptors of dynamic arrays.
// They are read on the way into the loop, and those that it assigns are written back on each way out.

import { assign, hiddenVariable, load, placeOf, shapeOf } from "../build.ts";
import type { Action, ArrayShape, Expression, Place, Procedure, Variable } from "../nodes.ts";
import { holds, LONG } from "../types.ts";
import { rootOf } from "../walk.ts";
import {
  type BasicBlock,
  blocksOnDemand,
  type FlowGraph,
  jumpTo,
  newBlock,
  relist,
  retarget,
  rewriteBlock,
  sizeOfBlocks,
  visitBlocks,
} from "./blocks.ts";
import { blocksOf, findLoops, type Loop, loopsIn } from "./loops.ts";
import type { Usage } from "./usage.ts";

/** In blocks and statements. In a larger loop the copies would not stay in registers. */
const LARGEST_LOOP = 200;
/** A loop that reaches more procedures than this is taken to change anything. */
const MOST_CALLED = 40;

interface Survey {
  named: Set<Variable>;
  assigned: Set<Variable>;
  /** The dynamic arrays that are indexed, with their number of subscripts. */
  indexed: Map<Variable, number>;
  called: Set<Procedure>;
  /** The variables whose dynamic arrays may get other bounds or elements. */
  resized: Set<Variable | undefined>;
}

function survey(blocks: BasicBlock[]): Survey {
  const found: Survey = {
    named: new Set(),
    assigned: new Set(),
    indexed: new Map(),
    called: new Set(),
    resized: new Set(),
  };
  function noteArrays(place: Place): void {
    if (place.kind === "member") noteArrays(place.record);
    if (place.kind !== "element") return;
    const { array, subscripts, shape } = place;
    if (array.kind !== "variable") noteArrays(array);
    else if (array.type.kind === "dynamicArray" && !shape) found.indexed.set(array.variable, subscripts.length);
  }
  visitBlocks(blocks, {
    expression(node) {
      if (node.kind === "invoke") found.called.add(node.procedure);
      // What is done to an argument shows in the procedure's own survey.
      if (node.kind !== "address" || node.access === "read" || node.access === "argument") return;
      if (holds(node.place.type, ({ kind }) => kind === "dynamicArray")) found.resized.add(rootOf(node.place));
    },
    place(place, use) {
      noteArrays(place);
      if (place.kind !== "variable") return;
      found.named.add(place.variable);
      if (use === "assign") found.assigned.add(rootOf(place)!);
    },
  });
  return found;
}

function copyDescriptor(array: Variable, rank: number, loads: Action[]): ArrayShape {
  function copy(field: Expression): Expression {
    const place = hiddenVariable(`${array.name}_shape`, LONG);
    loads.push(assign(place, field));
    return load(place);
  }
  const { data, lowers, counts } = shapeOf(placeOf(array), rank);
  return { data: copy(data), lowers: lowers.map(copy), counts: counts.map(copy) };
}

/** Whether resizing it could change an array that another procedure names. */
const isSeenOutside = (root: Variable | undefined): boolean =>
  !root || root.lifetime === "program" || Boolean(root.byReference);

export class LoopCopier {
  private readonly handlers: Survey;
  private readonly procedures: Map<Procedure, Survey>;

  constructor(
    private readonly usage: Usage,
    graphs: FlowGraph[],
  ) {
    this.handlers = survey(usage.runByHandlers);
    this.procedures = new Map(graphs.map(({ procedure, blocks }) => [procedure, survey(blocks)]));
  }

  /** All the other code that can run during a loop, if that is known. */
  private runDuring({ called }: Survey): Survey[] | undefined {
    const reached = new Set(called);
    for (const procedure of reached) {
      const found = this.procedures.get(procedure);
      if (!found || reached.size > MOST_CALLED) return undefined;
      for (const next of found.called) reached.add(next);
    }
    return [this.handlers, ...[...reached].map((procedure) => this.procedures.get(procedure)!)];
  }

  /** `kept` are the variables that the parts of the graph's procedure share. */
  addCopies(graph: FlowGraph, kept: Set<Variable>): void {
    for (const loop of loopsIn(findLoops(graph.blocks))) this.addToLoop(graph, loop, kept);
  }

  private addToLoop(graph: FlowGraph, loop: Loop, kept: Set<Variable>): void {
    const { usage } = this;
    const blocks = blocksOf(loop.items);
    if (sizeOfBlocks(blocks) > LARGEST_LOOP) return;
    const own = survey(blocks);
    const { named, assigned, indexed, resized } = own;
    const others = this.runDuring(own);
    function isUndisturbed(variable: Variable): boolean {
      if (variable.lifetime !== "program") return kept.has(variable) && !usage.seenByHandlers.has(variable);
      const clash = assigned.has(variable) ? "named" : "assigned";
      return others?.every((other) => !other[clash].has(variable)) ?? false;
    }
    const numbers = [...named].filter((variable) => usage.isPlainNumber(variable) && isUndisturbed(variable));
    const resizes = resized.size > 0 || (others?.some((other) => [...other.resized].some(isSeenOutside)) ?? true);
    const arrays = resizes ? [] : [...indexed];
    if (numbers.length + arrays.length === 0) return;

    const copies = new Map(numbers.map((variable) => [variable, hiddenVariable(variable.name, variable.type)]));
    const loads = [...copies].map(([variable, copy]) => assign(copy, load(placeOf(variable))));
    const stores = [...copies].flatMap(([variable, copy]) =>
      assigned.has(variable) ? [assign(placeOf(variable), load(copy))] : [],
    );
    const shapes = new Map(arrays.map(([array, rank]) => [array, copyDescriptor(array, rank, loads)]));
    function useCopy(place: Place): Place {
      if (place.kind === "variable") return copies.get(place.variable) ?? place;
      if (place.kind !== "element" || place.array.kind !== "variable") return place;
      return { ...place, shape: place.shape ?? shapes.get(place.array.variable) };
    }
    for (const block of blocks) rewriteBlock(block, { place: useCopy });
    surround(graph, loop.entries[0], new Set(blocks), loads, stores);
  }
}

function surround(graph: FlowGraph, top: BasicBlock, inside: Set<BasicBlock>, before: Action[], after: Action[]): void {
  const wayIn = newBlock(jumpTo(top), before);
  const wayOut = blocksOnDemand((target: BasicBlock) => (after.length > 0 ? newBlock(jumpTo(target), after) : target));
  for (const block of graph.blocks) {
    block.exit = inside.has(block)
      ? retarget(block.exit, (target) => (inside.has(target) ? target : wayOut(target)))
      : retarget(block.exit, (target) => (target === top ? wayIn : target));
  }
  relist(graph);
}
