// From basic blocks to Wasm's nested blocks and loops, by Binaryen's Relooper, since GOTO can make any graph.

import binaryen from "binaryen";
import type { BasicBlock } from "../ir/flatten.ts";
import type { Emitter } from "./emitter.ts";
import { emitExpression } from "./expressions.ts";
import type { Code } from "./linker.ts";
import { LEAVE, type StepEmitter } from "./steps.ts";

const NONE: Code = 0;

export function emitControlFlow(emitter: Emitter, steps: StepEmitter, blocks: BasicBlock[]): Code {
  const { module } = emitter;
  const relooper = new binaryen.Relooper(module);
  const conditions = new Map<BasicBlock, Code>();
  const added = new Map<BasicBlock, binaryen.RelooperBlockRef>();
  for (const block of blocks) {
    const { exit } = block;
    const code = module.block(null, [
      ...block.steps.map((step) => steps.emit(step)),
      ...(exit.kind === "leave" ? [module.br(LEAVE)] : []),
    ]);
    if (exit.kind === "branch") conditions.set(block, emitExpression(emitter, exit.condition));
    added.set(
      block,
      exit.kind === "switch"
        ? relooper.addBlockWithSwitch(code, emitExpression(emitter, exit.selector))
        : relooper.addBlock(code),
    );
  }

  // The Relooper takes one branch from a block to each target.
  for (const [block, from] of added) {
    const { exit } = block;
    if (exit.kind === "jump") relooper.addBranch(from, added.get(exit.target)!, NONE, NONE);
    if (exit.kind === "branch") {
      if (exit.then !== exit.otherwise) relooper.addBranch(from, added.get(exit.then)!, conditions.get(block)!, NONE);
      relooper.addBranch(from, added.get(exit.otherwise)!, NONE, NONE);
    }
    if (exit.kind === "switch") {
      const indexes = new Map<BasicBlock, number[]>();
      exit.targets.forEach((target, index) => indexes.set(target, [...(indexes.get(target) ?? []), index]));
      indexes.set(exit.otherwise, []);
      for (const [target, values] of indexes) relooper.addBranchForSwitch(from, added.get(target)!, values, NONE);
    }
  }
  return module.block(LEAVE, [relooper.renderAndDispose(added.get(blocks[0])!, emitter.frame.addLocal("i32"))]);
}
