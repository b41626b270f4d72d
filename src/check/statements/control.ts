// IF, the loops, and the statements that leave them.

import { addressOf, constant, convertForStore, isZero } from "../../ir/tree/build.ts";
import type { Expression, Label, Place, Statement } from "../../ir/tree/nodes.ts";
import { DOUBLE, FLOAT, integer, isArray, isNumber, type NumberType } from "../../ir/types.ts";
import { invokes, rootOf } from "../../ir/tree/walk.ts";
import type { Location, SourceLine } from "../../source/line.ts";
import {
  asWritten,
  type Expression as Syntax,
  type ForRange,
  type LoopTest,
  type Name,
  type Reference,
  type Statement as SyntaxStatement,
  type StatementOf,
} from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { eventPoll } from "./event-traps.ts";
import { checkCondition, checkNumberAs } from "../expressions/expressions.ts";
import { warnOfEmptyRange } from "../mistakes/suspicious-code.ts";
import { checkTarget } from "../names/references.ts";
import type { Enclosing } from "../names/scope.ts";
import { stopPoint } from "../stop-points.ts";
import { checkBody } from "./statements.ts";

export const mark = (label: Label): Statement => ({ kind: "label", label });
export const goto = (label: Label): Statement => ({ kind: "goto", label });

/**
 * Checks a condition, and returns an `if` with empty branches. After an error in it, the branches can still be checked.
 */
export function openIf(
  context: Context,
  location: Location,
  check: () => Expression | undefined,
): Statement & { kind: "if" } {
  context.moveTo(location.line);
  const condition = context.diagnostics.attempt(check) ?? constant(0);
  return context.when(condition, []);
}

export function checkEnclosed(context: Context, enclosing: Enclosing, body: SyntaxStatement[]): Statement[] {
  context.scope.enclosing.push(enclosing);
  const checked = [...(enclosing.next ? eventPoll(context) : []), ...checkBody(context, body)];
  context.scope.enclosing.pop();
  return checked;
}

/** ELSEIFs follow one another instead of nesting, since there may be thousands. */
export function checkIf(context: Context, { branches, otherwise = [] }: StatementOf<"if">): Statement[] {
  const end: Label = { name: "end_if" };
  const checked: Statement[] = [];
  for (const branch of branches) {
    const test = openIf(context, branch, () => branch.condition && checkCondition(context, branch.condition));
    checked.push(...stopPoint(context, branch), test);
    test.then = checkBody(context, branch.body);
    if (branch === branches.at(-1)) test.otherwise = checkBody(context, otherwise);
    else test.then.push(goto(end));
  }
  return branches.length === 1 ? checked : [...checked, mark(end)];
}

export function checkDo(context: Context, loop: StatementOf<"do">): Statement[] {
  const [top, next, exit] = ["do", "loop", "exit_do"].map((name): Label => ({ name }));
  const holds = ({ until, condition }: LoopTest, wanted: boolean): Expression => {
    const flag = checkCondition(context, condition);
    return until === wanted ? isZero(flag) : flag;
  };
  const { test, last } = loop;
  const entry = test && openIf(context, loop, () => holds(test, true));
  const body = [...checkEnclosed(context, { word: loop.word, exit, next }, loop.body), mark(next)];
  body.push(...stopPoint(context, last));
  if (last?.test) {
    if (test)
      context.diagnostics.error(last, "syntax", "A loop can have its condition after DO or after LOOP, but not both.");
    body.push({ ...openIf(context, last, () => holds(last.test!, false)), then: [goto(exit)] });
  }
  body.push(goto(top));
  return [mark(top), ...stopPoint(context, loop), ...(entry ? [{ ...entry, then: body }] : body), mark(exit)];
}

function widerThan(type: NumberType): NumberType {
  if (type.kind === "float") return type.bits === 32 ? DOUBLE : FLOAT;
  return integer(Math.min(64, type.bits * 2), true);
}

function checkRange(
  context: Context,
  range: ForRange,
): { counter: Place; from: Expression; to: Expression; step: Expression } {
  const counter = checkTarget(context, range.counter);
  const { type } = counter;
  const root = rootOf(counter);
  const isPlain = root && !isArray(root.type) && !invokes(addressOf(counter, "read"));
  if (!isPlain || !isNumber(type) || (type.kind === "integer" && type.family === "bit")) {
    context.fail(
      range.counter,
      "type-mismatch",
      "The counter of a FOR must be a numeric variable, or a numeric member of a record.",
    );
  }
  warnOfEmptyRange(context, range);
  const limit = (node: Syntax): Expression => checkNumberAs(context, node, widerThan(type));
  const [from, to] = [limit(range.from), limit(range.to)];
  return { counter, from, to, step: range.step ? limit(range.step) : convertForStore(constant(1), widerThan(type)) };
}

/** The name after NEXT is only compared with that of its FOR, so it means that variable whatever its suffix. */
function noteCounter(context: Context, line: SourceLine, name: Reference, counter?: Place): void {
  context.moveTo(line);
  if (counter?.kind === "variable") context.noteUse(counter.variable, name.parts[0]);
  else context.noteUnread([name]);
}

export function checkFor(context: Context, loop: StatementOf<"for">): Statement[] {
  const { site } = context;
  const [next, exit] = ["next", "exit_for"].map((name): Label => ({ name }));
  const range = context.diagnostics.attempt(() => loop.range && checkRange(context, loop.range));
  const body = [...checkEnclosed(context, { word: "FOR", exit, next }, loop.body), mark(next)];
  body.push(...stopPoint(context, loop.next));
  const [opened, closed] = [loop.range?.counter.parts[0], loop.next?.counter?.parts[0]];
  // If the counter is a member, QB64-PE compares only the record's name.
  const nameOf = ({ key }: Name): string => (range && range.counter.kind !== "variable" ? key.split(".")[0] : key);
  if (opened && closed && nameOf(opened) !== nameOf(closed)) {
    const notes = [{ location: { line: loop.line, at: opened.at, end: opened.end }, message: "the FOR is here" }];
    const message = `This NEXT names ${closed.spelling}, but the FOR that it closes counts with ${opened.spelling}.`;
    const location = { line: loop.next!.line, at: closed.at, end: closed.end };
    context.diagnostics.error(location, "mismatched-block", message, { notes, replacement: asWritten(opened) });
  } else if (loop.next?.counter) noteCounter(context, loop.next.line, loop.next.counter, range?.counter);
  return range ? [...stopPoint(context, loop), { kind: "for", site, ...range, body }, mark(exit)] : [];
}

export function checkExit(context: Context, statement: StatementOf<"exit">): Statement[] {
  const { target } = statement;
  if (target === "SUB" || target === "FUNCTION" || target === "DEF") {
    if (context.scope.kind !== "main") return [{ kind: "leave" }];
  } else {
    const enclosing = context.scope.enclosing.findLast(({ word }) => word === target);
    if (enclosing) return [goto(enclosing.exit)];
  }
  context.fail(statement, "misplaced-statement", `This EXIT ${target} is not inside a ${target}.`);
}

export function checkContinue(context: Context, statement: StatementOf<"continue">): Statement[] {
  const next = context.scope.enclosing.findLast((enclosing) => enclosing.next)?.next;
  return next ? [goto(next)] : context.fail(statement, "misplaced-statement", "This _CONTINUE is not inside a loop.");
}
