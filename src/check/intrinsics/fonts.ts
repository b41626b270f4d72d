// _UCHARPOS, whose array may be left out and must hold LONGs.

import { call, constant, text } from "../../ir/tree/build.ts";
import type { Expression } from "../../ir/tree/nodes.ts";
import { isArray, LONG, typeName } from "../../ir/types.ts";
import type { Argument } from "../../syntax/tree.ts";
import { isGiven, spreadArgument } from "../calls/argument-shapes.ts";
import type { Context } from "../context.ts";
import { checkLong, checkText } from "../expressions/expressions.ts";
import { checkTarget } from "../names/references.ts";
import type { IntrinsicFunction } from "./intrinsic.ts";

function positionsIn(context: Context, node: Argument): Expression {
  const place = checkTarget(context, node);
  const { type } = place.kind === "element" ? place.array : place;
  if (!isArray(type) || !/^(_UNSIGNED )?LONG$/.test(typeName(type.element)))
    context.fail(node, "type-mismatch", "_UCHARPOS puts its positions in an array of LONG.", {
      hint: "Write it as positions&().",
    });
  return spreadArgument(context, "array", node)[0] as Expression;
}

export const fontFunctions: Record<string, IntrinsicFunction> = {
  _UCHARPOS: {
    counts: [1, 4],
    check(context, [subject, array, encoding, font]) {
      const long = (node?: Argument): Expression => (isGiven(node) ? checkLong(context, node) : constant(0));
      const args = [
        checkText(context, subject),
        isGiven(array) ? positionsIn(context, array) : text(""),
        long(encoding),
        long(font),
        constant(Number(isGiven(font))),
      ];
      return { type: LONG, expression: call("characterPositions", "i32", ...args) };
    },
  },
};
