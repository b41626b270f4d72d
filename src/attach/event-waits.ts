// _DELAY, _LIMIT, SLEEP and INPUT$ in a program with event handlers. Each gets a procedure that waits in short pauses,
// and runs the handlers between them. As in QB64-PE, events wait until an INPUT or LINE INPUT is over.

import {
  assign,
  binary,
  call,
  compare,
  constant,
  double,
  hiddenVariable,
  isZero,
  load,
  perform,
  placeOf,
} from "../ir/tree/build.ts";
import type { Expression, Label, Procedure, Statement, Variable } from "../ir/tree/nodes.ts";
import { DOUBLE, INTEGER64, LONG, type Type } from "../ir/types.ts";
import { invoke, ownIf, ownStep } from "../ir/tree/generated-code.ts";

const LEAVE: Statement = { kind: "leave" };

function procedure(name: string, type: Type, body: (argument: Expression) => Statement[]): Procedure {
  const parameter: Variable = { name: "argument", type, lifetime: "call", byReference: true };
  return { name, parameters: [parameter], body: body(load(placeOf(parameter))) };
}

function pausesUntil(dispatcher: Procedure, end: Expression, isOver: Expression = constant(0)): Statement[] {
  const [deadline, pause] = [hiddenVariable("deadline", INTEGER64), hiddenVariable("pause", DOUBLE)];
  const again: Label = { name: "pause" };
  return [
    ownStep(assign(deadline, end)),
    { kind: "label", label: again },
    ownStep(invoke(dispatcher)),
    ownIf(isOver, LEAVE),
    ownStep(assign(pause, call("nextPause", "f64", load(deadline)))),
    ownIf(compare(">", load(pause), double(0)), ownStep(perform("delay", load(pause))), { kind: "goto", label: again }),
  ];
}

export function waitingProcedures(dispatcher: Procedure): Record<"time" | "sleep" | "keys", Procedure> {
  const mark = hiddenVariable("mark", LONG);
  const isWoken = binary("or", compare("<>", call("sleepMark", "i32"), load(mark)), call("keyEndsSleep", "i32"));
  return {
    time: procedure("(wait)", INTEGER64, (end) => pausesUntil(dispatcher, end)),
    sleep: procedure("(sleep)", LONG, (seconds) => [
      ownIf(
        isZero(call("timerCanFire", "i32")),
        ownStep(perform("sleep", seconds)),
        ownStep(invoke(dispatcher)),
        LEAVE,
      ),
      ownStep(assign(mark, call("sleepMark", "i32"))),
      ...pausesUntil(dispatcher, call("endOfSleep", "i64", seconds), isWoken),
    ]),
    keys: procedure("(keys)", LONG, (count) =>
      pausesUntil(dispatcher, call("endOfSleep", "i64", constant(0)), call("keysAreReady", "i32", count)),
    ),
  };
}
