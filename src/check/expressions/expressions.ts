// Checks an expression.

import { text } from "../../ir/tree/build.ts";
import type { Expression } from "../../ir/tree/nodes.ts";
import { isText, LONG, type NumberType, STRING } from "../../ir/types.ts";
import type { Argument } from "../../syntax/tree.ts";
import { checkChain, nestedIn } from "./chains.ts";
import type { Context, Value } from "../context.ts";
import { type NumberValue, requireNumber, toFlag, toNumber, toText } from "./conversions.ts";
import { literalValue, readNumber } from "./literals.ts";
import { applyUnary } from "./operators.ts";
import { checkReference } from "../names/references.ts";

const MISPLACED = {
  omitted: "A value is missing here.",
  file: "A # does not belong here.",
  type: "A value is needed here, not the name of a type.",
  typed: "AS does not belong after this value.",
  range: "TO does not belong here.",
  points: "A value is needed here, not a point. A SUB takes its arguments in brackets only after CALL.",
  words: "A value is needed here, not a keyword.",
};

export function checkValue(context: Context, node: Argument): Value {
  const value = valueOf(context, node);
  value.end = node.end;
  return value;
}

function valueOf(context: Context, node: Argument): Value {
  switch (node.kind) {
    case "number":
      return literalValue(readNumber(context, node), node.at);
    case "string":
      return { type: STRING, expression: text(node.value), at: node.at };
    case "reference":
      return checkReference(context, node);
    case "group": {
      // Brackets pass a number by value, but QB64-PE still passes anything else by reference.
      const inner = checkValue(context, node.inner);
      const keepsPlace = isText(inner.type) || inner.type.kind === "record";
      return {
        type: inner.type,
        expression: inner.expression,
        place: keepsPlace ? inner.place : undefined,
        at: node.at,
      };
    }
    case "unary":
      if (node.operator === "-" && node.operand.kind === "number") {
        return literalValue(readNumber(context, node.operand, true), node.at);
      }
      return nestedIn(context, node, 1, () =>
        applyUnary(context, node.operator, node.at, checkValue(context, node.operand)),
      );
    case "binary":
      return checkChain(context, node);
    default:
      context.fail(node, "syntax", MISPLACED[node.kind]);
  }
}

export const checkText = (context: Context, node: Argument): Expression => toText(context, checkValue(context, node));
export const checkLong = (context: Context, node: Argument): Expression => checkNumberAs(context, node, LONG);
export const checkCondition = (context: Context, node: Argument): Expression =>
  toFlag(context, checkValue(context, node));

/** A file number, with or without its `#`. */
export const checkFile = (context: Context, node: Argument): Expression =>
  checkLong(context, node.kind === "file" ? node.value : node);

export function checkNumber(context: Context, node: Argument): NumberValue {
  return requireNumber(context, checkValue(context, node));
}

/** Checks a number, and converts it as assigning it to a variable of that type would. */
export function checkNumberAs(context: Context, node: Argument, type: NumberType): Expression {
  return toNumber(context, checkValue(context, node), type);
}
