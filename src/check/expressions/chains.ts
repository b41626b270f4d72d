// Checks a chain of binary operators. Programs join thousands of terms, so it goes down the left side in a loop, and
// gives IR of bounded depth.

import { capture, isConstant, join, sequence, text } from "../../ir/tree/build.ts";
import type { Action, Expression } from "../../ir/tree/nodes.ts";
import { isText, STRING } from "../../ir/types.ts";
import { LIMITS } from "../../source/limits.ts";
import { TOO_DEEP } from "../../syntax/line-limits.ts";
import type { Expression as Syntax } from "../../syntax/tree.ts";
import type { Context, Value } from "../context.ts";
import { checkValue } from "./expressions.ts";
import { warnOfOperator } from "../mistakes/suspicious-code.ts";
import { applyBinary } from "./operators.ts";

type Link = Syntax & { kind: "binary" };

/** After this many operators, the result so far is put in a temporary. */
const STRETCH = 100;

/** The operators in the order that they apply, and the operand before the first. */
export function linksOf(node: Syntax): { first: Syntax; links: Link[] } {
  const links: Link[] = [];
  for (; node.kind === "binary"; node = node.left) links.push(node);
  return { first: node, links: links.reverse() };
}

/** Runs `check` at `count` more levels of operators, and refuses an expression that nests too deep for the stack. */
export function nestedIn<Result>(context: Context, node: Syntax, count: number, check: () => Result): Result {
  if (context.operatorDepth + count > LIMITS.nestedOperators) context.fail(node, "limit", TOO_DEEP);
  context.operatorDepth += count;
  try {
    return check();
  } finally {
    context.operatorDepth -= count;
  }
}

function inGroups<Item>(items: Item[]): Item[][] {
  const count = Math.ceil(items.length / STRETCH);
  return Array.from({ length: count }, (_, index) => items.slice(index * STRETCH, (index + 1) * STRETCH));
}

/**
 * Joins strings in groups, then joins the groups, since `join` copies its list and one at a time would be quadratic.
 */
function joinAll(parts: Expression[]): Expression {
  return parts.length === 1 ? parts[0] : joinAll(inGroups(parts).map((group) => join(...group)));
}

/** CHR$ of a constant, as between the lines of a long text, is joined at compile time like a literal. */
function asText(part: Expression): Expression {
  const code = part.kind === "call" && part.name === "character" ? part.args[0] : undefined;
  const isKnown = code?.kind === "integer" && code.value >= 0n && code.value < 256n;
  return isKnown ? text(String.fromCharCode(Number(code.value))) : part;
}

function refuseIfTooMany(context: Context, at: number, count: number): void {
  if (count > LIMITS.operators)
    context.fail({ at }, "limit", `This expression has more operators than the limit, ${LIMITS.operators}.`, {
      hint: "Those between constants do not count. Work it out in several statements.",
    });
}

export function checkChain(context: Context, node: Syntax): Value {
  const { first, links } = linksOf(node);
  const operand = (syntax: Syntax, index: number): Value =>
    nestedIn(context, syntax, Math.min(STRETCH, links.length - index), () => checkValue(context, syntax));
  const before: Action[] = [];
  let result = operand(first, 0);
  let strings = [result.expression];
  let computed = 0;
  function joinStrings(): void {
    if (strings.length === 1) return;
    const expression = joinAll(strings);
    if (expression.kind === "join") refuseIfTooMany(context, result.at, expression.parts.length - 1);
    [result, strings] = [{ type: STRING, expression, at: result.at }, [expression]];
  }
  for (const [index, link] of links.entries()) {
    warnOfOperator(context, link);
    const right = operand(link.right, index);
    if (link.operator === "+" && isText(result.type) && isText(right.type)) {
      strings.push(links.length > STRETCH ? asText(right.expression) : right.expression);
      continue;
    }
    joinStrings();
    result = applyBinary(context, link.operator, link.operatorAt, result, right);
    if (isConstant(result.expression)) continue;
    refuseIfTooMany(context, link.operatorAt, ++computed);
    if (computed % STRETCH === 0) result = { ...result, expression: capture(result.expression, before) };
  }
  joinStrings();
  return { type: result.type, expression: sequence(before, result.expression), at: result.at };
}
