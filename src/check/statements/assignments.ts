// Assignment, and the statements that edit a string in place: MID$, ASC, LSET and RSET.

import { addressOf, capture, constant, perform } from "../../ir/tree/build.ts";
import type { Action, Expression, Place } from "../../ir/tree/nodes.ts";
import { isText } from "../../ir/types.ts";
import { type Argument, isBareName, keywordOf, type StatementOf } from "../../syntax/tree.ts";
import { callBuiltinStatement } from "../calls/builtin-calls.ts";
import { checkCall } from "../calls/calls.ts";
import type { Context } from "../context.ts";
import { checkLong, checkText, checkValue } from "../expressions/expressions.ts";
import { isAssignedKeyword } from "../keywords.ts";
import { checkTarget, findPlace } from "../names/references.ts";
import { bytesOfPlace, capturePlace, store } from "../expressions/storage.ts";

const WHOLE_STRING = constant(2 ** 31 - 1);

function checkStringTarget(context: Context, node: Argument): Place {
  const place = checkTarget(context, node);
  return isText(place.type) ? place : context.fail(node, "type-mismatch", "A string variable is needed here.");
}

/**
 * Calls a runtime function on a string's bytes. Their address is taken last, since working out the values may move
 * them.
 */
function editInPlace(context: Context, name: string, target: Argument, values: Expression[]): Action[] {
  const place = checkStringTarget(context, target);
  const actions: Action[] = [];
  const operands = values.map((value) => capture(value, actions));
  return [...actions, perform(name, bytesOfPlace(context, place, "write", target.at), ...operands)];
}

export function checkAlign(context: Context, { right, target, value }: StatementOf<"align">): Action[] {
  const actions: Action[] = [];
  const aligned = capture(checkText(context, value), actions);
  const named = checkStringTarget(context, target);
  const mayBeField = context.uses.has("FIELD") && named.type.kind === "string";
  const place = mayBeField ? capturePlace(named, actions) : named;
  actions.push(perform(right ? "alignRight" : "alignLeft", bytesOfPlace(context, place, "write", target.at), aligned));
  return mayBeField ? [...actions, perform("syncField", addressOf(place, "read"))] : actions;
}

export function checkAssignment(context: Context, statement: StatementOf<"assign">): Action[] {
  const { target, value } = statement;
  const [name] = target.parts;
  const keyword = keywordOf(name);
  const args = name.args ?? [];
  if (keyword === "MID$" && (args.length === 2 || args.length === 3)) {
    const count = args[2] ? checkLong(context, args[2]) : WHOLE_STRING;
    return editInPlace(context, "overwrite", args[0], [checkLong(context, args[1]), count, checkText(context, value)]);
  }
  if (keyword === "ASC" && (args.length === 1 || args.length === 2)) {
    return editInPlace(context, "setCodeAt", args[0], [
      args[1] ? checkLong(context, args[1]) : constant(1),
      checkLong(context, value),
    ]);
  }
  if (isBareName(target) && isAssignedKeyword(keyword)) return callBuiltinStatement(context, name, [value]);
  if (context.subs.has(keyword) && args.length === 1 && !findPlace(context, target)) {
    // `Show (a) = b` passes a comparison to a SUB.
    const left = { kind: "group", inner: args[0], at: name.at, end: target.end } as Argument & { kind: "group" };
    return checkCall(context, name, [
      { kind: "binary", operator: "=", left, right: value, at: name.at, end: value.end, operatorAt: name.at },
    ]);
  }
  const place = checkTarget(context, target);
  // A fixed-length parameter that a _MEM points at must keep its bytes where they are.
  if (place.kind === "variable" && context.fixedParameters.get(place.variable)?.isPointedAt)
    return editInPlace(context, "alignLeft", target, [checkText(context, value)]);
  return [store(context, place, checkValue(context, value))];
}
