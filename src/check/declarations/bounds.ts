// The bounds in a declaration of an array.

import { constant } from "../../ir/tree/build.ts";
import type { Expression } from "../../ir/tree/nodes.ts";
import { type Bound, INTEGER64 } from "../../ir/types.ts";
import type { Argument, Expression as Syntax } from "../../syntax/tree.ts";
import { linksOf } from "../expressions/chains.ts";
import { tryEvaluateWhole } from "../constants/evaluate.ts";
import type { Context } from "../context.ts";
import { checkNumberAs } from "../expressions/expressions.ts";
import { findIn } from "../names/variables.ts";

/** `DIM a(0)` starts at 0 even under OPTION BASE 1. */
function limitsOf(node: Argument): { from?: Syntax; to: Syntax } {
  if (node.kind === "number" && node.text === "0") return { from: node, to: node };
  return node.kind === "range" ? node : { to: node as Syntax };
}

/**
 * Whether a bound uses a variable of this scope. One may hide a constant of the same name, so the bound is not
 * constant.
 */
function usesVariable(context: Context, node: Syntax): boolean {
  if (node.kind === "reference") return findIn(context, context.scope, node.parts[0], false) !== undefined;
  if (node.kind === "binary") {
    const { first, links } = linksOf(node);
    return usesVariable(context, first) || links.some(({ right }) => usesVariable(context, right));
  }
  return node.kind === "group"
    ? usesVariable(context, node.inner)
    : node.kind === "unary" && usesVariable(context, node.operand);
}

/** The bounds, if they are all known at compile time. */
export function knownBounds(context: Context, args: Argument[]): Bound[] | undefined {
  const known = (node: Syntax): number | undefined =>
    usesVariable(context, node) ? undefined : tryEvaluateWhole(context, node);
  const bounds: Bound[] = [];
  for (const arg of args) {
    const { from, to } = limitsOf(arg);
    const [lower, upper] = [from ? known(from) : context.options.base, known(to)];
    if (lower === undefined || upper === undefined) return undefined;
    if (upper < lower)
      context.fail(arg, "bad-declaration", `The upper bound, ${upper}, is below the lower bound, ${lower}.`);
    if (Math.max(-lower, upper) >= 2 ** 31) context.fail(arg, "limit", "Bounds must fit in a LONG.");
    bounds.push({ lower, count: upper - lower + 1 });
  }
  return bounds;
}

/** The lower and upper bound of each dimension in turn. */
export function checkBounds(context: Context, args: Argument[]): Expression[] {
  const bound = (node: Syntax): Expression => checkNumberAs(context, node, INTEGER64);
  return args
    .map(limitsOf)
    .flatMap(({ from, to }) => [from ? bound(from) : constant(context.options.base, "i64"), bound(to)]);
}
