// Copies blocks, for inlining, for GOSUB, and for versioning and unrolling loops.

import { addIncoming, Block, incoming, slotsIn, successors } from "./blocks.ts";
import { newSlot, newValue, type Value, type ValueOf } from "./values.ts";

/** The address of a new slot for that of each in the blocks' frame, so that a copy has variables of its own. */
export function freshSlots(blocks: Block[]): Map<Value, Value> {
  const inFrame = [...slotsIn(blocks)].filter(({ storage }) => storage === "frame");
  return new Map(
    inFrame.map(({ address, variable, size, startsZero }) => [
      address,
      newSlot(variable, size, "frame", startsZero).address,
    ]),
  );
}

export class Copy {
  readonly blocks = new Map<Block, Block>();

  /**
   * `values` says what stands for a value in the copy; an instruction that is already there is not copied. Edges that
   * leave the originals leave the copies too, and the phis at their ends are told of them.
   */
  constructor(
    originals: Iterable<Block>,
    readonly values = new Map<Value, Value>(),
  ) {
    for (const block of originals) this.blocks.set(block, this.copyBlock(block));
    for (const [block, copy] of this.blocks) this.connect(block, copy);
  }

  /** These two give the original itself if it lies outside what was copied. */
  block = (original: Block): Block => this.blocks.get(original) ?? original;
  value = (original: Value): Value => this.values.get(original) ?? original;

  private copyBlock(block: Block): Block {
    const copy = new Block(block.heat);
    copy.tripLimit = block.tripLimit;
    copy.isTripCountKnown = block.isTripCountKnown;
    copy.isFallback = block.isFallback;
    const copyAll = (list: Value[]): Value[] =>
      list
        .filter((value) => !this.values.has(value))
        .map((value) => {
          const made = newValue(value.op, value.type, value.args, value.detail) as Value;
          made.block = copy;
          made.site = value.site;
          this.values.set(value, made);
          return made;
        });
    copy.phis = copyAll(block.phis) as ValueOf<"phi">[];
    copy.body = copyAll(block.body);
    return copy;
  }

  private connect(block: Block, copy: Block): void {
    for (const value of [...copy.phis, ...copy.body]) value.args = value.args.map(this.value);
    for (const value of copy.body) if (value.op === "clear") value.detail = (value.args[0] as ValueOf<"slot">).detail;
    for (const phi of copy.phis) phi.detail = phi.detail.map(this.block);
    const { kind, operand, targets, site } = block.terminator;
    copy.terminator = { kind, operand: operand && this.value(operand), targets: targets.map(this.block), site };
    for (const target of new Set(successors(block))) {
      if (this.blocks.has(target)) continue;
      for (const phi of target.phis) addIncoming(phi, copy, this.value(incoming(phi, block)));
    }
  }
}
