// Folds the grammar's flat list of operands and operators into a tree.

import type { BinaryOperator, Expression, UnaryOperator } from "./tree.ts";

export interface Operand {
  prefixes: { operator: UnaryOperator; at: number }[];
  value: Expression;
}

/** One operator stands between each two operands. */
export interface Chain {
  operands: Operand[];
  operators: { operator: BinaryOperator; at: number }[];
}

/** The operators by precedence, from the loosest to the tightest. */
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

/** After a `+`, QB64-PE drops further pluses and pairs of minuses, so they may stand before a string too. */
function dropIdleSigns({ prefixes }: Operand): void {
  for (;;) {
    const [first, second] = [prefixes[0]?.operator, prefixes[1]?.operator];
    const count = first === "+" ? 1 : first === "-" && second === "-" ? 2 : 0;
    if (count === 0) return;
    prefixes.splice(0, count);
  }
}

export function foldOperators(operands: Operand[], operators: Chain["operators"]): Expression {
  let next = 0;

  function foldOperand(level: number): Expression {
    const prefix = operands[next].prefixes.shift();
    if (!prefix) return operands[next].value;
    const own = LEVEL_OF[`prefix ${prefix.operator}`];
    // A minus takes in the powers after it even in an exponent, and NOT reaches on wherever it stands.
    const operand = fold(prefix.operator === "+" ? Math.max(own, level) : own);
    return { kind: "unary", ...prefix, operand, end: operand.end };
  }

  function fold(level: number): Expression {
    let left = foldOperand(level);
    while (next < operators.length && LEVEL_OF[operators[next].operator] >= level) {
      const { operator, at } = operators[next++];
      if (operator === "+") dropIdleSigns(operands[next]);
      const right = fold(LEVEL_OF[operator] + 1);
      left = { kind: "binary", operator, left, right, at: left.at, end: right.end, operatorAt: at };
    }
    return left;
  }

  return fold(0);
}

/** Turns an expression back into the flat chain that folds to it. */
export function unfold(expression: Expression): Chain {
  const chain: Chain = { operands: [], operators: [] };
  function add(node: Expression, prefixes: Operand["prefixes"]): void {
    if (node.kind === "unary") return add(node.operand, [...prefixes, { operator: node.operator, at: node.at }]);
    if (node.kind !== "binary") return void chain.operands.push({ prefixes, value: node });
    add(node.left, prefixes);
    chain.operators.push({ operator: node.operator, at: node.operatorAt });
    add(node.right, []);
  }
  add(expression, []);
  return chain;
}
