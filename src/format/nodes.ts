// Finds the nodes of a line's tree.

import type { Argument, Piece } from "../syntax/tree.ts";

/** Every expression and argument, outer ones first. It does not look inside a node that `enters` refuses. */
export function* nodesOf(pieces: Piece[], enters = (_node: Argument): boolean => true): Generator<Argument, void> {
  // A chain of operators is as deep as it is long, so this keeps its own stack.
  const pending: object[] = [...pieces];
  for (let node; (node = pending.pop());) {
    if ("kind" in node) {
      yield node as Argument;
      if (!enters(node as Argument)) continue;
    }
    for (const field of Object.values(node)) if (typeof field === "object" && field) pending.push(field);
  }
}
