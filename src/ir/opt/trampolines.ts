// Lets recursion go deeper than an engine's stack, which is small in a browser, under wasmtime and on Node's main thread.
//
// A recursive procedure gets one more parameter: how many bytes of the engine's stack its cycle may still use. When
// that runs out, it goes on in a stackless copy, which keeps its variables in its frame in linear memory. In place of
// calling a member of the cycle, such a copy returns to a trampoline and says where to go next.
//
//   procedure(args, room):  if room < 0 then store the args, and return trampoline(this member)
//   trampoline(point):      while the point names a member: point = that member's copy()
//   copy():                 start, or go on after one of its calls, as `resume_at` says
//
// A point is a member's index in its low byte, and above that the number of one of its calls, or 0 for its start.

import { Fields, isAccess } from "../analysis/fields.ts";
import { Liveness } from "../analysis/liveness.ts";
import type { Recursion } from "../analysis/recursion.ts";
import type { Summary } from "../analysis/summary.ts";
import {
  addIncoming,
  addPhi,
  applyReplacements,
  Block,
  blockThatJumps,
  branch,
  type Graph,
  Heat,
  jump,
  reorder,
  sizeOf,
  splitBlock,
  terminator,
} from "../graph/blocks.ts";
import { Builder } from "../graph/builder.ts";
import { Copy, freshSlots } from "../graph/clone.ts";
import { demoteUses } from "../graph/demote.ts";
import { type Cell, int, type MachineType, newCell, type Slot, type Value, type ValueOf } from "../graph/values.ts";
import type { Procedure } from "../tree/nodes.ts";

export interface StackSizes {
  /** The bytes of an engine's stack that recursion may use, where the least of them has 512 KB. */
  room: number;
}

/** In statements. The copies of a larger cycle would cost too much to build and to download. */
const LARGEST_CYCLE = 1000;
const MEMBER_BITS = 8;
/** The point at which the trampoline returns. */
const DONE = 2 ** MEMBER_BITS - 1;
/** An engine's frame is taken to need this many bytes, and one more for each instruction. That errs on the safe side. */
const LEAST_FRAME = 96;

const helperOf = (whole: Procedure, name: string): Procedure => ({
  name: `${whole.name}#${name}`,
  partOf: { whole, name },
  parameters: [],
  body: [],
});

const invokesIn = (blocks: Block[]): ValueOf<"invoke">[] =>
  blocks.flatMap(({ body }) => body.filter((value) => value.op === "invoke"));

/** A variable that is needed after a call must stay in memory, since the copy's locals are lost when it returns. */
function pinSlots(graph: Graph, resumes: Block[]): void {
  const { bySlot } = new Fields(graph.blocks);
  const liveness = new Liveness<Slot>(graph.blocks, ({ body }, read, write) => {
    for (const value of body) {
      const [address] = value.args;
      if (!isAccess(value) || address.op !== "slot") continue;
      if (value.op === "load") read(address.detail);
      else if (bySlot.get(address.detail)?.length === 1) write(address.detail);
    }
  });
  for (const slot of liveness.at(resumes)) slot.isPinned = true;
}

class Trampoline {
  readonly procedure: Procedure;
  /** The stackless copies so far, by the index of their member. A member that is inlined everywhere has none. */
  private readonly copies = new Map<number, Procedure>();
  private readonly cells = new Map<string, Cell>();

  constructor(private readonly members: Procedure[]) {
    this.procedure = helperOf(members[0], "trampoline");
  }

  /** Whatever is stored in one of these is loaded again before any BASIC runs, so handlers can share them. */
  private cell(name: string, type: MachineType = "i32"): Cell {
    const key = `${name}_${type}`;
    if (!this.cells.has(key)) this.cells.set(key, newCell(name, type, "static"));
    return this.cells.get(key)!;
  }

  private passArguments(builder: Builder, args: Value[], returnPoint: number): void {
    args.forEach((arg, index) => builder.storeCell(this.cell(`argument_${index}`, arg.type), arg));
    builder.storeCell(this.cell("return_to"), int(returnPoint));
  }

  private takeResult(builder: Builder, type: MachineType): Value | undefined {
    return type === "none" ? undefined : builder.loadCell(this.cell("result", type));
  }

  /** Gives the procedure its `room`, and the way to the trampoline. Returns the room that is left for its callees. */
  guard(graph: Graph): Value {
    const [first] = graph.blocks;
    const entry = new Builder(new Block(first.heat));
    const args = graph.parameters.map((type, index) => entry.add("param", type, [], { index }));
    for (const value of first.body) if (value.op === "param") value.replacement = args[value.detail.index];
    const room = entry.add("param", "i32", [], { index: graph.parameters.push("i32") - 1 });
    const deep = new Builder(new Block(Heat.cold));
    this.passArguments(deep, args, DONE);
    deep.storeCell(this.cell("point"), int(this.members.indexOf(graph.procedure)));
    deep.add("invoke", "none", [], { procedure: this.procedure, roots: [] });
    deep.block.terminator = terminator("return", [], this.takeResult(deep, graph.result));
    const left = entry.binary("sub", room, LEAST_FRAME + sizeOf(graph.blocks));
    entry.block.terminator = branch(entry.compare("lt_s", left, 0), deep.block, first);
    reorder(graph, entry.block);
    applyReplacements(graph);
    return left;
  }

  stacklessCopy(original: Graph): Graph {
    const index = this.members.indexOf(original.procedure);
    const blocks = [...new Copy(original.blocks, freshSlots(original.blocks)).blocks.values()];
    const procedure = this.copies.set(index, helperOf(original.procedure, "stackless")).get(index)!;
    const graph: Graph = { procedure, parameters: [], result: "i32", blocks, resumeAt: this.cell("resume_at").slot };

    const start = new Builder(blockThatJumps(blocks[0], Heat.plain));
    const returnPoint = newCell("return_point", "i32");
    start.storeCell(returnPoint, start.loadCell(this.cell("return_to")));
    for (const value of blocks[0].body)
      if (value.op === "param")
        value.replacement = start.loadCell(this.cell(`argument_${value.detail.index}`, value.type));
    for (const block of blocks.filter((each) => each.terminator.kind === "return")) {
      const builder = new Builder(block);
      if (original.result !== "none")
        builder.storeCell(this.cell("result", original.result), block.terminator.operand!);
      block.terminator.operand = builder.loadCell(returnPoint);
    }

    // Each call first becomes a jump to what follows it, so that the values which cross it can be found.
    const calls = invokesIn(blocks).filter(({ detail }) => this.members.includes(detail.procedure));
    const pauses = calls.map((call, position) => {
      const [before, resume] = [call.block!, new Builder(new Block(call.block!.heat))];
      resume.block.terminator = jump(splitBlock(before, before.body.indexOf(call) + 1));
      before.body.pop();
      before.terminator = { ...jump(resume.block), site: call.site };
      this.passArguments(new Builder(before), call.args, ((position + 1) << MEMBER_BITS) | index);
      call.replacement = this.takeResult(resume, call.type);
      return { before, resume: resume.block, callee: this.members.indexOf(call.detail.procedure) };
    });
    reorder(graph, start.block);
    applyReplacements(graph);
    demoteUses(graph, () => true);

    for (const { before, callee } of pauses)
      before.terminator = terminator("suspend", [], int(callee), before.terminator.site);
    const entry = new Builder(new Block());
    const resumes = pauses.map(({ resume }) => resume);
    entry.block.terminator = terminator("switch", [start.block, ...resumes], entry.loadCell(this.cell("resume_at")));
    reorder(graph, entry.block);
    pinSlots(graph, resumes);
    returnPoint.slot.isPinned = true;
    return graph;
  }

  /** Call this once each member has been compiled. */
  graph(): Graph {
    const [entry, top, done] = [0, 1, 2].map(() => new Builder(new Block()));
    const point = addPhi(top.block, "i32");
    addIncoming(point, entry.block, entry.loadCell(this.cell("point")));
    entry.block.terminator = jump(top.block);
    done.block.terminator = terminator("return");
    const ways = this.members.map((_, index) => {
      if (!this.copies.has(index)) return done.block;
      const way = new Builder(blockThatJumps(top.block, Heat.plain));
      addIncoming(point, way.block, way.add("invoke", "i32", [], { procedure: this.copies.get(index)!, roots: [] }));
      return way.block;
    });
    top.storeCell(this.cell("resume_at"), top.binary("shr_u", point, MEMBER_BITS));
    top.block.terminator = terminator("switch", [...ways, done.block], top.binary("and", point, DONE));
    const graph: Graph = { procedure: this.procedure, parameters: [], result: "none", blocks: [entry.block] };
    reorder(graph);
    return graph;
  }

  get isUsed(): boolean {
    return this.copies.size > 0;
  }
}

export class Trampolines {
  /** The stackless copies that are still to be compiled. */
  readonly copies: Graph[] = [];
  /** Whether all of the program's recursion has a trampoline. */
  isComplete: boolean;
  private readonly byCycle = new Map<Procedure[] | undefined, Trampoline>();
  private readonly room: number;

  constructor(
    private readonly recursion: Recursion,
    { flows }: Summary,
    { room }: StackSizes,
  ) {
    const lengthOf = (cycle: Procedure[]): number =>
      cycle.reduce((sum, each) => sum + flows.get(each)!.lines.length, 0);
    for (const cycle of recursion.cycles)
      if (cycle.length < DONE && lengthOf(cycle) <= LARGEST_CYCLE) this.byCycle.set(cycle, new Trampoline(cycle));
    this.isComplete = this.byCycle.size === recursion.cycles.length;
    this.room = Math.floor(room / Math.max(1, recursion.mostNested));
  }

  private trampolineOf(procedure: Procedure): Trampoline | undefined {
    return this.byCycle.get(this.recursion.cycleWith(procedure));
  }

  /** Guards and copies the graph if it is a member's, and gives each call of a member its room. */
  add(graph: Graph): boolean {
    if (this.byCycle.size === 0) return false;
    const own = this.trampolineOf(graph.procedure);
    const copy = own?.stacklessCopy(graph);
    const left = own?.guard(graph);
    const calls = invokesIn([...graph.blocks, ...(copy?.blocks ?? [])]).filter(({ detail }) =>
      this.trampolineOf(detail.procedure),
    );
    for (const call of calls)
      call.args = [...call.args, this.trampolineOf(call.detail.procedure) === own ? left! : int(this.room)];
    if (copy) this.copies.push(copy);
    // A part of a member that was split has no room to pass on.
    if (graph.procedure.partOf && this.trampolineOf(graph.procedure.partOf.whole)) this.isComplete = false;
    return calls.length > 0 || own !== undefined;
  }

  graphs(): Graph[] {
    return [...this.byCycle.values()].filter(({ isUsed }) => isUsed).map((trampoline) => trampoline.graph());
  }
}
