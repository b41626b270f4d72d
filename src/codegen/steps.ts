// Code for one BASIC statement: its actions, and the bookkeeping that they turn out to need.

import binaryen from "binaryen";
import { type Action, RESUME_RETRY, type Step } from "../ir/nodes.ts";
import type { Emitter } from "./emitter.ts";
import { discard, emitAction, emitAssignment, emitExpression } from "./expressions.ts";
import type { Code, Linker } from "./linker.ts";

/** Runs the error handler, and returns what its RESUME asked for. */
export const HANDLE_ERROR = "handleError";
/** The block round a procedure's body. */
export const LEAVE = "leave";
/** The block inside that one, after which the procedure calls itself to carry on. */
export const AGAIN = "again";

/** Whether procedures are returning on the way to a `RESUME label`. */
export function isUnwinding(linker: Linker): Code {
  return linker.module.i32.lt_s(linker.get("pendingError"), linker.int(0));
}

/**
 * A call made for its effect is skipped if working out its arguments failed. An assignment is skipped if a FUNCTION in
 * it was left for a `RESUME label`, and so gave no value.
 */
function emitGuarded(emitter: Emitter, action: Action): Code {
  const { value } = action;
  if (action.kind === "assign" && emitter.state.program.trapping.unwinds)
    return emitAssignment(emitter, action, (store) =>
      emitter.module.if(emitter.module.i32.eqz(isUnwinding(emitter.linker)), store),
    );
  if (!emitter.trapsErrors || action.kind === "assign") return emitAction(emitter, action);
  if (value.kind === "sequence" && value.after.length === 0) {
    const before = value.before.map((each) => emitAction(emitter, each));
    return emitter.linker.block([...before, emitGuarded(emitter, { kind: "evaluate", value: value.value })]);
  }
  if (value.kind !== "call") return emitAction(emitter, action);
  const code: Code[] = [];
  const args = value.args.map((arg) => emitter.hold(emitExpression(emitter, arg), arg.type, code));
  const mayHaveFailed = emitter.needs.errorCheck;
  const call = discard(emitter, emitter.call(value.name, ...args.map((arg) => arg())));
  return emitter.linker.block([...code, mayHaveFailed ? emitter.unlessErrorPending(call) : call]);
}

export class StepEmitter {
  /** The local that holds the scratch area's top as the procedure found it, once a statement needs that. */
  scratchMark?: number;
  private labels = 0;

  constructor(private readonly emitter: Emitter) {}

  emit({ site, actions }: Step): Code {
    const { emitter } = this;
    const { module, linker } = emitter;
    emitter.startStatement(site);
    const [skip, retry] = [`skip${this.labels}`, `retry${this.labels++}`];
    const code: Code[] = [];
    for (const action of actions) {
      if (emitter.trapsErrors && emitter.needs.errorCheck) code.push(module.br(skip, linker.get("pendingError")));
      code.push(emitGuarded(emitter, action));
    }
    emitter.endStatement();
    if (emitter.needs.scratch) code.unshift(this.releaseScratch());
    if (emitter.needs.site) code.unshift(emitter.setSite());
    if (!emitter.trapsErrors || !emitter.needs.errorCheck) return module.block(null, code);

    const { retries, unwinds } = emitter.state.program.trapping;
    const resume = module.call(HANDLE_ERROR, [], binaryen.i32);
    const handling = [
      retries ? module.br(retry, module.i32.eq(resume, linker.int(RESUME_RETRY))) : module.drop(resume),
    ];
    if (unwinds) handling.push(module.br(LEAVE, linker.get("pendingError")));
    const whole = module.block(null, [
      module.block(skip, code),
      module.if(linker.get("pendingError"), module.block(null, handling)),
    ]);
    return retries ? module.loop(retry, whole) : whole;
  }

  releaseScratch(): Code {
    const { module, frame } = this.emitter;
    this.scratchMark ??= frame.addLocal("u32");
    return this.emitter.linker.set("scratchTop", module.local.get(this.scratchMark, binaryen.i32));
  }
}
