// Functions that pick one of their arguments, or change its type: _IIF, _MIN, _MAX, _CLAMP and _CAST.

import { capture, compare, conditional, convert, convertForStore, sequence, unary } from "../../ir/tree/build.ts";
import type { Action, Expression } from "../../ir/tree/nodes.ts";
import { INTEGER64, isFloatValue, isText, type NumberType, STRING, valueTypeOf } from "../../ir/types.ts";
import { requireNumber, toFlag, toText, toWhole, unify } from "../expressions/conversions.ts";
import { checkNumber, checkValue } from "../expressions/expressions.ts";
import { checkNumberType } from "../names/type-names.ts";
import type { IntrinsicFunction } from "./intrinsic.ts";

/** The type of a choice between two numbers: a float if either is one, else the wider, and unsigned on a tie. */
function promote(a: NumberType, b: NumberType): NumberType {
  if (a.kind !== b.kind) return a.kind === "float" ? a : b;
  if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
  return a.kind === "integer" && !a.signed ? a : b;
}

const lesser = (a: Expression, b: Expression): Expression => conditional(compare("<", b, a), b, a);
const greater = (a: Expression, b: Expression): Expression => conditional(compare("<", a, b), b, a);

function choice(count: number, pick: (operands: Expression[], before: Action[]) => Expression): IntrinsicFunction {
  return {
    counts: [count, count],
    check(context, args) {
      const values = args.map((arg) => checkNumber(context, arg));
      const type = values.map((value) => value.type).reduce(promote);
      const before: Action[] = [];
      const operands = values.map((value) => capture(convertForStore(value.expression, type), before));
      return { type, expression: sequence(before, pick(operands, before)) };
    },
  };
}

export const choiceFunctions: Record<string, IntrinsicFunction> = {
  _MIN: choice(2, ([a, b]) => lesser(a, b)),
  _MAX: choice(2, ([a, b]) => greater(a, b)),
  _CLAMP: choice(3, ([value, a, b], before) => {
    const [low, high] = [capture(lesser(a, b), before), capture(greater(a, b), before)];
    return conditional(compare("<", value, low), low, lesser(value, high));
  }),
  _IIF: {
    counts: [3, 3],
    check(context, args) {
      const condition = checkNumber(context, args[0]);
      const test = toFlag(context, { ...condition, expression: toWhole(condition) });
      const [first, second] = [checkValue(context, args[1]), checkValue(context, args[2])];
      if (isText(first.type))
        return { type: STRING, expression: conditional(test, first.expression, toText(context, second)) };
      const type = promote(requireNumber(context, first).type, requireNumber(context, second).type);
      const expression = conditional(test, ...unify(first.expression, second.expression));
      return {
        type,
        expression:
          type.kind === "float" && !isFloatValue(expression.type) ? convert(expression, valueTypeOf(type)) : expression,
      };
    },
  },
  _CAST: {
    counts: [2, 2],
    check(context, [typeNode, valueNode]) {
      const type = checkNumberType(context, typeNode);
      const { expression } = checkNumber(context, valueNode);
      const truncates = type.kind === "integer" && isFloatValue(expression.type);
      return {
        type,
        expression: convertForStore(
          truncates ? convertForStore(unary("truncate", expression), INTEGER64) : expression,
          type,
        ),
      };
    },
  },
};
