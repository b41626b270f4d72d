// From basic blocks to Wasm's nested blocks and loops.
//
// A jump forward breaks out of a Wasm block that ends just before its target. A jump back continues a Wasm loop.

import { findLoops, type Loop } from "../../ir/analysis/loops.ts";
import { Block, type Graph, type Terminator } from "../../ir/graph/blocks.ts";
import type { Code } from "../link/linker.ts";
import type { Emitter } from "./emitter.ts";

type Item = Block | Loop;

/** Gives the code of a terminator that leaves the function. */
export type Leave = (terminator: Terminator, operand?: Code) => Code[];

const entryOf = (item: Item): Block => (item instanceof Block ? item : item.entries[0]);

/** The blocks of a loop, or of the function, with each loop inside standing where its header does. */
function itemsOf(blocks: Block[], loop?: Loop): Item[] {
  return blocks.flatMap((block): Item[] => {
    if (block.loop === loop) return [block];
    return block.loop!.parent === loop && block.loop!.entries[0] === block ? [block.loop!] : [];
  });
}

class ControlFlowEmitter {
  /** For each basic block, a function that returns the Wasm label that leads to it, and marks that label as used. */
  private readonly routes = new Map<Block, () => string>();
  private labels = 0;

  constructor(
    private readonly emitter: Emitter,
    private readonly leave: Leave,
  ) {}

  /**
   * Emits a sequence of blocks and loops. The first item needs no label, since its enclosing loop's label leads to it.
   */
  emitItems(items: Item[]): Code[] {
    const { module } = this.emitter;
    let current = -1;
    const targets = items.map(() => ({ name: `b${this.labels++}`, firstJump: Infinity }));
    targets.forEach((target, index) => {
      if (index === 0) return;
      this.routes.set(entryOf(items[index]), () => {
        target.firstJump = Math.min(target.firstJump, current);
        return target.name;
      });
    });

    const pieces: { last: number; code: Code[] }[] = [];
    for (const item of items) {
      const { name, firstJump } = targets[current + 1];
      const skipped = pieces.splice(pieces.findLastIndex(({ last }) => last < firstJump) + 1);
      if (skipped.length > 0)
        pieces.push({
          last: current,
          code: [
            module.block(
              name,
              skipped.flatMap(({ code }) => code),
            ),
          ],
        });
      const following = items[++current + 1];
      const code =
        item instanceof Block ? this.emitBlock(item, following && entryOf(following)) : [this.emitLoop(item)];
      pieces.push({ last: current, code });
    }
    return pieces.flatMap(({ code }) => code);
  }

  private emitLoop(loop: Loop): Code {
    const { module } = this.emitter;
    const name = `loop${this.labels++}`;
    this.routes.set(entryOf(loop), () => name);
    return module.loop(name, module.block(null, this.emitItems(itemsOf(loop.blocks, loop))));
  }

  private labelOf = (target: Block): string => this.routes.get(target)!();

  private jump(target: Block, following?: Block): Code[] {
    return target === following ? [] : [this.emitter.module.br(this.labelOf(target))];
  }

  private emitBlock(block: Block, following?: Block): Code[] {
    const { module } = this.emitter;
    const { kind, targets } = block.terminator;
    return this.emitter.block(block, (operand) => {
      if (kind === "jump") return this.jump(targets[0], following);
      if (kind === "switch")
        return [module.switch(targets.slice(0, -1).map(this.labelOf), this.labelOf(targets.at(-1)!), operand!)];
      if (kind !== "branch")
        return kind === "unreachable" ? [module.unreachable()] : this.leave(block.terminator, operand);
      const [then, otherwise] = targets;
      if (then === following) return [module.br(this.labelOf(otherwise), module.i32.eqz(operand!))];
      return [module.br(this.labelOf(then), operand), ...this.jump(otherwise, following)];
    });
  }
}

/** Emits a function's blocks as structured control flow. The graph must be reducible: each loop has one entry. */
export function emitControlFlow(emitter: Emitter, graph: Graph, leave: Leave): Code[] {
  findLoops(graph);
  return new ControlFlowEmitter(emitter, leave).emitItems(itemsOf(graph.blocks));
}
