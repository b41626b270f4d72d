// _ARRAYCOPY source(low TO high, ...) TO target(start, ...). Either pair of brackets may be empty.

import { constant, perform } from "../../ir/tree/build.ts";
import type { Action, Expression, Place } from "../../ir/tree/nodes.ts";
import { type ArrayType, INTEGER64, sameStorage, typeName } from "../../ir/types.ts";
import type { Argument, Expression as Syntax } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { checkNumberAs } from "../expressions/expressions.ts";
import { checkArrayOrNew, requireRank } from "../names/references.ts";
import { computedBounds, descriptorOf, elementLayout } from "../expressions/storage.ts";
import type { IntrinsicStatement } from "./intrinsic.ts";

const FORM = { hint: "Write _ARRAYCOPY a() TO b(), or for a part of it _ARRAYCOPY a(1 TO 5) TO b(3)." };

function checkSide(context: Context, node: Syntax): { array: Place; type: ArrayType; args: Argument[] } {
  if (node.kind !== "reference") context.fail(node, "bad-argument", "The name of an array is needed here.", FORM);
  const { args = [], ...name } = node.parts[node.parts.length - 1];
  const array = checkArrayOrNew(context, { ...node, parts: [...node.parts.slice(0, -1), name] });
  if (args.length > 0) requireRank(context, name, array.type, args.length);
  return { array, type: array.type as ArrayType, args };
}

function endsOf(context: Context, node: Argument): Syntax[] {
  if (node.kind === "range" && node.from) return [node.from, node.to];
  context.fail(node, "bad-argument", "A range is needed here, such as 1 TO 5.", FORM);
}

export const arrayCopyStatement: IntrinsicStatement = {
  counts: [0, Infinity],
  check(context: Context, [node, extra], name) {
    if (node?.kind !== "range" || !node.from || extra)
      context.fail(extra ?? node ?? name, "bad-argument", "_ARRAYCOPY takes two arrays, with TO between them.", FORM);
    const [source, target] = [checkSide(context, node.from), checkSide(context, node.to)];
    if (!sameStorage(source.type.element, target.type.element)) {
      const [from, to] = [source, target].map(({ type }) => typeName(type.element));
      context.fail(
        node.to,
        "type-mismatch",
        `_ARRAYCOPY needs two arrays of one type, but these hold ${from} and ${to}.`,
      );
    }
    context.arrayArguments.push({ argument: target.type, parameter: source.type, location: context.locate(node.to) });

    const actions: Action[] = [];
    function listOf(nodes: Argument[]): Expression {
      const values = nodes.map((each) => checkNumberAs(context, each, INTEGER64));
      return values.length > 0 ? computedBounds(values, actions) : constant(0);
    }
    const lists = [listOf(source.args.flatMap((arg) => endsOf(context, arg))), listOf(target.args)];
    const arrays = [descriptorOf(target.array, "write"), descriptorOf(source.array, "read")];
    return [...actions, perform("copyArrayBlock", ...arrays, elementLayout(target.array), ...lists)];
  },
};
