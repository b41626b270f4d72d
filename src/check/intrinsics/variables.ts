// Keywords that work on a variable itself: LEN, LBOUND, UBOUND, SWAP, ERASE and CLEAR.

import {
  addressOf,
  assign,
  call,
  capture,
  constant,
  convertForStore,
  evaluate,
  load,
  perform,
  placeOf,
  unary,
} from "../../ir/tree/build.ts";
import type { Action, Expression, Place } from "../../ir/tree/nodes.ts";
import { INTEGER64, isNumber, isText, LONG, type NumberType, sameStorage, sizeOf, typeName } from "../../ir/types.ts";
import type { Context } from "../context.ts";
import { checkLong, checkValue } from "../expressions/expressions.ts";
import { checkArray, checkArrayOrNew, checkTarget } from "../names/references.ts";
import { bytesOfPlace, capturePlace, descriptorOf, erase } from "../expressions/storage.ts";
import type { IntrinsicFunction, IntrinsicStatement } from "./intrinsic.ts";

function bound(upper: boolean): IntrinsicFunction {
  return {
    counts: [1, 2],
    check(context, [arrayNode, dimensionNode]) {
      const array = checkArrayOrNew(context, arrayNode);
      const dimension = dimensionNode ? checkLong(context, dimensionNode) : constant(1);
      const known =
        array.type.kind === "fixedArray" &&
        dimension.kind === "integer" &&
        array.type.bounds[Number(dimension.value) - 1];
      const value = known
        ? constant(known.lower + (upper ? known.count - 1 : 0))
        : call(upper ? "upperBound" : "lowerBound", "i32", descriptorOf(array, "read"), dimension);
      return { type: INTEGER64, expression: convertForStore(value, INTEGER64) };
    },
  };
}

export const variableFunctions: Record<string, IntrinsicFunction> = {
  LBOUND: bound(false),
  UBOUND: bound(true),
  LEN: {
    counts: [1, 1],
    check(context: Context, [arg]) {
      const { type, expression, place } = checkValue(context, arg);
      if (isText(type)) return { type: LONG, expression: unary("length", expression) };
      if (!place) context.fail(arg, "type-mismatch", "LEN needs a string, or a variable to tell the size of.");
      const size: Expression =
        type.kind === "dynamicArray"
          ? unary("length", bytesOfPlace(context, place, "exposed", arg.at))
          : constant(sizeOf(type));
      return { type: LONG, expression: size };
    },
  },
};

function swap(context: Context, first: Place, second: Place, at: number): Action[] {
  const actions: Action[] = [];
  const bothText = isText(first.type) && isText(second.type);
  if (!bothText && !sameStorage(first.type, second.type)) {
    context.fail(
      { at },
      "type-mismatch",
      `SWAP needs two variables of one type, but these are ${typeName(first.type)} and ${typeName(second.type)}.`,
    );
  }
  if (first.type.kind === "string" && second.type.kind === "string") {
    return [perform("swapStrings", addressOf(first, "write"), addressOf(second, "write"))];
  }
  if (!bothText && !isNumber(first.type)) {
    return [perform("swapBytes", addressOf(first, "write"), addressOf(second, "write"), constant(sizeOf(first.type)))];
  }
  const [a, b] = [capturePlace(first, actions), capturePlace(second, actions)];
  const held = capture(bothText ? call("pin", "str", load(a)) : load(a), actions);
  const put = (place: Place, value: Expression): Action =>
    assign(place, bothText ? value : convertForStore(value, place.type as NumberType));
  return [...actions, put(a, load(b)), put(b, held)];
}

/** CLEAR reaches variables that are declared after it, so its actions are filled in at the end. */
export function clearVariables(context: Context): Action[] {
  const reset: Expression = { kind: "sequence", type: "i32", before: [], value: constant(0), after: [] };
  const inProcedure = context.scope !== context.main;
  context.deferred.push(() => {
    const variables = [...context.main.all.map(({ variable }) => variable), ...context.statics];
    if (inProcedure) for (const variable of variables) variable.lifetime = "program";
    reset.before = variables.map((variable) => erase(placeOf(variable)));
  });
  return [
    evaluate(reset),
    perform("closeAllFiles"),
    perform("restoreData", constant(0)),
    perform("armHandler", constant(0)),
  ];
}

export const variableStatements: Record<string, IntrinsicStatement> = {
  SWAP: {
    counts: [2, 2],
    check: (context, [a, b]) => swap(context, checkTarget(context, a), checkTarget(context, b), a.at),
  },
  ERASE: { counts: [1, Infinity], check: (context, args) => args.map((arg) => erase(checkArray(context, arg))) },
  CLEAR: {
    counts: [0, 3],
    check(context, args) {
      // The sizes that QuickBASIC took here mean nothing now.
      if (args[0] && args[0].kind === "reference" && args[0].parts[0].args)
        context.fail(args[0], "bad-argument", "CLEAR resets every variable. ERASE resets one array.");
      context.noteUnread(args);
      return clearVariables(context);
    },
  },
};
