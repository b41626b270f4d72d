// Explains a statement that the grammar refused, and stands in for the block delimiter that it was meant to be.

import { describeFailure, grammar } from "../source/grammar.ts";
import type { Delimiter, Piece } from "./tree.ts";

type Explanation = { message: string; errorAt: number; hint?: string };

const INTENDED: Record<string, Delimiter> = {
  IF: { kind: "if" },
  ELSEIF: { kind: "elseIf" },
  FOR: { kind: "for" },
  NEXT: { kind: "close", block: "FOR" },
  DO: { kind: "do", word: "DO" },
  LOOP: { kind: "close", block: "DO" },
  WHILE: { kind: "do", word: "WHILE" },
  SELECT: { kind: "select", every: false },
  CASE: { kind: "case", tests: [] },
  SUB: { kind: "procedure", word: "SUB" },
  FUNCTION: { kind: "procedure", word: "FUNCTION" },
  TYPE: { kind: "type" },
};

const FOREIGN_OPERATORS: Record<string, string> = { "==": "=", "!=": "<>", "&&": "AND", "||": "OR" };

/** What the grammar would accept almost anywhere, which tells the user nothing. */
const UNHELPFUL = /^(an operator|_STATIC|_DYNAMIC|not |[(.,#]$|\$|["A-Z0-9_]+\.\.|a digit|[~`%&!]|##)/;

function explainBrackets(text: string): Explanation | undefined {
  const open: number[] = [];
  for (const { 0: token, index } of text.matchAll(/"[^"]*"?|[()]/g)) {
    if (token === "(") open.push(index);
    if (token === ")" && open.pop() === undefined) return { message: "This ) has no ( before it.", errorAt: index };
  }
  if (open.length === 0) return undefined;
  const hint =
    text.split('"').length % 2 === 0 ? 'A string on this line has no closing ".' : "Add a ) where it should end.";
  return { message: "This ( is never closed.", errorAt: open[open.length - 1], hint };
}

function explainForeignOperator(text: string): Explanation | undefined {
  for (const { 0: token, index } of text.matchAll(/"[^"]*"?|==|!=|\B&&|\|\||[+\-*]=/g)) {
    if (token.startsWith('"')) continue;
    const hint = `Write ${FOREIGN_OPERATORS[token] ?? `it out in full, as in x = x ${token[0]} 1`}.`;
    return { message: `BASIC has no ${token} operator.`, errorAt: index, hint };
  }
  return undefined;
}

function explainMismatch(text: string, original: string): Explanation {
  const { at, expected } = describeFailure(grammar.match(text, "ValidPiece"));
  const found = /^("[^"]*"?|[\w.]+|\S)/.exec(original.slice(at, text.length))?.[0];
  const helpful = [...new Set(expected)].filter((item) => !UNHELPFUL.test(item));
  const choices = helpful.includes("THEN") ? ["THEN"] : helpful.includes("a value") ? ["a value"] : helpful;
  const wanted = choices.length > 0 && choices.length <= 7 ? choices.join(", ").replace(/, ([^,]+)$/, " or $1") : "";
  if (!found) return { message: `This statement ends too soon${wanted && `: it needs ${wanted} here`}.`, errorAt: at };
  return { message: wanted ? `Expected ${wanted} here, not ${found}.` : `${found} does not belong here.`, errorAt: at };
}

/** The statement lies between `from` and `to` in the line, which is given in capitals and as written. */
export function recover(capitals: string, original: string, from: number, to: number): Piece[] {
  const text = " ".repeat(from) + capitals.slice(from, to).trimEnd();
  const words: string[] = capitals.slice(from, to).match(/[\w.$]+/g) ?? [];
  const explanation = explainBrackets(text) ?? explainForeignOperator(text) ?? explainMismatch(text, original);
  const invalid: Piece = { kind: "invalid", words, ...explanation, at: from };
  const intended = INTENDED[words[0]];
  const lacksThen = words[0] === "IF" && !words.includes("THEN") && explanation.errorAt < text.length;
  if (!intended || lacksThen) return [invalid];
  // An error goes where it will be visited: after a CASE, but before an IF, which it would make single-line.
  return intended.kind === "case" ? [{ ...intended, at: from }, invalid] : [invalid, { ...intended, at: from }];
}
