// Turns a procedure's statements into basic blocks.

import { assign, binary, call, constant, load, placeOf, temporary } from "../build.ts";
import type { Expression, Label, Procedure, Program, Statement, Step } from "../nodes.ts";
import { LONG } from "../types.ts";
import { contains } from "../walk.ts";
import { type BasicBlock, type Exit, type FlowGraph, newBlock, reachableFrom, skipEmptyBlocks } from "./blocks.ts";
import { inlineSubroutines, lowerSubroutines } from "./subroutines.ts";

/** Arithmetic on plain variables, which needs none of a statement's bookkeeping. */
export const isPlain = (node: Expression): boolean =>
  !contains(
    node,
    (part) =>
      ["call", "invoke", "join"].includes(part.kind) || (part.kind === "load" && part.place.kind !== "variable"),
  );

class Flattener {
  readonly first = newBlock();
  private current = this.first;
  private steps: Step[] = [];
  private readonly blocks = new Map<Label, BasicBlock>();

  constructor(private readonly trapsErrors: boolean) {}

  blockAt(label: Label): BasicBlock {
    const block = this.blocks.get(label) ?? { ...newBlock(), rounds: label.rounds };
    this.blocks.set(label, block);
    return block;
  }

  addBody(body: Statement[]): void {
    for (const statement of body) this.add(statement);
  }

  /** Ends the current block, and carries on in `next`. */
  private finish(exit: Exit, next: BasicBlock): void {
    Object.assign(this.current, { steps: this.steps, exit });
    this.current = next;
    this.steps = [];
  }

  private add(node: Statement): void {
    const next = newBlock();
    switch (node.kind) {
      case "step":
        return void this.steps.push(node);
      case "label":
        return this.finish({ kind: "jump", target: this.blockAt(node.label) }, this.blockAt(node.label));
      case "goto":
        return this.finish({ kind: "jump", target: this.blockAt(node.label) }, next);
      case "leave":
        return this.finish({ kind: "leave" }, next);
      case "if":
        return this.addIf(node);
      case "switch": {
        const targets = node.labels.map((label) => this.blockAt(label));
        return this.finish({ kind: "switch", selector: node.selector, targets, otherwise: next }, next);
      }
      case "gosub":
        return this.finish({ kind: "gosub", site: node.site, target: this.blockAt(node.label), next }, next);
      case "return":
        return this.finish(
          { kind: "return", site: node.site, target: node.label && this.blockAt(node.label), next },
          next,
        );
      case "for":
        throw new Error("FOR loops must be expanded before flattening");
    }
  }

  private addIf(node: Statement & { kind: "if" }): void {
    let { condition } = node;
    if (!isPlain(condition)) {
      const outcome = temporary(LONG);
      const value = this.trapsErrors ? binary("or", condition, call("isErrorPending", "i32")) : condition;
      this.steps.push({ kind: "step", site: node.site, actions: [assign(outcome, value)] });
      condition = load(outcome);
    }
    const [then, otherwise, end] = [newBlock(), newBlock(), newBlock()];
    this.finish({ kind: "branch", site: node.site, condition, then, otherwise }, then);
    this.addBody(node.then);
    this.finish({ kind: "jump", target: end }, otherwise);
    this.addBody(node.otherwise);
    this.finish({ kind: "jump", target: end }, end);
  }
}

export interface Flattened {
  graph: FlowGraph;
  /** Where the main module is entered again while it is already running. */
  reentries: BasicBlock[];
}

export function flatten(program: Program, procedure: Procedure, optimize: boolean): Flattened {
  const flattener = new Flattener(program.trapping.handlers);
  flattener.addBody([...procedure.body, { kind: "leave" }]);
  const isMain = procedure === program.main;
  const reentries = isMain ? program.entries.map((label) => flattener.blockAt(label)) : [];
  const start = newBlock({ kind: "jump", target: flattener.first });
  if (reentries.length > 0) {
    const selector = binary("subtract", load(placeOf(procedure.parameters[0])), constant(1));
    start.exit = { kind: "switch", selector, targets: reentries, otherwise: flattener.first };
  }
  skipEmptyBlocks(start);
  if (optimize) inlineSubroutines(start, reentries);
  const cleanup = lowerSubroutines(start, isMain);
  const blocks = [...reachableFrom([start])];
  const graph: FlowGraph = { procedure, blocks, cleanup, parts: [], kept: new Set() };
  return { graph, reentries: start.exit.kind === "switch" ? start.exit.targets : [] };
}
