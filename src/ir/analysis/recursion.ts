// Which procedures call each other in circles, and how long a chain of calls can be apart from that.

import type { Procedure } from "../tree/nodes.ts";
import { calledBy } from "../tree/walk.ts";
import { findCycles } from "./cycles.ts";

export class Recursion {
  /** Each holds procedures that can all reach one another. */
  readonly cycles: Procedure[][];
  /** The most procedures on one chain of calls from the main module, where a cycle counts each member once. */
  readonly longestChain: number;
  /** The most cycles on one chain. */
  readonly mostNested: number;
  private readonly cycleOf = new Map<Procedure, Procedure[]>();
  private readonly callees = new Map<Procedure, Procedure[]>();

  constructor(main: Procedure, procedures: Procedure[]) {
    // The main module is called only as a handler, and a handler does not interrupt itself.
    const known = new Set(procedures);
    for (const caller of [main, ...procedures])
      this.callees.set(
        caller,
        calledBy(caller).filter((callee) => known.has(callee)),
      );
    this.cycles = findCycles([main], (caller) => this.callees.get(caller)!);
    for (const cycle of this.cycles) for (const member of cycle) this.cycleOf.set(member, cycle);
    this.longestChain = this.heaviestChain(main, (cycle) => cycle?.length ?? 1);
    this.mostNested = this.heaviestChain(main, (cycle) => (cycle ? 1 : 0));
  }

  cycleWith(procedure: Procedure): Procedure[] | undefined {
    return this.cycleOf.get(procedure);
  }

  /** Weights flow from callers to callees, in an order where each procedure or cycle comes after all its callers. */
  private heaviestChain(main: Procedure, weigh: (cycle?: Procedure[]) => number): number {
    const leaderOf = (procedure: Procedure): Procedure => this.cycleWith(procedure)?.[0] ?? procedure;
    const calledFrom = (leader: Procedure): Procedure[] =>
      (this.cycleWith(leader) ?? [leader])
        .flatMap((member) => this.callees.get(member)!.map(leaderOf))
        .filter((callee) => callee !== leader);
    const callersLeft = new Map([[main, 0]]);
    for (const leader of callersLeft.keys())
      for (const callee of calledFrom(leader)) callersLeft.set(callee, (callersLeft.get(callee) ?? 0) + 1);
    const above = new Map<Procedure, number>();
    const ready = [main];
    let heaviest = 0;
    for (const leader of ready) {
      const weight = (above.get(leader) ?? 0) + weigh(this.cycleWith(leader));
      heaviest = Math.max(heaviest, weight);
      for (const callee of calledFrom(leader)) {
        above.set(callee, Math.max(weight, above.get(callee) ?? 0));
        if (callersLeft.set(callee, callersLeft.get(callee)! - 1).get(callee) === 0) ready.push(callee);
      }
    }
    return heaviest;
  }
}
