// The files that are being read, one inside another, and the limits on bringing in more.

import type { Code } from "./codes.ts";
import { CompileError } from "./diagnostics.ts";
import { LIMITS } from "./limits.ts";
import type { Location } from "./line.ts";

export interface Visit {
  path: string;
  /** How many $IF blocks were open, and what $LET had set, when the file began. */
  openConditions: number;
  flags: string;
}

export class IncludeChain {
  private readonly chain: Visit[] = [];
  private inclusions = 0;

  /** A file may come round again if an $IF on the way may now choose otherwise, as an include guard does. */
  check(visit: Visit, location: Location): void {
    const refuse = (code: Code, message: string, hint?: string): never => {
      throw new CompileError(location, code, message, { hint, leavesGap: true });
    };
    const start = this.chain.findLastIndex(
      ({ path, openConditions, flags }) =>
        path === visit.path && (openConditions === visit.openConditions || flags === visit.flags),
    );
    if (start >= 0) {
      const cycle = [...this.chain.slice(start), visit].map(({ path }) => path).join(" -> ");
      refuse(
        "include-cycle",
        `$INCLUDE goes round in a cycle: ${cycle}.`,
        `Put $INCLUDEONCE at the top of ${visit.path}.`,
      );
    }
    if (this.chain.length > LIMITS.includeDepth)
      refuse("limit", `$INCLUDE goes more than ${LIMITS.includeDepth} files deep.`);
    if (++this.inclusions > LIMITS.inclusions)
      refuse("limit", `Files are included more than ${LIMITS.inclusions} times in all.`);
  }

  during(visit: Visit, read: () => void): void {
    this.chain.push(visit);
    read();
    this.chain.pop();
  }
}
