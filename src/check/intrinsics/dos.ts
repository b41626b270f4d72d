// VARSEG, VARPTR, SADD, CALL ABSOLUTE and CALL INTERRUPT, which need the variable itself.

import { call, constant, perform, temporary } from "../../ir/tree/build.ts";
import type { Action, Expression, Place } from "../../ir/tree/nodes.ts";
import { isArray, LONG } from "../../ir/types.ts";
import type { Argument } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { checkLong, checkValue } from "../expressions/expressions.ts";
import { checkTarget } from "../names/references.ts";
import { bytesOfPlace, store } from "../expressions/storage.ts";
import type { IntrinsicFunction, IntrinsicStatement } from "./intrinsic.ts";

/** The whole array or variable that an element or a member is part of. */
function wholeOf(place: Place): Place {
  if (place.type.kind === "string") return place;
  return place.kind === "element" ? place.array : place.kind === "member" ? wholeOf(place.record) : place;
}

function dosAddress(runtime: string): IntrinsicFunction {
  return {
    counts: [1, 1],
    check(context, [node]) {
      const place = checkTarget(context, node);
      const whole = wholeOf(place);
      const bytes = [place, whole].map((part) => bytesOfPlace(context, part, "exposed", node.at));
      return { type: LONG, expression: call(runtime, "i32", ...bytes, constant(Number(isArray(whole.type)))) };
    },
  };
}

export const dosFunctions: Record<string, IntrinsicFunction> = {
  VARSEG: dosAddress("variableSegment"),
  VARPTR: dosAddress("variableOffset"),
  SADD: dosAddress("variableOffset"),
};

/** Machine code gets the offset of each argument in the default segment. */
function passToMachineCode(context: Context, node: Argument): Action[] {
  const value = checkValue(context, node);
  const place = value.place ?? temporary(value.type);
  const bytes = (): Expression => bytesOfPlace(context, place, "exposed", node.at);
  const passing = perform("passAbsoluteArgument", call("variableOffset", "i32", bytes(), bytes(), constant(0)));
  return value.place ? [passing] : [store(context, place, value), passing];
}

function callInterrupt(runtime: string): IntrinsicStatement {
  return {
    counts: [3, 3],
    check(context, [number, ...records]) {
      const bytes = records.map((node) => bytesOfPlace(context, checkTarget(context, node), "write", node.at));
      return [perform(runtime, checkLong(context, number), ...bytes)];
    },
  };
}

const MOST_MACHINE_CODE_ARGUMENTS = 256;

export const dosStatements: Record<string, IntrinsicStatement> = {
  ABSOLUTE: {
    counts: [1, MOST_MACHINE_CODE_ARGUMENTS],
    check: (context, args) => [
      perform("startAbsoluteCall"),
      ...args.slice(0, -1).flatMap((node) => passToMachineCode(context, node)),
      perform("callAbsolute", checkLong(context, args.at(-1)!)),
    ],
  },
  INTERRUPT: callInterrupt("callInterrupt"),
  INTERRUPTX: callInterrupt("callInterruptWithSegments"),
};
