// Sends values through slots, so that a pass can change the graph without keeping each definition above its uses.

import type { Block, Graph } from "./blocks.ts";
import { Builder } from "./builder.ts";
import { type Cell, newCell, type Slot, type Value } from "./values.ts";

/** Replaces a block's phis by stores in its predecessors. */
export function demotePhis(block: Block): void {
  const loads: Value[] = [];
  for (const phi of block.phis.splice(0)) {
    const cell = newCell("merged", phi.type);
    phi.detail.forEach((from, index) => new Builder(from).storeCell(cell, phi.args[index]));
    phi.replacement = new Builder(block, loads).loadCell(cell);
  }
  block.body = [...loads, ...block.body];
}

/** Each use that `isApart` from its definition loads the value from a slot instead. Returns those slots. */
export function demoteUses({ blocks }: Graph, isApart: (defined: Block, used: Block) => boolean): Set<Slot> {
  const cells = new Map<Value, Cell>();
  function reach(value: Value, builder: Builder): Value {
    if (!value.block || value.block === builder.block || !isApart(value.block, builder.block)) return value;
    if (!cells.has(value)) cells.set(value, newCell("carried", value.type));
    return builder.loadCell(cells.get(value)!);
  }
  for (const block of blocks) {
    const builder = new Builder(block);
    for (const value of block.body.splice(0)) {
      value.args.forEach((arg, index) => (value.args[index] = reach(arg, builder)));
      builder.place(value);
    }
    block.terminator.operand &&= reach(block.terminator.operand, builder);
  }
  for (const { phis } of blocks)
    for (const phi of phis) phi.args = phi.args.map((arg, index) => reach(arg, new Builder(phi.detail[index])));

  for (const block of new Set([...cells.keys()].map((value) => value.block!))) {
    const builder = new Builder(block);
    for (const value of [...block.phis, ...block.body.splice(0)]) {
      if (value.op !== "phi") builder.place(value);
      const cell = cells.get(value);
      if (cell) builder.storeCell(cell, value);
    }
  }
  return new Set([...cells.values()].map(({ slot }) => slot));
}
