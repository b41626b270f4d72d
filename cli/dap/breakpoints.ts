// The protocol's breakpoints. An editor may set them before the `launch` request, when there is no program to put them in.

import type { DebugProtocol as Protocol } from "@vscode/debugprotocol";
import type { Debugger, Position } from "../../src/debug/debugger.ts";
import { fileOf, type Positions } from "./places.ts";

/** Far above the ids that the debugger gives. */
const FIRST_EARLY_ID = 1_000_000_000;

export async function placeBreakpoints(
  session: Debugger,
  positions: Positions,
  { source, breakpoints = [] }: Protocol.SetBreakpointsArguments,
): Promise<Protocol.Breakpoint[]> {
  const wanted = breakpoints.map((breakpoint) => ({ ...breakpoint, ...positions.fromEditor(breakpoint) }));
  const placed = await session.setBreakpoints(fileOf(source, session.files), wanted);
  return placed.map((each) => (each.verified ? { ...each, ...positions.toEditor(each as Position), source } : each));
}

export function locateBreakpoints(
  session: Debugger,
  positions: Positions,
  { source, line, endLine = line }: Protocol.BreakpointLocationsArguments,
): Protocol.BreakpointLocation[] {
  const [first, last] = [line, endLine].map((each) => positions.fromEditor({ line: each }).line);
  return session.breakpointPositions(fileOf(source, session.files), first, last).map((at) => positions.toEditor(at));
}

export class EarlyBreakpoints {
  /** By path. Their breakpoints have the ids that the editor was told. */
  readonly requests = new Map<string | undefined, Protocol.SetBreakpointsArguments>();
  private nextId = FIRST_EARLY_ID;

  keep({ source, breakpoints = [] }: Protocol.SetBreakpointsArguments): Protocol.Breakpoint[] {
    const numbered = breakpoints.map((breakpoint) => ({ ...breakpoint, id: this.nextId++ }));
    this.requests.set(source.path, { source, breakpoints: numbered });
    return numbered.map(({ id }) => ({ id, verified: false, reason: "pending" }));
  }
}
