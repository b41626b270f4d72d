// What the whole program does with its variables, as far as the passes over basic blocks need to know.

import type { Procedure, Variable } from "../nodes.ts";
import { isNumber } from "../types.ts";
import { rootOf } from "../walk.ts";
import { type BasicBlock, type FlowGraph, reachableFrom, visitBlocks } from "./blocks.ts";

export class Usage {
  /** An error or event handler is a second run of the main module, in the middle of any statement. */
  readonly seenByHandlers = new Set<Variable>();
  /** The blocks that a handler can reach, in any procedure. */
  readonly runByHandlers: BasicBlock[];
  private readonly addressed = new Set<Variable>();

  constructor(graphs: FlowGraph[], reentries: BasicBlock[]) {
    for (const { blocks } of graphs) {
      visitBlocks(blocks, {
        place: (place, use) => {
          const root = typeof use === "object" && rootOf(place);
          if (root) this.addressed.add(root);
        },
      });
    }
    const bodies = new Map<Procedure, BasicBlock[]>(graphs.map(({ procedure, blocks }) => [procedure, blocks]));
    const reached = reachableFrom(reentries);
    visitBlocks(reached, {
      place: (place) => {
        const root = rootOf(place);
        if (root) this.seenByHandlers.add(root);
      },
      expression: (node) => {
        if (node.kind !== "invoke") return;
        for (const block of bodies.get(node.procedure) ?? []) reached.add(block);
        bodies.delete(node.procedure);
      },
    });
    this.runByHandlers = [...reached];
  }

  /** Whether it is a number that nothing reaches except by its name. */
  isPlainNumber(variable: Variable): boolean {
    return isNumber(variable.type) && !variable.byReference && !this.addressed.has(variable);
  }

  /** Whether it will be a Wasm local. `kept` are those that the parts of its procedure share. */
  isLocal(variable: Variable, kept: Set<Variable>): boolean {
    const isScalar = this.isPlainNumber(variable) || variable.type.kind === "view";
    return isScalar && variable.lifetime === "call" && !kept.has(variable);
  }
}
