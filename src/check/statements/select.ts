// SELECT CASE and SELECT EVERYCASE.

import { assign, compare, conditional, constant, convert, hiddenVariable, isZero, load } from "../../ir/tree/build.ts";
import type { Expression, Label, Relation, Statement } from "../../ir/tree/nodes.ts";
import { integer, isFloatValue, isNumber, isText, STRING } from "../../ir/types.ts";
import type { CaseTest, Expression as Syntax, StatementOf } from "../../syntax/tree.ts";
import type { Context, Value } from "../context.ts";
import { checkEnclosed, goto, mark, openIf } from "./control.ts";
import { requireNumber, toText, toWhole, unify, valueOfPlace } from "../expressions/conversions.ts";
import { checkValue } from "../expressions/expressions.ts";
import { warnOfRepeatedCases } from "../mistakes/suspicious-code.ts";
import { stopPoint } from "../stop-points.ts";
import { checkBody } from "./statements.ts";
import { store } from "../expressions/storage.ts";
import { describe } from "../message-phrases.ts";

/**
 * The statements that may come before the first CASE: those that make no code, and calls, since a label is parsed as
 * one.
 */
const MAY_PRECEDE_CASE = "lineNumber metacommand data const defaultType type library nothing invalid call".split(" ");

/** A CASE value takes on the subject's type, so 2.4 matches the integer 2. */
function compareCase(context: Context, subject: Value, relation: Relation, node: Syntax): Expression {
  const value = checkValue(context, node);
  if (isText(subject.type)) return compare(relation, subject.expression, toText(context, value));
  const number = requireNumber(context, value);
  if (subject.type.kind === "float")
    return compare(relation, subject.expression, convert(number.expression, subject.expression.type));
  // For a subject that fits a LONG, a float is rounded to one, and is -2^31 if it is too large.
  const isRoundedToLong =
    isFloatValue(number.expression.type) && subject.type.kind === "integer" && subject.type.bits <= 32;
  const operand = isRoundedToLong ? convert(convert(number.expression, "f64"), "i32") : toWhole(number);
  return compare(relation, ...unify(subject.expression, operand));
}

function checkCaseTests(context: Context, subject: Value, tests: CaseTest[]): Expression {
  if (tests.length > 1) {
    const half = tests.length >> 1;
    return conditional(
      checkCaseTests(context, subject, tests.slice(0, half)),
      constant(1),
      checkCaseTests(context, subject, tests.slice(half)),
    );
  }
  const [test] = tests;
  if (test.operator !== "TO") return compareCase(context, subject, test.operator, test.value);
  return conditional(
    compareCase(context, subject, ">=", test.from),
    compareCase(context, subject, "<=", test.to),
    constant(0),
  );
}

/**
 * Checks the value after SELECT CASE. A plain variable is read again at each CASE, and anything else is worked out
 * once.
 */
function checkSubject(context: Context, node: Syntax, before: Statement[]): Value {
  const value = checkValue(context, node);
  if (!isNumber(value.type) && !isText(value.type))
    context.fail(node, "type-mismatch", `SELECT CASE needs a number or a string, not ${describe(value.type)}.`);
  if (value.place?.kind === "variable") return value;
  const copy = hiddenVariable("subject", isText(value.type) ? STRING : value.type);
  before.push(...context.step(store(context, copy, value)));
  return valueOfPlace(copy, node.at);
}

export function checkSelect(context: Context, select: StatementOf<"select">): Statement[] {
  const result = stopPoint(context, select);
  const end: Label = { name: "end_select" };
  const matched = hiddenVariable("matched", integer(32, true));
  const setMatched = (value: number): Statement[] =>
    select.every ? context.step(assign(matched, constant(value))) : [];
  const subject = context.diagnostics.attempt(() => select.value && checkSubject(context, select.value, result));
  const stray = select.before.find(({ kind }) => !MAY_PRECEDE_CASE.includes(kind));
  if (stray)
    context.diagnostics.error(
      stray,
      "misplaced-statement",
      "A CASE must come before the first statement in a SELECT CASE.",
    );
  result.push(...setMatched(0), ...checkBody(context, select.before));

  if (!select.every) warnOfRepeatedCases(context, select.cases);
  context.scope.enclosing.push({ word: "SELECT", exit: end });
  for (const branch of select.cases) {
    const { tests } = branch;
    if (!subject) context.diagnostics.faultyLines.add(branch.line);
    const otherwise = select.every ? isZero(load(matched)) : constant(1);
    const test = openIf(context, branch, () =>
      tests ? subject && tests[0] && checkCaseTests(context, subject, tests) : otherwise,
    );
    const exit = select.every ? { name: "end_case" } : end;
    const body = checkEnclosed(context, { word: "CASE", exit }, branch.body);
    test.then = [...body, select.every ? mark(exit) : goto(end), ...setMatched(-1)];
    result.push(...stopPoint(context, branch), test);
  }
  context.scope.enclosing.pop();
  return [...result, mark(end)];
}
