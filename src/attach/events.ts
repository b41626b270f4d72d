// Adds to a checked program what its events need. A program without handlers is left as it is.

import { call, capture, constant, evaluate, perform, sequence } from "../ir/tree/build.ts";
import type { Action, Expression, Procedure, Program, Statement } from "../ir/tree/nodes.ts";
import { rewriteProgram } from "../ir/tree/walk.ts";
import { dispatcherBody, type Events } from "./event-dispatch.ts";
import { waitingProcedures } from "./event-waits.ts";
import { invoke, ownStep } from "../ir/tree/generated-code.ts";

/** The runtime functions after which KEY ON's row of function keys must be drawn again. */
const SPOILS_KEY_ROW = ["assignKey", "consoleClear", "setScreen"];

function refreshKeyRow(node: Statement): Statement {
  if (node.kind !== "step") return node;
  const spoils = node.actions.some(({ value }) => value.kind === "call" && SPOILS_KEY_ROW.includes(value.name));
  return spoils ? { ...node, actions: [...node.actions, perform("refreshKeyRow")] } : node;
}

function waitInPauses(node: Expression, waits: ReturnType<typeof waitingProcedures>): Expression {
  if (node.kind !== "call" || !["delay", "limitRate", "sleep", "readKeys"].includes(node.name)) return node;
  if (node.name === "sleep") return invoke(waits.sleep, ...node.args).value;
  const before: Action[] = [];
  const argument = capture(node.args[0], before);
  if (node.name === "readKeys") before.push(invoke(waits.keys, argument));
  else before.push(invoke(waits.time, call(node.name === "delay" ? "endOfDelay" : "endOfFrame", "i64", argument)));
  // The keyword itself still runs, with nothing left to wait for.
  return sequence(before, { ...node, args: [node.name === "delay" ? constant(0, "f64") : argument] });
}

const drawFrameWith = (onFrame: Procedure): Action =>
  evaluate(sequence([perform("startGlFrame"), invoke(onFrame)], call("endGlFrame", "i32")));

/** `onFrame` is the program's SUB _GL, if it has one. */
export function attachEvents(program: Program, events: Events, uses: ReadonlySet<string>, onFrame?: Procedure): void {
  if (uses.has("KEY ON")) rewriteProgram(program, { statement: refreshKeyRow });
  if (!uses.has("events")) return;
  const { dispatcher, handlers, entryCode } = events;
  if (onFrame) {
    const number = handlers.push(() => drawFrameWith(onFrame));
    program.main.body.unshift(ownStep(perform("startOpenGl", constant(number))));
  }
  const waits = waitingProcedures(dispatcher);
  rewriteProgram(program, { expression: (node) => waitInPauses(node, waits) });
  dispatcher.body = dispatcherBody(handlers);
  program.procedures.push(dispatcher, ...Object.values(waits));
  if (entryCode.length > 0) program.main.body.push({ kind: "leave" }, ...entryCode);
}
