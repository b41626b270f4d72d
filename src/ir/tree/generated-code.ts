// Builds the code that the compiler adds of its own accord. It has no line, and cannot fail.

import { evaluate } from "./build.ts";
import type { Action, Expression, Procedure, Statement } from "./nodes.ts";

/** A source map leaves it out, and it does not change the line that an error reports. */
const NO_SITE = 0;

export const ownStep = (...actions: Action[]): Statement => ({ kind: "step", site: NO_SITE, actions });

export function ownIf(condition: Expression, ...then: Statement[]): Statement {
  return { kind: "if", site: NO_SITE, condition, then, otherwise: [] };
}

export const invoke = (procedure: Procedure, ...args: Expression[]): Action =>
  evaluate({ kind: "invoke", type: "i32", procedure, args });
