// Turns a block's instructions into Binaryen's expression trees. A value that is used once, by the instruction that
// comes next, is nested in that. Any other waits in a local until its last use.

import binaryen from "binaryen";
import { type Block, type Graph, isWarm } from "../../ir/graph/blocks.ts";
import type { MachineType, Value } from "../../ir/graph/values.ts";
import type { Site } from "../../ir/tree/nodes.ts";
import type { Code, Linker } from "../link/linker.ts";
import { Frame } from "./frame.ts";
import { emitInstruction } from "./instructions.ts";
import type { ModuleState } from "./module-state.ts";

/** Expression trees are cut at this depth, since Binaryen walks some of them by recursion. */
const DEEPEST_NESTING = 200;

export class Emitter {
  readonly module: binaryen.Module;
  readonly linker: Linker;
  readonly frame: Frame;
  readonly name: string;
  isWarm = false;
  private code: Code[] = [];
  private readonly nested = new Set<Value>();
  private readonly waiting = new Map<Value, { index: number; usesLeft: number }>();
  /** The locals that are free again once the current tree has run. */
  private spent: [MachineType, number][] = [];
  /** The line that the runtime would now report, if that is known, and whether the current tree has depended on it. */
  private site?: Site;
  private siteIsInUse = false;

  constructor(
    readonly state: ModuleState,
    graph: Graph,
  ) {
    this.linker = state.linker;
    this.module = state.linker.module;
    this.frame = new Frame(graph);
    this.name = state.nameOf(graph.procedure);
  }

  /**
   * Emits a basic block. `finish` gets the code of the terminator's operand, and returns the code of the terminator.
   */
  block(block: Block, finish: (operand?: Code) => Code[]): Code[] {
    const { body, terminator } = block;
    [this.code, this.site, this.isWarm] = [[], undefined, isWarm(block)];
    this.nested.clear();
    let cursor = this.nest(terminator.operand ? [terminator.operand] : [], body, body.length - 1, 0);
    while (cursor >= 0) cursor = this.nest(body[cursor].args, body, cursor - 1, 0);
    for (const value of body) if (!this.nested.has(value)) this.addTree([this.root(value)], value.site);
    this.addTree(finish(terminator.operand && this.operand(terminator.operand)), terminator.site);
    return this.code;
  }

  isNested = (value: Value): boolean => this.nested.has(value);

  operand = (value: Value): Code => {
    const waiting = this.waiting.get(value);
    if (!waiting) return emitInstruction(this, value);
    if (--waiting.usesLeft === 0) {
      this.waiting.delete(value);
      this.spent.push([value.type, waiting.index]);
    }
    return this.module.local.get(waiting.index, binaryen[value.type]);
  };

  /** Keeps a value in a local, for code that needs it more than once. `first` must run before any `again`. */
  hold(code: Code, type: MachineType): { first: Code; again: () => Code } {
    const index = this.borrow(type);
    const { local } = this.module;
    return { first: local.tee(index, code, binaryen[type]), again: () => local.get(index, binaryen[type]) };
  }

  callRuntime(name: string, args: Code[], mayInline = this.isWarm): Code {
    const { inliner } = this.state;
    const target = this.linker.describe(name);
    const isInlined = mayInline && inliner && !this.linker.isImport(name);
    return this.module.call(
      isInlined ? inliner.warmCall(this.name, target.name) : target.name,
      args,
      binaryen[target.result],
    );
  }

  /** Emits a call that may report its line. `changesSite` says that it runs other statements. */
  callAtSite(value: Value, changesSite: boolean, call: (args: Code[]) => Code): Code {
    const { module, linker } = this;
    const args = value.args.map(this.operand);
    const [isSet, isInUse] = [this.site === value.site || value.site === 0, this.siteIsInUse];
    [this.site, this.siteIsInUse] = [changesSite ? undefined : isSet ? this.site : value.site, true];
    if (isSet) return call(args);
    const setting = linker.set("currentSite", linker.int(value.site));
    if (!isInUse) {
      this.code.push(setting);
      return call(args);
    }
    // A FUNCTION among the arguments has moved the line to its own statements.
    const indexes = value.args.map(({ type }) => this.borrow(type));
    const held = value.args.map(({ type }, position) => module.local.get(indexes[position], binaryen[type]));
    return linker.block([
      ...args.map((arg, position) => module.local.set(indexes[position], arg)),
      setting,
      call(held),
    ]);
  }

  private borrow(type: MachineType): number {
    const index = this.frame.borrow(type);
    this.spent.push([type, index]);
    return index;
  }

  /** Nests the operands that stand just before their user, in order. Returns the position of what comes before them. */
  private nest(args: Value[], body: Value[], cursor: number, depth: number): number {
    for (let index = args.length - 1; index >= 0 && depth < DEEPEST_NESTING; index--) {
      const arg = args[index];
      if (arg !== body[cursor] || arg.uses !== 1) continue;
      this.nested.add(arg);
      cursor = this.nest(arg.args, body, cursor - 1, depth + 1);
    }
    return cursor;
  }

  private root(value: Value): Code {
    const code = emitInstruction(this, value);
    if (value.type === "none") return code;
    if (value.uses === 0) return this.module.drop(code);
    const index = this.frame.borrow(value.type);
    this.waiting.set(value, { index, usesLeft: value.uses });
    return this.module.local.set(index, code);
  }

  private addTree(trees: Code[], site: Site): void {
    for (const tree of trees) {
      this.state.locations?.note(tree, site);
      this.code.push(tree);
    }
    for (const [type, index] of this.spent.splice(0)) this.frame.giveBack(type, index);
    this.siteIsInUse = false;
  }
}
