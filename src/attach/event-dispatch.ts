// The procedure that runs a program's event handlers. It is ordinary IR, so later passes see what a handler may change.

import { assign, call, compare, constant, hiddenVariable, load, perform } from "../ir/tree/build.ts";
import type { Action, Label, Place, Procedure, Statement } from "../ir/tree/nodes.ts";
import { INTEGER64, LONG } from "../ir/types.ts";
import { ownIf, ownStep } from "../ir/tree/generated-code.ts";

/** Calls a handler, given the place that holds the value for its SUB. */
export type Handler = (argument: Place) => Action;

export class Events {
  readonly dispatcher: Procedure = { name: "(events)", parameters: [], body: [], isSeldomRun: true };
  /** The runtime knows each handler by its position in this list, counted from 1. */
  readonly handlers: Handler[] = [];
  /** A GOSUB handler is a second run of the main module, which starts in this code. */
  readonly entryCode: Statement[] = [];
  /** How many polls the program has so far. Each is told its own number. */
  pollCount = 0;
}

export function dispatcherBody(handlers: Handler[]): Statement[] {
  const [event, handler] = ["event", "handler"].map((name) => hiddenVariable(name, LONG));
  const argument = hiddenVariable("argument", INTEGER64);
  const next: Label = { name: "next_event" };
  const describe = (name: string, place: Place): Action => assign(place, call(name, load(place).type, load(event)));
  return [
    ownStep(perform("lookForEvents")),
    { kind: "label", label: next },
    ownStep(assign(event, call("takeEvent", "i32"))),
    ownIf(
      load(event),
      ownStep(describe("handlerOfEvent", handler), describe("argumentOfEvent", argument)),
      ...handlers.map((each, index) =>
        ownIf(compare("=", load(handler), constant(index + 1)), ownStep(each(argument))),
      ),
      ownStep(perform("finishEvent", load(event))),
      { kind: "goto", label: next },
    ),
  ];
}
