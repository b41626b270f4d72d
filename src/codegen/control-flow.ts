// From basic blocks to Wasm's nested blocks and loops.
//
// A jump forward breaks out of a Wasm block that ends just before its target. A jump back continues a Wasm loop.
// A loop with several entries starts with a switch on a local, which every jump to one of them sets.

import binaryen from "binaryen";
import type { BasicBlock, Exit, FlowGraph } from "../ir/flow/blocks.ts";
import { findLoops, type Item, type Loop } from "../ir/flow/loops.ts";
import type { Emitter } from "./emitter.ts";
import { emitExpression } from "./expressions.ts";
import { findHotBlocks } from "./inlining.ts";
import type { Code } from "./linker.ts";
import { LEAVE, type StepEmitter } from "./steps.ts";

/** How to get to a block from where code is being emitted. */
interface Route {
  /** Returns the label to break to, and notes that it is used. */
  label(): string;
  /** Which entry of its loop the block is, if there are several. */
  entry?: number;
}

const entriesOf = (item: Item): BasicBlock[] => ("entries" in item ? item.entries : [item]);

class ControlFlowEmitter {
  private readonly routes = new Map<BasicBlock, Route>();
  private readonly entryLocal: number;
  private labels = 0;

  constructor(
    private readonly emitter: Emitter,
    private readonly steps: StepEmitter,
    private readonly hot: Set<BasicBlock>,
  ) {
    this.entryLocal = emitter.frame.addLocal("i32");
  }

  private route(item: Item, label: () => string): void {
    const entries = entriesOf(item);
    entries.forEach((block, entry) => this.routes.set(block, { label, entry: entries.length > 1 ? entry : undefined }));
  }

  /** `entries` are those of the loop that the items make up. Jumps to them already lead back to its top. */
  emitItems(items: Item[], entries: BasicBlock[]): Code[] {
    const { module } = this.emitter;
    let current = -1;
    const targets = new Map(items.map((item) => [item, { name: `b${this.labels++}`, firstJump: Infinity }]));
    function labelOf(item: Item): string {
      const target = targets.get(item)!;
      target.firstJump = Math.min(target.firstJump, current);
      return target.name;
    }
    const isForward = (item: Item): boolean => !entries.includes(item as BasicBlock);
    for (const item of items.filter(isForward)) this.route(item, () => labelOf(item));

    const labels = entries.length > 1 ? entries.map(labelOf) : [];
    const dispatch =
      labels.length > 0 ? [module.switch(labels, labels[0], module.local.get(this.entryLocal, binaryen.i32))] : [];
    const pieces = [{ last: current, code: dispatch }];
    for (const item of items) {
      const { name, firstJump } = targets.get(item)!;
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
      const fallsInto = following && isForward(following) ? entriesOf(following) : [];
      pieces.push({ last: current, code: "entries" in item ? [this.emitLoop(item)] : this.emitBlock(item, fallsInto) });
    }
    return pieces.flatMap(({ code }) => code);
  }

  private emitLoop(loop: Loop): Code {
    const { module } = this.emitter;
    const name = `loop${this.labels++}`;
    this.route(loop, () => name);
    return module.loop(name, module.block(null, this.emitItems(loop.items, loop.entries)));
  }

  private jump(target: BasicBlock, fallsInto: BasicBlock[] = []): Code[] {
    const { module, linker } = this.emitter;
    const { label, entry } = this.routes.get(target)!;
    const choice = entry === undefined ? [] : [module.local.set(this.entryLocal, linker.int(entry))];
    return fallsInto.includes(target) ? choice : [...choice, module.br(label())];
  }

  private emitBranch({ condition, then, otherwise }: Exit & { kind: "branch" }, fallsInto: BasicBlock[]): Code[] {
    const { module } = this.emitter;
    const test = emitExpression(this.emitter, condition);
    const [taken, other, when] = fallsInto.includes(then)
      ? [otherwise, then, module.i32.eqz(test)]
      : [then, otherwise, test];
    const { label, entry } = this.routes.get(taken)!;
    const branch =
      entry === undefined ? module.br(label(), when) : module.if(when, module.block(null, this.jump(taken)));
    return [branch, ...this.jump(other, fallsInto)];
  }

  /** A target that needs its entry chosen is reached by way of a small block that does so. */
  private emitSwitch({ selector, targets, otherwise }: Exit & { kind: "switch" }): Code[] {
    const { module } = this.emitter;
    const detours = new Map<BasicBlock, string>();
    const labels = [...targets, otherwise].map((target) => {
      const { label, entry } = this.routes.get(target)!;
      if (entry !== undefined && !detours.has(target)) detours.set(target, `b${this.labels++}`);
      return detours.get(target) ?? label();
    });
    const table = module.switch(labels.slice(0, -1), labels[targets.length], emitExpression(this.emitter, selector));
    return [...detours].reduce((code, [target, name]) => [module.block(name, code), ...this.jump(target)], [table]);
  }

  private emitBlock(block: BasicBlock, fallsInto: BasicBlock[]): Code[] {
    const { steps, exit } = block;
    this.emitter.isHot = this.hot.has(block);
    const code = steps.map((step) => this.steps.emit(step));
    if (exit.kind === "jump") return [...code, ...this.jump(exit.target, fallsInto)];
    if (exit.kind === "branch") return [...code, ...this.emitBranch(exit, fallsInto)];
    return [...code, ...(exit.kind === "switch" ? this.emitSwitch(exit) : [this.emitter.module.br(LEAVE)])];
  }
}

export function emitControlFlow(emitter: Emitter, steps: StepEmitter, { procedure, blocks }: FlowGraph): Code {
  const items = findLoops(blocks);
  const hot = findHotBlocks(items, procedure === emitter.state.program.main);
  const code = new ControlFlowEmitter(emitter, steps, hot).emitItems(items, [blocks[0]]);
  // What the procedure does on entry and exit is as hot as its first block.
  emitter.isHot = hot.has(blocks[0]);
  return emitter.module.block(LEAVE, code);
}
