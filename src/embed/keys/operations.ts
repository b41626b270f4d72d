// The operations that programs apply to keys and their codes, worked out on constants.

import type { BinaryOperation, Expression, Relation } from "../../ir/tree/nodes.ts";
import type { Constant } from "./keyboard.ts";

export interface Operation {
  operands: Expression[];
  /** Gives undefined where BASIC would raise an error. */
  apply(...values: Constant[]): Constant | undefined;
}

type Apply = (...values: never[]) => Constant | undefined;

const same = (value: Constant): Constant => value;
const valueOfText = (text: string): number => parseFloat(text) || 0;
const positionIn = (text: string, part: string): number => text.indexOf(part) + 1;
const trimmed = (text: string): string => text.replace(/^ +| +$/g, "");

/** The keywords that can be evaluated here, by the name of their runtime function. */
const CALLS: Record<string, Apply> = {
  character: (code: number) => (code >= 0 && code < 256 ? String.fromCharCode(code) : undefined),
  codeAt: (text: string, position: number) => text.codePointAt(position - 1),
  upperCase: (text: string) => text.toUpperCase(),
  lowerCase: (text: string) => text.toLowerCase(),
  trim: trimmed,
  trimLeft: trimmed,
  trimRight: trimmed,
  left: (text: string, count: number) => text.slice(0, count),
  right: (text: string, count: number) => text.slice(Math.max(text.length - count, 0)),
  mid: (text: string, start: number, count: number) => text.slice(start - 1, start - 1 + count),
  midToEnd: (text: string, start: number) => text.slice(start - 1),
  find: positionIn,
  findFrom: (_start: number, text: string, part: string) => positionIn(text, part),
  packBytes: (code: number) => String.fromCharCode(code & 255, (code >> 8) & 255),
  // CVI loads from the address that this returns, so the call stands for the number.
  unpackAddress: (text: string) => (text.length < 2 ? undefined : text.charCodeAt(0) + (text.charCodeAt(1) << 8)),
  clampSubscript: same,
  fieldToInteger: valueOfText,
  ...Object.fromEntries(
    ["valF80", "valF64", "valF32", "valI64", "fieldToF32", "fieldToF64"].map((name) => [name, valueOfText]),
  ),
};

const UNARY: Record<string, Apply> = {
  negate: (value: number) => -value,
  abs: Math.abs,
  floor: Math.floor,
  truncate: Math.trunc,
};

const BINARY: Partial<Record<BinaryOperation, (left: number, right: number) => number>> = {
  add: (left, right) => left + right,
  subtract: (left, right) => left - right,
  multiply: (left, right) => left * right,
  divide: (left, right) => Math.trunc(left / right),
  remainder: (left, right) => left % right,
  and: (left, right) => left & right,
  or: (left, right) => left | right,
  xor: (left, right) => left ^ right,
  shiftLeft: (left, right) => left << right,
  shiftRight: (left, right) => left >> right,
};

export const RELATIONS: Record<Relation, (left: Constant, right: Constant) => boolean> = {
  "=": (left, right) => left === right,
  "<>": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

function operation(apply: Apply | undefined, ...operands: Expression[]): Operation | undefined {
  return apply && { operands, apply: apply as Operation["apply"] };
}

export function operationOf(node: Expression): Operation | undefined {
  switch (node.kind) {
    case "call":
      return operation(CALLS[node.name], ...node.args);
    case "unary":
      return operation(UNARY[node.operation], node.operand);
    case "binary":
      return operation(BINARY[node.operation], node.left, node.right);
    case "join":
      return operation((...parts: string[]) => parts.join(""), ...node.parts);
    default:
      return undefined;
  }
}

export function literalOf(node: Expression): Constant | undefined {
  if (node.kind === "integer") return Number(node.value);
  return node.kind === "float" || node.kind === "text" ? node.value : undefined;
}
