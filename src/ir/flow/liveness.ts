// Which variables may be read, from the start of each block, before they are next assigned.

import type { Action, Variable } from "../nodes.ts";
import { rootOf, visitActions, visitExpression, type Visitor } from "../walk.ts";
import { type BasicBlock, operandOf, successors } from "./blocks.ts";

/** Sets of variables are bits of a bigint. */
interface Summary {
  /** Read before the block assigns them. */
  reads: bigint;
  assigned: bigint;
}

export class Liveness {
  private readonly bits = new Map<Variable, bigint>();
  private readonly live = new Map<BasicBlock, bigint>();

  /** Jumps that leave the blocks are not followed. `trapsErrors` means that a statement may be cut short. */
  constructor(
    blocks: BasicBlock[],
    private readonly isTracked: (variable: Variable) => boolean,
    private readonly trapsErrors: boolean,
  ) {
    const backwards = blocks.map((block) => ({ block, next: successors(block), ...this.summarize(block) })).reverse();
    for (let changed = true; changed;) {
      changed = false;
      for (const { block, next, reads, assigned } of backwards) {
        const after = next.reduce((all, each) => all | (this.live.get(each) ?? 0n), 0n);
        const before = reads | (after & ~assigned);
        changed ||= before !== this.live.get(block);
        this.live.set(block, before);
      }
    }
  }

  at(blocks: BasicBlock[]): Variable[] {
    const live = blocks.reduce((all, block) => all | this.live.get(block)!, 0n);
    return [...this.bits].filter(([, bit]) => live & bit).map(([variable]) => variable);
  }

  private bitOf(variable: Variable | undefined): bigint {
    if (!variable || !this.isTracked(variable)) return 0n;
    if (!this.bits.has(variable)) this.bits.set(variable, 1n << BigInt(this.bits.size));
    return this.bits.get(variable)!;
  }

  private summarize({ steps, exit }: BasicBlock): Summary {
    const summary = { reads: 0n, assigned: 0n };
    const reader: Visitor = {
      place: (place, use) => {
        if (use !== "assign") summary.reads |= this.bitOf(rootOf(place)) & ~summary.assigned;
      },
    };
    const targetOf = (action: Action): Variable | undefined =>
      action.kind === "assign" && action.target.kind === "variable" ? action.target.variable : undefined;
    for (const { actions } of steps) {
      actions.forEach((action, index) => {
        visitActions([action], reader);
        if (index === 0 || !this.trapsErrors) summary.assigned |= this.bitOf(targetOf(action));
      });
    }
    const operand = operandOf(exit);
    if (operand) visitExpression(operand, reader);
    return summary;
  }
}
