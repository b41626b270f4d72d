// Decides which variables must live in memory, and gives an address to those that last the whole program.

import { type BasicBlock, type FlowGraph, visitBlocks } from "../ir/flow/blocks.ts";
import type { Program, Variable } from "../ir/nodes.ts";
import { isNumber, sizeOf } from "../ir/types.ts";
import { rootOf } from "../ir/walk.ts";
import { alignmentOf, alignUp } from "./static-data.ts";

export class Placement {
  readonly addresses = new Map<Variable, number>();
  /** The variables that each procedure names. */
  readonly used = new Map<FlowGraph, Set<Variable>>();
  private readonly addressed = new Set<Variable>();
  end: number;

  constructor(program: Program, graphs: FlowGraph[], start: number) {
    this.end = start;
    for (const graph of graphs) {
      for (const each of [graph, ...graph.parts]) this.used.set(each, this.variablesIn(each.blocks));
      for (const variable of graph.kept) {
        this.addressed.add(variable);
        this.used.get(graph)!.add(variable);
      }
    }
    for (const [{ procedure }, variables] of this.used) {
      for (const variable of variables) {
        // Each run of the main module, as a handler, has a result of its own.
        const ofMain = procedure === program.main && variable.lifetime === "call" && variable !== procedure.result;
        if (variable.lifetime === "program" || (ofMain && this.needsMemory(variable))) this.place(variable);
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
