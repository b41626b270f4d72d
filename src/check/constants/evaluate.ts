// Works out an expression at compile time: for CONST, for sizes, and for the bounds of fixed arrays.

import { PREDEFINED_CONSTANTS } from "../../builtins/constants.ts";
import {
  type Arithmetic,
  calculate,
  compareFractions,
  fraction,
  nearestInteger,
  negate,
  toNumber,
} from "../../ir/float80.ts";
import { CompileError } from "../../source/diagnostics.ts";
import { LIMITS, MOST_SOURCE_BYTES } from "../../source/limits.ts";
import { suggestName } from "../../source/spelling.ts";
import { asWritten, type Expression, keywordOf, type Name, type Reference } from "../../syntax/tree.ts";
import { linksOf, nestedIn } from "../expressions/chains.ts";
import type { Context } from "../context.ts";
import { type NumberLiteral, readNumber } from "../expressions/literals.ts";
import { CONSTANT_FUNCTIONS, finiteConstant } from "./functions.ts";
import { applySuffix, asReadBack, type Constant, floatingConstant, isString, wholeConstant } from "./values.ts";

type Binary = Expression & { kind: "binary" };

const FLOAT_OPERATIONS: Record<string, Arithmetic> = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide" };
const WHOLE_OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "\\": (a, b) => a / b,
  MOD: (a, b) => a % b,
  AND: (a, b) => a & b,
  OR: (a, b) => a | b,
  XOR: (a, b) => a ^ b,
  EQV: (a, b) => ~(a ^ b),
  IMP: (a, b) => ~a | b,
  _ANDALSO: (a, b) => (a && b ? -1n : 0n),
  _ORELSE: (a, b) => (a || b ? -1n : 0n),
};

const isUnsigned = ({ type }: NumberLiteral): boolean => type.kind === "integer" && !type.signed;

export function findConstant(context: Context, name: Name): Constant | undefined {
  const predefined = PREDEFINED_CONSTANTS.get(name.key);
  if (typeof predefined !== "string") return predefined ?? context.findConstant(name.key);
  const [, minus, text, suffix] = /^(-?)([\d.DEF+-]+)(.*)$/.exec(predefined)!;
  const literal = readNumber(context, { text, suffix, at: name.at }, minus !== "");
  return suffix || /[DEF]/.test(text) ? literal : asReadBack(literal);
}

function evaluateReference(context: Context, { parts }: Reference): Constant {
  const [name] = parts;
  const constant = parts.length === 1 && !name.args && findConstant(context, name);
  if (constant) {
    context.noteUse(constant, name);
    return applySuffix(context, constant, name);
  }
  const compute = CONSTANT_FUNCTIONS[keywordOf(name)];
  if (!compute) {
    context.skipIfRefused(name);
    const known = [...context.scope.constants.keys(), ...context.main.constants.keys(), ...PREDEFINED_CONSTANTS.keys()];
    const advice = suggestName(name.key, known, "Only numbers, strings and earlier constants can be used here.");
    context.fail(name, "not-constant", `${asWritten(name)} is not a constant.`, advice);
  }
  const args = (name.args ?? []).map((arg) => asReadBack(evaluateConstant(context, arg as Expression)));
  return asReadBack(
    compute(args) ?? context.fail(name, "bad-argument", `${keywordOf(name)} cannot take these arguments.`),
  );
}

function asNumber(context: Context, node: Expression, constant: Constant): NumberLiteral {
  return isString(constant) ? context.fail(node, "type-mismatch", "A number is needed here, not a string.") : constant;
}

const evaluateNumber = (context: Context, node: Expression): NumberLiteral =>
  asNumber(context, node, evaluateConstant(context, node));

function power(base: NumberLiteral, exponent: NumberLiteral): Constant | undefined {
  const times = toNumber(exponent.value);
  const estimate = toNumber(base.value) ** times;
  if (!Number.isInteger(times) || Math.abs(times) > 1000 || !Number.isFinite(estimate)) return finiteConstant(estimate);
  const [top, bottom] = [base.value.numerator, base.value.denominator].map((part) => part ** BigInt(Math.abs(times)));
  const exact = times < 0 ? fraction(bottom, top) : fraction(top, bottom);
  const isWhole = base.type.kind === "integer" && exponent.type.kind === "integer";
  return isWhole && Math.abs(estimate) < 2 ** 64
    ? wholeConstant(nearestInteger(exact), isUnsigned(base))
    : floatingConstant(exact);
}

function evaluateArithmetic(
  context: Context,
  node: Binary,
  left: NumberLiteral,
  right: NumberLiteral,
): Constant | undefined {
  const { operator } = node;
  if (operator === "^") return power(left, right);
  if (operator === "ROOT") {
    const base = toNumber(left.value);
    return finiteConstant(Math.sign(base) * Math.abs(base) ** (1 / toNumber(right.value)));
  }
  if (/^[<=>]+$/.test(operator)) {
    return wholeConstant(operator.includes("<=>"[compareFractions(left.value, right.value) + 1]) ? -1n : 0n);
  }
  const inFloats =
    operator === "/" || (operator in FLOAT_OPERATIONS && (left.type.kind === "float" || right.type.kind === "float"));
  const divisor = inFloats ? right.value.numerator : nearestInteger(right.value);
  if (["/", "\\", "MOD"].includes(operator) && divisor === 0n)
    context.fail(node.right, "bad-number", "This divides by zero.");
  if (inFloats) return floatingConstant(calculate(FLOAT_OPERATIONS[operator], left.value, right.value));
  const result = WHOLE_OPERATIONS[operator](nearestInteger(left.value), nearestInteger(right.value));
  return wholeConstant(result, isUnsigned(left) || isUnsigned(right));
}

/** In a CONST, unlike elsewhere, `a ^ b ^ c` is `a ^ (b ^ c)`. */
function evaluateChain(context: Context, node: Binary): Constant {
  const { first, links } = linksOf(node);
  const operand = (syntax: Expression): Constant =>
    nestedIn(context, syntax, 1, () => evaluateConstant(context, syntax));
  let result = operand(first);
  for (let index = 0; index < links.length;) {
    const link = links[index];
    let last = index;
    while (link.operator === "^" && links[last + 1]?.operator === "^") last++;
    let right = operand(links[last].right);
    for (let inner = last; inner > index; inner--)
      right = evaluateBinary(context, links[inner], operand(links[inner - 1].right), right);
    result = evaluateBinary(context, link, result, right);
    index = last + 1;
  }
  return result;
}

function evaluateBinary(context: Context, node: Binary, left: Constant, right: Constant): Constant {
  if (!isString(left)) {
    const result = evaluateArithmetic(context, node, left, asNumber(context, node.right, right));
    return result ?? context.fail(node, "bad-number", "The result of this is not a number that can be stored.");
  }
  if (node.operator !== "+" || !isString(right))
    context.fail(
      { at: node.operatorAt },
      "type-mismatch",
      "A constant string can only be joined to another string, with +.",
    );
  if (left.text.length + right.text.length > MOST_SOURCE_BYTES)
    context.fail(node, "limit", `This constant is longer than the limit, ${LIMITS.sourceMegabytes} MB.`);
  return { text: left.text + right.text };
}

function evaluateConstant(context: Context, node: Expression): Constant {
  switch (node.kind) {
    case "string":
      return { text: node.value };
    case "number": {
      const literal = readNumber(context, node);
      return literal.type.kind === "float" ? floatingConstant(literal.value) : literal;
    }
    case "group":
      return asReadBack(evaluateConstant(context, node.inner));
    case "reference":
      return evaluateReference(context, node);
    case "binary":
      return evaluateChain(context, node);
    case "unary": {
      const operand = evaluateNumber(context, node.operand);
      const whole = nearestInteger(operand.value);
      if (node.operator === "+") return operand;
      if (node.operator === "-")
        return operand.type.kind === "float" ? floatingConstant(negate(operand.value)) : wholeConstant(-whole);
      return node.operator === "NOT" ? wholeConstant(~whole, isUnsigned(operand)) : wholeConstant(whole ? 0n : -1n);
    }
    default:
      context.fail(node, "syntax", "A value is needed here.");
  }
}

export function evaluateWhole(context: Context, node: Expression): number {
  return Number(nearestInteger(evaluateNumber(context, node).value));
}

export function tryEvaluateWhole(context: Context, node: Expression): number | undefined {
  try {
    return evaluateWhole(context, node);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

export function defineConstant(context: Context, name: Name, node: Expression): void {
  // The table of symbols knows a constant by its object, so `CONST b = a` needs one of its own.
  const constant = { ...applySuffix(context, asReadBack(evaluateConstant(context, node)), name) };
  const earlier = context.scope.constants.get(name.key);
  const spell = (value: Constant): string | number => (isString(value) ? value.text : toNumber(value.value));
  if (earlier && spell(earlier) !== spell(constant))
    context.fail(name, "duplicate-name", `The constant ${name.spelling} already has another value.`);
  context.scope.constants.set(name.key, constant);
  if (!earlier) return context.noteDefinition({ kind: "constant", entity: constant, scope: context.scope }, name);
  context.symbols?.merge(constant, earlier);
  context.noteUse(constant, name, true);
}
