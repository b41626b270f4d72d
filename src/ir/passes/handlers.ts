// What an error or event handler may change. A handler is a second run of the main module, in the middle of any
// statement, and so of any call.

import { reachableFrom, visitBlocks } from "../flow/blocks.ts";
import { flatten } from "../flow/flatten.ts";
import type { Procedure, Program, Variable } from "../nodes.ts";
import { rootOf, visitBody, type Visitor } from "../walk.ts";

/** The variables that it, or what it calls, assigns to or lets anything else write. FOR loops must be expanded. */
export function writtenByHandlers(program: Program): Set<Variable> {
  const written = new Set<Variable>();
  const called = new Set<Procedure>();
  const visitor: Visitor = {
    expression: (node) => void (node.kind === "invoke" && called.add(node.procedure)),
    place(place, use) {
      const isRead = use === "load" || (typeof use === "object" && use.kind === "address" && use.access === "read");
      const root = rootOf(place);
      if (root && !isRead) written.add(root);
    },
  };
  if (program.entries.length > 0) visitBlocks(reachableFrom(flatten(program, program.main, false).reentries), visitor);
  for (const { body } of called) visitBody(body, visitor);
  return written;
}
