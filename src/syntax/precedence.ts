// Folds the grammar's flat list of operands and operators into a tree.

import type { BinaryOperator, Expression, UnaryOperator } from "./tree.ts";

export interface Operand {
  prefixes: { operator: UnaryOperator; at: number }[];
  value: Expression;
}

/** Loosest first. */
const LEVELS = [
  ["_ORELSE"],
  ["_ANDALSO"],
  ["IMP"],
  ["EQV"],
  ["XOR"],
  ["OR"],
  ["AND"],
  ["prefix _NEGATE"],
  ["prefix NOT"],
  ["=", "<>", "<", "<=", ">", ">="],
  ["+", "-"],
  ["MOD"],
  ["\\"],
  ["*", "/"],
  ["prefix -", "prefix +"],
  ["^", "ROOT"],
];
const LEVEL_OF: Record<string, number> = Object.fromEntries(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])),
);

export function foldOperators(operands: Operand[], operators: { operator: BinaryOperator; at: number }[]): Expression {
  let next = 0;

  function foldOperand(level: number): Expression {
    const prefix = operands[next].prefixes.shift();
    if (!prefix) return operands[next].value;
    const own = LEVEL_OF[`prefix ${prefix.operator}`];
    // A sign after `^` covers one operand, while NOT reaches on wherever it stands.
    const isSign = prefix.operator === "-" || prefix.operator === "+";
    return { kind: "unary", ...prefix, operand: fold(isSign ? Math.max(own, level) : own) };
  }

  function fold(level: number): Expression {
    let left = foldOperand(level);
    while (next < operators.length && LEVEL_OF[operators[next].operator] >= level) {
      const { operator, at } = operators[next++];
      left = { kind: "binary", operator, left, right: fold(LEVEL_OF[operator] + 1), at: left.at, operatorAt: at };
    }
    return left;
  }

  return fold(0);
}
