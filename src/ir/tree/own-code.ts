// Builds the code that the compiler adds of its own accord. It has no line, and cannot fail.

import { evaluate } from "./build.ts";
import type { Action, Expression, Procedure, Statement } from "./nodes.ts";

const FIRST_LINE = 1;

export const ownStep = (...actions: Action[]): Statement => ({ kind: "step", site: FIRST_LINE, actions });

export function ownIf(condition: Expression, ...then: Statement[]): Statement {
  return { kind: "if", site: FIRST_LINE, condition, then, otherwise: [] };
}

export const invoke = (procedure: Procedure, ...args: Expression[]): Action =>
  evaluate({ kind: "invoke", type: "i32", procedure, args });
