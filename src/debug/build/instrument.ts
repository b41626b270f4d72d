// Turns a program that was checked with stop points into a debug build. wasm-runtime/debug/ has what the new code calls.
//
// Each procedure starts by listing the addresses of its variables. So the debugger needs no knowledge of how frames are
// laid out, and since those addresses escape, no pass can keep a variable anywhere but in memory.

import type { DebugNotes } from "../../check/stop-points.ts";
import { runtimeManifest } from "../../generated/runtime.ts";
import { addressOf, assign, constant, perform, placeOf } from "../../ir/tree/build.ts";
import type { Expression, Label, Program, Statement, Variable } from "../../ir/tree/nodes.ts";
import { ownStep } from "../../ir/tree/generated-code.ts";
import { allProcedures, rewriteBody, visitBody } from "../../ir/tree/walk.ts";
import { sizeOf, type Type, ULONG } from "../../ir/types.ts";
import type { DebugTable } from "../table.ts";
import { describeScopes, describeStopPoints } from "./describe.ts";

/** The debugger calls these itself. */
const EXPORTS = ["debugState", "allocateScratch", "markReturns", "dropReturns"];
/** A watch can call the runtime's functions in these files, whether or not the program does. */
const ALWAYS_CALLABLE =
  /^wasm-runtime\/(strings\/|numbers\/(?!text\/using)|errors\/|base\/(view|bytes)|language\/(arrays|division|mem-blocks))/;

const tell = (name: string, ...args: Expression[]): Statement => ownStep(perform(name, ...args));

/** The code that fills a list of the variables' addresses, and the list's own address. */
function listAddresses(variables: Variable[], lifetime: Variable["lifetime"]): [Statement[], Expression] {
  if (variables.length === 0) return [[], constant(0)];
  const type: Type = { kind: "fixedArray", element: ULONG, bounds: [{ lower: 0, count: variables.length }] };
  const record = placeOf({ name: "addresses", type, lifetime });
  const filling = variables.map((variable, slot) => {
    const cell = { kind: "member", type: ULONG, record, name: variable.name, offset: slot * sizeOf(ULONG) } as const;
    return ownStep(assign(cell, addressOf(placeOf(variable), "exposed")));
  });
  return [filling, addressOf(record, "exposed")];
}

const calls = (node: Statement, ...names: string[]): boolean =>
  node.kind === "step" && node.actions.some(({ value }) => value.kind === "call" && names.includes(value.name));

/** Tells the runtime of each statement that changes the call stack. */
function trackStack(body: Statement[], isMain: boolean, frameNamed: (name: string) => Expression): Statement[] {
  function statement(node: Statement): Statement | Statement[] {
    if (node.kind === "gosub") return [tell("debugGosub", frameNamed(`GOSUB ${node.label.name}`)), node];
    if (node.kind === "return") return [tell("debugReturn"), node];
    if (node.kind === "leave") return [tell("debugLeave"), node];
    if (calls(node, "restart", "screenRestart")) return [tell("debugRestart", constant(Number(!isMain))), node];
    return calls(node, "unwindTo") ? [tell("debugUnwind"), node] : node;
  }
  return rewriteBody([...body, { kind: "leave" }], { statement });
}

/** Sends each way into the main module, but for its start, through code that tells the runtime. */
function trackEntries(program: Program, frameNamed: (name: string) => Expression): void {
  program.entries = program.entries.map((label) => {
    const entry: Label = { name: "debug_entry" };
    const entering = tell("debugEnterMain", frameNamed(`handler ${label.name}`));
    program.main.body.push({ kind: "label", label: entry }, entering, { kind: "goto", label });
    return entry;
  });
}

function callableFrom(program: Program): Set<string> {
  const { functions } = runtimeManifest;
  const callable = new Set(Object.keys(functions).filter((name) => ALWAYS_CALLABLE.test(functions[name].name)));
  function expression(node: Expression): void {
    if (node.kind === "call" && (functions[node.name]?.result ?? "none") !== "none") callable.add(node.name);
  }
  for (const { body } of allProcedures(program)) visitBody(body, { expression });
  return callable;
}

export function instrument(program: Program, notes: DebugNotes): DebugTable {
  const { lists, ...scopes } = describeScopes(notes.scopes);
  const labels = new Map<string, number>();
  const frameNamed = (name: string): Expression =>
    constant(labels.set(name, labels.get(name) ?? labels.size + 1).get(name)!);

  const called = new Set(program.procedures);
  for (const [{ procedure }, variables] of lists.frames) {
    if (!called.has(procedure)) continue;
    const [filling, list] = listAddresses(variables, "call");
    procedure.body = [...filling, tell("debugEnter", list), ...trackStack(procedure.body, false, frameNamed)];
  }
  const [filling, statics] = listAddresses(lists.statics, "program");
  const start = tell("debugStart", constant(notes.stopPoints.length), statics);
  program.main.body = [...filling, start, ...trackStack(program.main.body, true, frameNamed)];
  trackEntries(program, frameNamed);
  program.exports = [...(program.exports ?? []), ...EXPORTS];

  return {
    ...scopes,
    files: program.files,
    stopPoints: describeStopPoints(notes),
    stopStatements: notes.stopStatements,
    labels: [...labels.keys()],
    callable: callableFrom(program),
  };
}
