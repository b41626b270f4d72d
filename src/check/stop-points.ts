// The places where a debugger can stop. In a debug build each gets a number, and a call that tells the runtime of it.

import { constant, perform } from "../ir/tree/build.ts";
import type { Statement } from "../ir/tree/nodes.ts";
import { ownStep } from "../ir/tree/generated-code.ts";
import type { Location } from "../source/line.ts";
import type { Statement as Syntax } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import type { Scope } from "./names/scope.ts";

/** What the checker notes for a debug build. */
export interface DebugNotes {
  /** The scope of each procedure. The main module's comes first. */
  scopes: Scope[];
  stopPoints: (Location & { scope: Scope })[];
  /** The numbers of the stop points that are STOP statements. */
  stopStatements: number[];
}

export const emptyNotes = (): DebugNotes => ({ scopes: [], stopPoints: [], stopStatements: [] });

/** The code to put before a statement. There is none in an ordinary build. */
export function stopPoint({ debugNotes, scope }: Context, location: Location | undefined): Statement[] {
  if (!debugNotes || !location) return [];
  const number = debugNotes.stopPoints.push({ line: location.line, at: location.at, scope }) - 1;
  return [ownStep(perform("debugStatement", constant(number)))];
}

/** Labels and declarations that do nothing at run time are not stopped at. */
export function withStopPoint(context: Context, statement: Syntax, code: Statement[] | void): Statement[] | void {
  const notes = context.debugNotes;
  if (!notes || !code || code.length === 0 || code[0].kind === "label") return code;
  if (statement.kind === "stop" && statement.word === "STOP") notes.stopStatements.push(notes.stopPoints.length);
  return [...stopPoint(context, statement), ...code];
}
