// Moves what is loop-invariant to the preheader, and keeps in a register each variable in memory that a loop loads
// and stores under one name (scalar promotion).
//
// The stores of a promoted variable stay, so memory is always right for whoever looks. Cold code, such as a handler,
// may write the variable too: it is loaded again after that, which costs the loop nothing.

import { type Aliases, isSameLocation, type Location, writesMemory } from "../analysis/aliases.ts";
import { dominates } from "../analysis/dominators.ts";
import { isAccess, type MemoryAccess, typeHeld } from "../analysis/fields.ts";
import { contains, findNaturalLoops, isInvariant, latchesOf, type NaturalLoop } from "../analysis/loops.ts";
import { applyReplacements, type Block, type Graph, Heat, isWarm, sizeOf, successors } from "../graph/blocks.ts";
import { Builder } from "../graph/builder.ts";
import {
  type Cell,
  isSpeculable,
  type MachineType,
  newCell,
  resolveArguments,
  type Slot,
  type Value,
} from "../graph/values.ts";
import { promoteSlots } from "./promote.ts";

/** In instructions. In a larger loop, what was hoisted would not stay in registers. */
const LARGEST_LOOP = 1500;
const MOST_PROMOTED = 16;
/** For each variable: the most places in cold code at which it is loaded again. */
const MOST_RELOADS = 12;

const locationOf = ({ args: [base], detail }: MemoryAccess): Location => ({ base, access: detail });

interface Promoted extends Location {
  type: MachineType;
  cell: Cell;
  clobbers: Value[];
}

class Hoisting {
  changed = false;
  private readonly writers: Value[];
  /** The blocks that end an iteration, or can leave the loop. */
  private readonly ends: Block[];

  constructor(
    private readonly loop: NaturalLoop,
    private readonly aliases: Aliases,
  ) {
    this.writers = loop.blocks.flatMap(({ body }) => body.filter(writesMemory));
    const leaves = (block: Block): boolean => successors(block).some((target) => !contains(loop, target));
    this.ends = [...latchesOf(loop), ...loop.blocks.filter(leaves)];
  }

  private alwaysRuns({ block }: Value): boolean {
    return this.ends.every((end) => dominates(block!, end));
  }

  /** Whether the access could be made in the preheader without the risk of a trap. */
  private canMoveEarlier(value: MemoryAccess): boolean {
    return (
      isInvariant(this.loop, value.args[0]) &&
      (value.detail.isSafe || value.args[0].op === "slot" || this.alwaysRuns(value))
    );
  }

  private canHoist(value: Value): boolean {
    if (value.op === "load")
      return (
        this.canMoveEarlier(value) && !this.writers.some((writer) => this.aliases.mayWrite(writer, locationOf(value)))
      );
    const isCheap = value.op !== "call" || latchesOf(this.loop).every((latch) => dominates(value.block!, latch));
    return isSpeculable(value) && value.args.every((arg) => isInvariant(this.loop, arg)) && isCheap;
  }

  hoistInvariants(): void {
    const preheader = new Builder(this.loop.preheader);
    for (const block of this.loop.blocks.filter(isWarm)) {
      for (const value of block.body.splice(0)) {
        resolveArguments(value);
        if (this.canHoist(value)) preheader.place(value);
        else block.body.push(value);
        this.changed ||= value.block !== block;
      }
    }
  }

  private isAccessTo(value: Value, { type, ...location }: Location & { type: MachineType }): value is MemoryAccess {
    if (!isAccess(value) || !isSameLocation(locationOf(value), location)) return false;
    return typeHeld(value) === type && value.detail.signed === location.access.signed;
  }

  private chooseVariables(cells: Set<Slot>): Promoted[] {
    const tried: (Location & { type: MachineType })[] = [];
    const chosen: Promoted[] = [];
    for (const value of this.loop.blocks.filter(isWarm).flatMap(({ body }) => body)) {
      if (value.op !== "load" || !this.canMoveEarlier(value) || cells.has(value.args[0].detail as Slot)) continue;
      if (chosen.length === MOST_PROMOTED || tried.some((each) => this.isAccessTo(value, each))) continue;
      const location = { ...locationOf(value), type: value.type };
      tried.push(location);
      const clobbers = this.writers.filter(
        (writer) => !this.isAccessTo(writer, location) && this.aliases.mayWrite(writer, location),
      );
      if (clobbers.length > MOST_RELOADS || clobbers.some(({ block }) => block!.heat !== Heat.cold)) continue;
      chosen.push({ ...location, clobbers, cell: newCell("promoted", value.type) });
    }
    return chosen;
  }

  /** Adds to `cells` the slots that it has made, which must then be promoted to SSA values. */
  promoteVariables(cells: Set<Slot>): void {
    const chosen = this.chooseVariables(cells);
    const refresh = (builder: Builder, { base, access, type, cell }: Promoted): void =>
      builder.storeCell(cell, builder.load(type, base, access));
    for (const each of chosen) {
      refresh(new Builder(this.loop.preheader), each);
      cells.add(each.cell.slot);
    }
    for (const block of chosen.length > 0 ? this.loop.blocks : []) {
      const builder = new Builder(block);
      for (const value of block.body.splice(0)) {
        const { cell } = chosen.find((each) => this.isAccessTo(value, each)) ?? {};
        if (cell && value.op === "load") value.replacement = builder.loadCell(cell);
        else builder.place(value);
        if (cell && value.op === "store") builder.storeCell(cell, value.args[1]);
        for (const each of chosen) if (each.clobbers.includes(value)) refresh(builder, each);
      }
    }
  }
}

export function hoist(graph: Graph, aliases: Aliases): boolean {
  const cells = new Set<Slot>();
  let changed = false;
  // Inner loops come first, so that what leaves one can leave the next too.
  for (const loop of findNaturalLoops(graph).reverse()) {
    if (sizeOf(loop.blocks) > LARGEST_LOOP) continue;
    const hoisting = new Hoisting(loop, aliases);
    hoisting.hoistInvariants();
    hoisting.promoteVariables(cells);
    changed ||= hoisting.changed;
  }
  if (cells.size === 0) return changed;
  applyReplacements(graph);
  return promoteSlots(graph, cells);
}
