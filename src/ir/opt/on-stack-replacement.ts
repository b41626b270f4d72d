// Lets a long loop pick up an engine's optimized code. V8 starts every function in its baseline tier, and optimizes
// it in the background once it is hot, but only later calls get the new code. BASIC's main module is called once.
//
// So loops burn fuel. When it runs out, the function saves its live locals, calls itself, and finds its way back
// down to the loop. It gets half as much fuel again each time, so this happens a few dozen times at most. The first
// fill is small because work is only estimated, and a call of the runtime may do a thousand times what it is charged.
//
//   entry:   if resume_at then restore the locals, and go to the outermost loop round the one to resume
//   header:  if resume then go to the next loop in, and so on      (only in a loop that holds other long loops)
//            fuel -= the work of one iteration: if fuel < 0 then save, and call again
//
// The graph is no longer in SSA form, and each of its loops has one entry.

import { Liveness } from "../analysis/liveness.ts";
import { findLoops, isInnermost, type Loop } from "../analysis/loops.ts";
import {
  Block,
  blockThatJumps,
  branch,
  type Graph,
  Heat,
  reorder,
  sizeOf,
  successors,
  terminator,
} from "../graph/blocks.ts";
import { Builder } from "../graph/builder.ts";
import { type Cell, constant, hasEffects, int, type Local, newCell, newValue, type Value } from "../graph/values.ts";

/** In instructions run. */
export interface FuelSizes {
  first: number;
  /** A loop that is known to do no more than this is not interrupted, and the loop round it pays for it. */
  brief: number;
}

/** What a loop of unknown length is charged for. Too much only brings a few of the calls forward. */
const USUAL_TRIPS = 2 ** 12;

interface LongLoop {
  header: Block;
  /** The work of one iteration, apart from that of the long loops inside. */
  work: number;
  /** Whether that counts a loop of unknown length, and so may be far too little. */
  isGuessed: boolean;
  inner: LongLoop[];
}

/** Where a function leaves things for its next run. That starts at once, so all functions can share it. */
export class SaveArea {
  /** The number of the loop to resume, from 1, or 0 in an ordinary call. */
  readonly resumeAt = newCell("resume_at", "i32", "static");
  private readonly cells = new Map<string, Cell>();

  cell(index: number, { type }: Local): Cell {
    const name = `saved_${type}_${index}`;
    if (!this.cells.has(name)) this.cells.set(name, newCell(name, type, "static"));
    return this.cells.get(name)!;
  }
}

/**
 * Fuel would slow a tight loop by a fifth. If such a loop is itself repeated, only its first pass need run in the
 * baseline tier, so it goes without, unless its bounds say that one pass is long.
 */
function guessTrips(loop: Loop, own: Block[], isCalledOften: boolean): number {
  const { tripLimit } = loop.entries[0];
  const makesCalls = own.some(({ body }) =>
    body.some((value) => value.op === "invoke" || (value.op === "call" && hasEffects(value))),
  );
  const isSpared = isInnermost(loop) && !makesCalls && (isCalledOften || loop.parent !== undefined);
  return isSpared && !loop.entries[0].isTripCountKnown ? Math.min(tripLimit, USUAL_TRIPS) : tripLimit;
}

function measure(loops: Loop[], ownWork: number, brief: number, isCalledOften: boolean): Omit<LongLoop, "header"> {
  const inner: LongLoop[] = [];
  let [work, isGuessed] = [ownWork, false];
  for (const loop of loops.filter(({ isRare }) => !isRare)) {
    const [header] = loop.entries;
    const own = loop.blocks.filter((block) => block.heat !== Heat.cold && (block.loop === loop || block.loop!.isRare));
    const measured = { header, ...measure(loop.children, sizeOf(own), brief, isCalledOften) };
    const trips = guessTrips(loop, own, isCalledOften);
    if (measured.inner.length > 0 || measured.isGuessed || measured.work * trips > brief) inner.push(measured);
    else [work, isGuessed] = [work + measured.work * trips, isGuessed || trips < header.tripLimit];
  }
  return { work, isGuessed, inner };
}

function scanLocals({ body, terminator }: Block, read: (local: Local) => void, write: (local: Local) => void): void {
  const note = (value?: Value): void => void (value?.op === "get" && !value.block && read(value.detail));
  for (const value of body) {
    value.args.forEach(note);
    if (value.op === "get") read(value.detail);
    if (value.op === "set") write(value.detail);
  }
  note(terminator.operand);
}

const get = (local: Local): Value => newValue("get", local.type, [], local);
const set = (builder: Builder, local: Local, value: Value): void => void builder.add("set", "none", [value], local);

class Interruptions {
  readonly fuel: Local = { name: "fuel", type: "i64" };
  readonly resume: Local = { name: "resume", type: "i32" };
  /** The block that each long loop now starts with, by the one that it started with. */
  readonly headers = new Map<Block, Block>();
  readonly saved = new Map<Local, Cell>();
  private count = 0;

  constructor(
    private readonly area: SaveArea,
    private readonly liveness: Liveness<Local>,
    private readonly again: Block,
  ) {}

  /** Returns a block that leads on towards whichever of these loops, or of those in them, is to be resumed. */
  interrupt(loops: LongLoop[]): Block {
    const first = this.count + 1;
    const ways = loops.flatMap((loop) => this.interruptLoop(loop));
    if (ways.length === 1) return ways[0];
    const choosing = new Builder(new Block());
    choosing.block.terminator = terminator("switch", ways, choosing.offset(get(this.resume), -first));
    return choosing.block;
  }

  /** Returns the way in for the loop's own number, and then for each of those inside it. */
  private interruptLoop({ header, work, inner }: LongLoop): Block[] {
    const { fuel, resume, area } = this;
    const number = ++this.count;
    const saving = new Builder(blockThatJumps(this.again, Heat.cold));
    for (const local of this.liveness.at([header])) {
      if (!this.saved.has(local)) this.saved.set(local, area.cell(this.saved.size, local));
      saving.storeCell(this.saved.get(local)!, get(local));
    }
    saving.storeCell(area.resumeAt, int(number));
    const burning = new Builder(new Block(header.heat));
    set(burning, fuel, burning.binary("sub", get(fuel), work));
    burning.block.terminator = branch(burning.compare("lt_s", get(fuel), 0), saving.block, header);
    let top = burning.block;
    if (inner.length > 0) {
      top = new Block(header.heat);
      top.terminator = branch(get(resume), this.interrupt(inner), burning.block);
    }
    this.headers.set(header, top);
    const arriving = new Builder(blockThatJumps(top, Heat.plain));
    set(arriving, resume, int(0));
    return [arriving.block, ...Array<Block>(this.count - number).fill(top)];
  }
}

export function addOnStackReplacement(graph: Graph, isCalledOften: boolean, sizes: FuelSizes, area: SaveArea): boolean {
  // Each call that a recursive procedure makes of itself picks up the optimized code.
  const callsItself = (value: Value): boolean => value.op === "invoke" && value.detail.procedure === graph.procedure;
  if (isCalledOften && graph.blocks.some(({ body }) => body.some(callsItself))) return false;
  const outermost = findLoops(graph).filter(({ parent }) => !parent);
  const loops = measure(outermost, 0, sizes.brief, isCalledOften).inner;
  if (loops.length === 0) return false;
  const extraFuel = newCell("extra_fuel", "i64", "static");
  const tank = (builder: Builder): Value =>
    builder.binary("add", builder.loadCell(extraFuel), constant("i64", sizes.first));
  const again = new Builder(new Block(Heat.cold));
  const increase = again.binary("add", again.binary("shr_u", tank(again), 1), 1);
  again.storeCell(extraFuel, again.binary("add", again.loadCell(extraFuel), increase));
  again.block.terminator = terminator("call_again");

  const interruptions = new Interruptions(area, new Liveness(graph.blocks, scanLocals), again.block);
  const restoring = new Builder(blockThatJumps(interruptions.interrupt(loops), Heat.plain));
  for (const block of graph.blocks)
    block.terminator.targets = successors(block).map((target) => interruptions.headers.get(target) ?? target);
  for (const [local, cell] of interruptions.saved) set(restoring, local, restoring.loadCell(cell));
  set(restoring, interruptions.resume, restoring.loadCell(area.resumeAt));
  restoring.storeCell(area.resumeAt, int(0));

  const entry = new Builder(new Block());
  set(entry, interruptions.fuel, tank(entry));
  entry.block.terminator = branch(entry.loadCell(area.resumeAt), restoring.block, graph.blocks[0]);
  graph.resumeAt = area.resumeAt.slot;
  reorder(graph, entry.block);
  return true;
}
