// Lets a long loop pick up an engine's optimized code. V8 starts every function in its baseline tier, and optimizes
// it in the background once it is hot, but only later calls get the new code. BASIC's main module is called once.
//
// So loops burn fuel. When it runs out, the procedure saves its live variables, calls itself, and finds its way back
// down to the loop. It gets twice as much fuel each time, so this happens a few dozen times at most.
//
//   start:  if resume_at then restore the variables, and go to the outermost loop round the one to resume
//   top:    if resume then go to the next loop in, and so on      (only a loop that holds other such loops)
//           fuel -= the work of one round: if fuel < 0 then save, and call again

import { assign, binary, compare, constant, hiddenVariable, load, placeOf } from "../build.ts";
import type { Action, Place, Variable } from "../nodes.ts";
import { INTEGER64, LONG, STORAGE_FOR, type Type, valueTypeOf } from "../types.ts";
import { rootOf, visitActions } from "../walk.ts";
import { type BasicBlock, type FlowGraph, jumpTo, newBlock, relist, retarget, sizeOfBlocks } from "./blocks.ts";
import { Liveness } from "./liveness.ts";
import { blocksOf, findLoops, isLoop, type Item } from "./loops.ts";

/** In blocks and statements run. */
export interface FuelSizes {
  first: number;
  /** A loop that is known to do no more than this is not interrupted, and its parent pays for it. */
  brief: number;
}

interface LongLoop {
  top: BasicBlock;
  /** The work of one round, apart from that of the long loops inside. */
  work: number;
  inner: LongLoop[];
}

function measure(items: Item[], brief: number): Omit<LongLoop, "top"> {
  const inner: LongLoop[] = [];
  let work = 0;
  for (const item of items) {
    if (!isLoop(item)) {
      work += sizeOfBlocks([item]);
      continue;
    }
    const loop = { top: item.entries[0], ...measure(item.items, brief) };
    const total = loop.work * (loop.top.rounds ?? Infinity);
    if (loop.inner.length > 0 || total > brief) inner.push(loop);
    else work += total;
  }
  return { work, inner };
}

const fixedVariable = (name: string, type: Type): Place => placeOf({ name, type, lifetime: "program" });

/** Where a procedure leaves things for its next run. That starts at once, so all procedures can share it. */
export class Handover {
  /** The number of the loop to resume, from 1, or 0 in an ordinary call. */
  readonly resumeAt = fixedVariable("resume_at", LONG);
  private readonly slots = new Map<string, Place>();

  slot(index: number, { type }: Variable): Place {
    const name = `saved_${valueTypeOf(type)}_${index}`;
    if (!this.slots.has(name)) this.slots.set(name, fixedVariable(name, STORAGE_FOR[valueTypeOf(type)]));
    return this.slots.get(name)!;
  }
}

class Reentry {
  readonly fuel = hiddenVariable("fuel", INTEGER64);
  readonly resume = hiddenVariable("resume", LONG);
  /** The block that each long loop now starts with, by the one that it started with. */
  readonly tops = new Map<BasicBlock, BasicBlock>();
  readonly slots = new Map<Variable, Place>();
  private count = 0;

  constructor(
    private readonly handover: Handover,
    private readonly liveAt: (top: BasicBlock) => Variable[],
    private readonly again: BasicBlock,
  ) {}

  /** Returns a block that leads on towards whichever of these loops, or of those in them, is to be resumed. */
  interrupt(loops: LongLoop[]): BasicBlock {
    const first = this.count + 1;
    const ways = loops.flatMap((loop) => this.interruptLoop(loop));
    const otherwise = ways.pop()!;
    const selector = binary("subtract", load(this.resume), constant(first));
    return ways.length > 0 ? newBlock({ kind: "switch", selector, targets: ways, otherwise }) : otherwise;
  }

  /** Returns the way in for the loop's own number, and then for each of those inside it. */
  private interruptLoop({ top, work, inner }: LongLoop): BasicBlock[] {
    const { fuel, resume, handover } = this;
    const number = ++this.count;
    const saves = this.liveAt(top).map((variable) => assign(this.slotOf(variable), load(placeOf(variable))));
    const save = newBlock(jumpTo(this.again), [...saves, assign(handover.resumeAt, constant(number))]);
    const isSpent = compare("<", load(fuel), constant(0, "i64"));
    const check = newBlock({ kind: "branch", condition: isSpent, then: save, otherwise: top }, [
      assign(fuel, binary("subtract", load(fuel), constant(work, "i64"))),
    ]);
    const newTop =
      inner.length > 0
        ? newBlock({ kind: "branch", condition: load(resume), then: this.interrupt(inner), otherwise: check })
        : check;
    this.tops.set(top, newTop);
    const arrive = newBlock(jumpTo(newTop), [assign(resume, constant(0))]);
    return [arrive, ...Array<BasicBlock>(this.count - number).fill(newTop)];
  }

  private slotOf(variable: Variable): Place {
    if (!this.slots.has(variable)) this.slots.set(variable, this.handover.slot(this.slots.size, variable));
    return this.slots.get(variable)!;
  }
}

/** What is read as the procedure ends. */
function finalReads({ procedure, cleanup }: FlowGraph): Variable[] {
  const read = procedure.result ? [procedure.result] : [];
  visitActions(cleanup, { place: (place) => read.push(rootOf(place)!) });
  return read;
}

export function addReentry(
  graph: FlowGraph,
  sizes: FuelSizes,
  handover: Handover,
  isLocal: (variable: Variable) => boolean,
  trapsErrors: boolean,
): void {
  const items = findLoops(graph.blocks);
  const loops = measure(items, sizes.brief).inner;
  if (loops.length === 0) return;
  const liveness = new Liveness(blocksOf(items), isLocal, trapsErrors);
  const always = finalReads(graph).filter(isLocal);
  const extraFuel = fixedVariable("extra_fuel", INTEGER64);
  const tank = binary("add", load(extraFuel), constant(sizes.first, "i64"));
  const again = newBlock({ kind: "again" }, [assign(extraFuel, binary("add", load(extraFuel), tank))]);
  const reentry = new Reentry(handover, (top) => [...new Set([...liveness.at([top]), ...always])], again);

  const wayIn = reentry.interrupt(loops);
  for (const block of graph.blocks) block.exit = retarget(block.exit, (target) => reentry.tops.get(target) ?? target);
  const restores: Action[] = [...reentry.slots].map(([variable, slot]) => assign(placeOf(variable), load(slot)));
  graph.resuming = load(handover.resumeAt);
  const restore = newBlock(jumpTo(wayIn), [
    ...restores,
    assign(reentry.resume, graph.resuming),
    assign(handover.resumeAt, constant(0)),
  ]);
  const start = newBlock({ kind: "branch", condition: graph.resuming, then: restore, otherwise: graph.blocks[0] }, [
    assign(reentry.fuel, tank),
  ]);
  start.isHot = graph.blocks[0].isHot;
  relist(graph, start);
}
