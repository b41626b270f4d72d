// Explains a statement that the grammar refused, and stands in for the block delimiter that it was meant to be.

import { SYNTAX_KEYWORDS } from "../builtins/keywords.ts";
import { grammarWords } from "../generated/grammar.ts";
import { describeFailure, grammar } from "../source/grammar.ts";
import { nearestName, suggestName } from "../source/spelling.ts";
import { explainHabit, type Explanation } from "./habits.ts";
import { codeTokens } from "./tokens.ts";
import type { Delimiter, Piece } from "./tree.ts";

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

/** What the grammar would accept almost anywhere, which tells the user nothing. */
const UNHELPFUL = /^(an operator|_STATIC|_DYNAMIC|not |[(.,#]$|\$|["A-Z0-9_]+\.\.|a digit|[~`%&!]|##)/;

const APOSTROPHE_HINT = `An apostrophe starts a comment. A string goes between double quotes, as in "text".`;

function explainBrackets(text: string): Explanation | undefined {
  const open: number[] = [];
  for (const { key, at } of codeTokens(text)) {
    if (key === "(") open.push(at);
    if (key === ")" && open.pop() === undefined)
      return { code: "syntax", message: "This ) has no ( before it.", errorAt: at };
  }
  if (open.length === 0) return undefined;
  const hint =
    text.split('"').length % 2 === 0 ? 'A string on this line has no closing ".' : "Add a ) where it should end.";
  return { code: "syntax", message: "This ( is never closed.", errorAt: open[open.length - 1], hint };
}

const isValid = (text: string): boolean => grammar.match(text, "ValidPiece").succeeded();

/** A word that the grammar reserves, where a variable could stand. */
const IN_PLACE_OF_NAME = new RegExp(
  `"[^"]*"?|^\\s*(\\w+)(?=[%&!#]?\\s*=)|(?<=(?:[-+*/\\\\^<=>(,;]|\\b(?:${[
    "DIM|REDIM|SHARED|STATIC|CONST|LET|SUB|FUNCTION|FOR|NEXT|TO|STEP|IF|WHILE|UNTIL|CASE|INPUT|READ|PRINT|AND|OR",
    "INTEGER|LONG|SINGLE|DOUBLE|STRING",
  ].join("|")})\\s)\\s*)(?!USING\\b|NOT\\b|THEN\\b)([A-Z]+)(?![\\w$.])`,
  "g",
);

function explainKeywordAsName(text: string, original: string): Explanation | undefined {
  const uses = [...text.matchAll(IN_PLACE_OF_NAME)]
    .map(({ 0: token, 1: first, 2: later, index }) => ({ word: first ?? later, end: index + token.length }))
    .filter(({ word }) => grammarWords.includes(word) && grammar.match(word, "reserved").succeeded());
  for (const word of new Set(uses.map((use) => use.word))) {
    const ends = uses.filter((use) => use.word === word).map(({ end }) => end);
    // If the statement is valid once the word is changed to an ordinary name, then the word was the fault.
    if (!isValid(ends.reduce((changed, end) => `${changed.slice(0, end - 1)}_${changed.slice(end)}`, text))) continue;
    const errorAt = ends[0] - word.length;
    return { ...describeKeywordAsName(word, original.slice(errorAt, ends[0])), code: "reserved-name", errorAt };
  }
  return undefined;
}

export function describeKeywordAsName(keyword: string, spelling: string): { message: string; hint: string } {
  const stem = spelling.replace(/^_/, "");
  return {
    message: `${keyword} is a keyword, so it cannot be used as a name.`,
    hint: `Choose another name, such as my${stem[0].toUpperCase()}${stem.slice(1)}.`,
  };
}

/** The keyword that the statement's first word is a slip for. */
function findMeant(text: string, first = ""): string | undefined {
  if (grammarWords.includes(first) || !text.trimStart().startsWith(first)) return undefined;
  return SYNTAX_KEYWORDS.find((keyword) => nearestName(first, [keyword]) && isValid(text.replace(first, keyword)));
}

function explainMismatch(text: string, original: string): Explanation {
  const failure = describeFailure(grammar.match(text, "ValidPiece"));
  // In `TOO`, the grammar gets as far as the end of TO.
  const begun = /\w/.test(text[failure.at] ?? "") ? /\b[A-Z_]+$/.exec(text.slice(0, failure.at))?.[0] : undefined;
  const { at, expected } = begun ? { at: failure.at - begun.length, expected: [begun] } : failure;
  const found = /^("[^"]*"?|[\w.]+|\S)/.exec(original.slice(at, text.length))?.[0];
  const helpful = [...new Set(expected)].filter((item) => !UNHELPFUL.test(item));
  const choices = helpful.includes("THEN") ? ["THEN"] : helpful.includes("a value") ? ["a value"] : helpful;
  const wanted = choices.length > 0 && choices.length <= 7 ? choices.join(", ").replace(/, ([^,]+)$/, " or $1") : "";
  if (!found) {
    const hint = /^\s*'/.test(original.slice(at)) && wanted === "a value" ? APOSTROPHE_HINT : undefined;
    const message = `This statement ends too soon${wanted && `: it needs ${wanted} here`}.`;
    return { code: "syntax", message, errorAt: at, hint };
  }
  const message = wanted ? `Expected ${wanted} here, not ${found}.` : `${found} does not belong here.`;
  const keywords = helpful.filter((item) => /^[A-Z_]+$/.test(item));
  return { code: "syntax", message, errorAt: at, ...suggestName(found, keywords) };
}

/**
 * Explains a refused statement, which lies between `from` and `to`. The line is given both in capitals and as written.
 */
export function recover(capitals: string, original: string, from: number, to: number): Piece[] {
  const statement = capitals.slice(from, to).trimEnd();
  const text = " ".repeat(from) + statement;
  const words: string[] = statement.match(/[\w.$]+/g) ?? [];
  const habit = explainHabit(statement, original.slice(from, text.length));
  const misused = habit ? undefined : explainKeywordAsName(text, original);
  const meant = habit || misused ? undefined : findMeant(text, words[0]);
  const { intended = INTENDED[meant ?? words[0]], ...explanation } = habit
    ? { ...habit, errorAt: from + habit.errorAt, errorEnd: from + habit.errorEnd! }
    : (misused ?? explainBrackets(text) ?? explainMismatch(text, original));
  const span = { at: from, end: text.length };
  const invalid: Piece = { kind: "invalid", words, meant, ...explanation, ...span };
  const lacksThen = words[0] === "IF" && !words.includes("THEN") && explanation.errorAt < text.length;
  const isMisspeltLastThen = explanation.replacement === "THEN" && !/\s/.test(text.slice(explanation.errorAt));
  if (!intended || (lacksThen && !isMisspeltLastThen) || misused?.errorAt === from) return [invalid];
  // An error goes where it will be visited: after a CASE, but before an IF, which it would make single-line.
  return intended.kind === "case" ? [{ ...intended, ...span }, invalid] : [invalid, { ...intended, ...span }];
}
