// The procedure that runs a program's event handlers. It is ordinary IR, so later passes see what a handler may change.

import { assign, call, compare, constant, evaluate, hiddenVariable, load, perform } from "../../ir/build.ts";
import type { Action, Expression, Label, Place, Procedure, Statement } from "../../ir/nodes.ts";
import { INTEGER64, LONG } from "../../ir/types.ts";

/** Calls a handler, given the place that holds the value for its SUB. */
export type Handler = (argument: Place) => Action;

export class Events {
  readonly dispatcher: Procedure = { name: "(events)", parameters: [], body: [] };
  /** The runtime knows each by its position, from 1. */
  readonly handlers: Handler[] = [];
  /** A GOSUB handler is a second run of the main module, which starts in this code. */
  readonly entryCode: Statement[] = [];
  looks = 0;
}

export const run = (procedure: Procedure, ...args: Expression[]): Action =>
  evaluate({ kind: "invoke", type: "i32", procedure, args });

/** The compiler's own statements have no line, and cannot fail. */
export const step = (...actions: Action[]): Statement => ({ kind: "step", site: 1, actions });

export function when(condition: Expression, ...then: Statement[]): Statement {
  return { kind: "if", site: 1, condition, then, otherwise: [] };
}

export function dispatcherBody(handlers: Handler[]): Statement[] {
  const [event, handler] = ["event", "handler"].map((name) => hiddenVariable(name, LONG));
  const argument = hiddenVariable("argument", INTEGER64);
  const next: Label = { name: "next_event" };
  const describe = (name: string, place: Place): Action => assign(place, call(name, load(place).type, load(event)));
  return [
    step(perform("lookForEvents")),
    { kind: "label", label: next },
    step(assign(event, call("takeEvent", "i32"))),
    when(
      load(event),
      step(describe("handlerOfEvent", handler), describe("argumentOfEvent", argument)),
      ...handlers.map((each, index) => when(compare("=", load(handler), constant(index + 1)), step(each(argument)))),
      step(perform("finishEvent", load(event))),
      { kind: "goto", label: next },
    ),
  ];
}
