// Warns of what is valid BASIC, but cannot do what it seems to say.

import { type Case, type Expression, type ForRange, keywordOf, type StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";

type Binary = Expression & { kind: "binary" };

const isOrdering = (node: Expression): boolean => node.kind === "binary" && /^[<>]=?$/.test(node.operator);
const isEquation = (node: Expression): boolean => node.kind === "binary" && node.operator === "=";

/** The value of an expression that is only a decimal number, perhaps with a minus sign. */
function plainNumber(node: Expression): number | undefined {
  if (node.kind === "number") return /^[\d.]+$/.test(node.text) ? Number(node.text) : undefined;
  const operand = node.kind === "unary" && node.operator === "-" ? plainNumber(node.operand) : undefined;
  return operand && -operand;
}

export function warnOfOperator(context: Context, node: Binary): void {
  const { operator, operatorAt: at, left, right } = node;
  if (isOrdering(node) && isOrdering(left)) {
    context.diagnostics.warn(
      context.locate({ at }),
      "suspicious-condition",
      "This compares the result of another comparison, -1 or 0.",
      {
        hint: "For a range, write a < x AND x < b.",
      },
    );
  }
  if (operator === "OR" && isEquation(left) && (plainNumber(right) ?? 0) >= 1) {
    context.diagnostics.warn(context.locate(right), "suspicious-condition", "OR with this number is always true.", {
      hint: "Repeat the comparison, as in x = 1 OR x = 2.",
    });
  }
}

export function warnOfEmptyRange(context: Context, { from, to, step }: ForRange): void {
  const [first, last] = [plainNumber(from), plainNumber(to)];
  if (step || first === undefined || last === undefined || first - last <= 1) return;
  context.diagnostics.warn(
    context.locate(to),
    "unreachable",
    `This loop never runs, since ${first} is more than ${last}.`,
    {
      hint: "To count down, add STEP -1.",
    },
  );
}

export function warnOfErrorGosub(context: Context, statement: StatementOf<"on">): void {
  const { selector, gosub } = statement;
  if (!gosub || selector.kind !== "reference" || keywordOf(selector.parts[0]) !== "ERROR") return;
  context.diagnostics.warn(
    statement,
    "suspicious-statement",
    "ON ERROR GOSUB traps no errors: it reads a variable named ERROR.",
    {
      hint: "Write ON ERROR GOTO, and end the handler with RESUME NEXT in place of RETURN.",
    },
  );
}

export function warnOfAssignmentToData(context: Context, statement: StatementOf<"data">): void {
  const [{ text, quoted }] = statement.items;
  if (quoted || !/^= +[\w"(-]/.test(text)) return;
  context.diagnostics.warn(
    statement,
    "suspicious-statement",
    "DATA is a keyword, so this is a list of items for READ, and assigns nothing.",
    {
      hint: "Choose another name, such as myData.",
    },
  );
}

/** Warns of a CASE whose values earlier ones have all taken. This does not apply to SELECT EVERYCASE. */
export function warnOfRepeatedCases(context: Context, cases: Case[]): void {
  const taken = new Map<string | number, Case>();
  for (const branch of cases) {
    const values = (branch.tests ?? []).map((test) =>
      test.operator !== "=" ? undefined : test.value.kind === "string" ? test.value.value : plainNumber(test.value),
    );
    const earlier = values.map((value) => (value === undefined ? undefined : taken.get(value)));
    if (earlier[0] && earlier.every(Boolean) && branch.body.length > 0) {
      const notes = [{ location: earlier[0], message: "this one comes first" }];
      context.diagnostics.warn(
        branch,
        "unreachable",
        "This CASE is never chosen, since an earlier one has its value.",
        { notes },
      );
    }
    for (const value of values) if (value !== undefined && !taken.has(value)) taken.set(value, branch);
  }
}
