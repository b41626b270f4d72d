// Decides which variables must live in memory, and gives an address to those that last the whole program.

import { type BasicBlock, type FlowGraph, reachableFrom } from "../ir/flow/blocks.ts";
import type { Program, Variable } from "../ir/nodes.ts";
import { isNumber, sizeOf } from "../ir/types.ts";
import { rootOf, visitActions, visitExpression, type Visitor } from "../ir/walk.ts";
import { alignmentOf, alignUp } from "./static-data.ts";

export function visitBlocks(blocks: Iterable<BasicBlock>, visitor: Visitor): void {
  for (const { steps, exit } of blocks) {
    for (const step of steps) visitActions(step.actions, visitor);
    if (exit.kind === "branch") visitExpression(exit.condition, visitor);
    if (exit.kind === "switch") visitExpression(exit.selector, visitor);
  }
}

export class Placement {
  readonly addresses = new Map<Variable, number>();
  /** The variables that each procedure names. */
  readonly used = new Map<FlowGraph, Set<Variable>>();
  private readonly addressed = new Set<Variable>();
  end: number;

  constructor(program: Program, graphs: FlowGraph[], start: number) {
    this.end = start;
    for (const graph of graphs) this.used.set(graph, this.variablesIn(graph.blocks));
    const main = graphs.find(({ procedure }) => procedure === program.main)!;
    // An error handler is a second run of the main module, which must see the variables of the first.
    const seenByHandlers = this.variablesIn(reachableFrom(main.reentries));
    seenByHandlers.delete(program.main.result!);

    for (const [graph, variables] of this.used) {
      for (const variable of variables) {
        const ofMain = graph === main && variable.lifetime === "call";
        if (variable.lifetime === "program" || (ofMain && (this.needsMemory(variable) || seenByHandlers.has(variable))))
          this.place(variable);
      }
    }
  }

  /** Otherwise it can be a Wasm local. */
  needsMemory(variable: Variable): boolean {
    return this.addressed.has(variable) || !(isNumber(variable.type) || variable.type.kind === "view");
  }

  private variablesIn(blocks: Iterable<BasicBlock>): Set<Variable> {
    const found = new Set<Variable>();
    visitBlocks(blocks, {
      place: (place, use) => {
        const root = rootOf(place);
        if (root) found.add(root);
        if (root && typeof use === "object") this.addressed.add(root);
      },
    });
    return found;
  }

  private place(variable: Variable): void {
    if (this.addresses.has(variable)) return;
    const address = alignUp(this.end, alignmentOf(variable.type));
    this.addresses.set(variable, address);
    this.end = address + sizeOf(variable.type);
  }
}
