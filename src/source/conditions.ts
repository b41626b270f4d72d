// The $IF blocks that are open, and whether they let the current line through.

import { CompileError, type Diagnostics } from "./diagnostics.ts";
import { LIMITS } from "./limits.ts";
import type { Location } from "./line.ts";

interface OpenCondition {
  location: Location;
  active: boolean;
  /** No later branch may run: one has, or the whole $IF is being skipped. */
  settled: boolean;
  hasElse?: boolean;
}

export class Conditions {
  private readonly open: OpenCondition[] = [];

  constructor(private readonly diagnostics: Diagnostics) {}

  get depth(): number {
    return this.open.length;
  }

  get active(): boolean {
    return this.open.at(-1)?.active ?? true;
  }

  begin(location: Location, holds: boolean): void {
    if (this.depth === LIMITS.blocks)
      this.diagnostics.giveUp(location, `$IF blocks nest deeper here than the limit, ${LIMITS.blocks}.`);
    this.open.push({ location, active: false, settled: !this.active });
    this.branch(location, holds);
  }

  /** Opens an $IF that is not written correctly. All its branches are skipped, and its $END IF still pairs up. */
  beginSkipping(location: Location): void {
    this.open.push({ location, active: false, settled: true });
  }

  /** Starts the next branch of the innermost $IF. `holds` is undefined for $ELSE. */
  branch(location: Location, holds?: boolean): void {
    const innermost = this.open.at(-1);
    if (!innermost) throw new CompileError(location, "mismatched-block", "This has no $IF before it.");
    if (innermost.hasElse)
      throw new CompileError(location, "mismatched-block", "This comes after the $ELSE of its $IF.");
    innermost.hasElse = holds === undefined;
    innermost.active = (holds ?? true) && !innermost.settled;
    innermost.settled ||= innermost.active;
  }

  end(location: Location): void {
    if (!this.open.pop()) throw new CompileError(location, "mismatched-block", "This $END IF has no $IF before it.");
  }

  /** Reports and closes the blocks that a file has left open. */
  abandonFrom(depth: number): void {
    for (const { location } of this.open.splice(depth))
      this.diagnostics.error(location, "unclosed-block", "This $IF has no $END IF.");
  }
}
