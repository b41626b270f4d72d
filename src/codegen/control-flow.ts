// From basic blocks to Wasm's nested blocks and loops.
//
// A jump forward breaks out of a Wasm block that ends just before its target. A jump back continues a Wasm loop.

import type { BasicBlock, Exit, FlowGraph } from "../ir/flow/blocks.ts";
import { findLoops, isLoop, type Item, type Loop } from "../ir/flow/loops.ts";
import type { Emitter } from "./emitter.ts";
import { emitExpression } from "./expressions.ts";
import type { Code } from "./linker.ts";
import { AGAIN, LEAVE, type StepEmitter } from "./steps.ts";

const entryOf = (item: Item): BasicBlock => (isLoop(item) ? item.entries[0] : item);

class ControlFlowEmitter {
  /** For each block, what returns the label that leads to it from here, and notes that it is used. */
  private readonly routes = new Map<BasicBlock, () => string>();
  private labels = 0;

  constructor(
    private readonly emitter: Emitter,
    private readonly steps: StepEmitter,
  ) {}

  /** Jumps to the first item, the top of a loop, already lead back to it. */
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
      const skippedCode = skipped.flatMap(({ code }) => code);
      if (skipped.length > 0) pieces.push({ last: current, code: [module.block(name, skippedCode)] });
      const following = items[++current + 1];
      const code = isLoop(item) ? [this.emitLoop(item)] : this.emitBlock(item, following && entryOf(following));
      pieces.push({ last: current, code });
    }
    return pieces.flatMap(({ code }) => code);
  }

  private emitLoop(loop: Loop): Code {
    const { module } = this.emitter;
    const name = `loop${this.labels++}`;
    this.routes.set(entryOf(loop), () => name);
    return module.loop(name, module.block(null, this.emitItems(loop.items)));
  }

  private labelOf = (target: BasicBlock): string => this.routes.get(target)!();

  private jump(target: BasicBlock, following?: BasicBlock): Code[] {
    return target === following ? [] : [this.emitter.module.br(this.labelOf(target))];
  }

  private emitExit(exit: Exit, following?: BasicBlock): Code[] {
    const { emitter } = this;
    const { module } = emitter;
    if (exit.kind === "jump") return this.jump(exit.target, following);
    if (exit.kind === "switch") {
      const selector = emitExpression(emitter, exit.selector);
      return [module.switch(exit.targets.map(this.labelOf), this.labelOf(exit.otherwise), selector)];
    }
    if (exit.kind !== "branch") return [module.br(exit.kind === "again" ? AGAIN : LEAVE)];
    const { condition, then, otherwise } = exit;
    const test = emitExpression(emitter, condition);
    if (then === following) return [module.br(this.labelOf(otherwise), module.i32.eqz(test))];
    return [module.br(this.labelOf(then), test), ...this.jump(otherwise, following)];
  }

  private emitBlock(block: BasicBlock, following?: BasicBlock): Code[] {
    this.emitter.isHot = block.isHot ?? false;
    const { steps, exit } = block;
    return [
      ...steps.map((step) => this.emitter.locate(this.steps.emit(step), step.site)),
      ...this.emitExit(exit, following).map((code) => this.emitter.locate(code, "site" in exit ? exit.site : 0)),
    ];
  }
}

/** Each loop must have one entry. The code ends by breaking to LEAVE or AGAIN. */
export function emitControlFlow(emitter: Emitter, steps: StepEmitter, { procedure, blocks }: FlowGraph): Code[] {
  const code = new ControlFlowEmitter(emitter, steps).emitItems(findLoops(blocks));
  const { inliner, functionNames } = emitter.state;
  if (blocks.some(({ isHot }) => isHot)) inliner?.callers.add(functionNames.get(procedure)!);
  // What the procedure does on entry and exit is as hot as its first block.
  emitter.isHot = blocks[0].isHot ?? false;
  return code;
}
