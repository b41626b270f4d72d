// The tokenizer. It splits a line as the grammar would, but keeps comments and spacing, and never fails.
//
// The grammar still defines the syntax. Tokens are for what must look at a line without parsing it: the cache of
// shapes, the limits, the formatter and an editor's colours.

import { capitalize, DATA_KEYWORD, endOfData } from "../source/line.ts";

export type TokenKind =
  /** A keyword or a name, with its dots and its type suffix: `PRINT`, `ship.x`, `name$`. */
  | "word"
  /** What follows the subscripts of a record, with its dot: the `.x` of `ships(1).x`. */
  | "member"
  | "number"
  /** With its quotes. The end of the line may stand for the second. */
  | "string"
  /** An operator or a mark of punctuation, or characters that mean nothing in BASIC. */
  | "symbol"
  /** All the items of a DATA statement, from just after the keyword. */
  | "data"
  /** The `$NAME` that starts a line. One inside a comment is part of the comment. */
  | "metacommand"
  /** From `'` or REM to the end of the line. */
  | "comment"
  | "space";

export interface Token {
  kind: TokenKind;
  /** As written. A line's tokens, joined, are the line. */
  text: string;
  /** For comparing: the text in capitals, and `< >` without its space. Empty for a string, data, comment or space. */
  key: string;
  /** The type suffix that ends a word, member or number, or else empty. */
  suffix: string;
  /** Indexes into the line. */
  at: number;
  end: number;
}

/** In `POKE&H417` and `GET#1`, the `&` or `#` starts an argument. */
const SUFFIX = /\$\d*|~?(?:`\d*|%[%&]?|&&|&(?!H[\dA-F]|O[0-7]|B[01]))|##|#(?!\d)|!/iy;
const TAKES_FILE_NUMBER = new Set("AS CLOSE FIELD GET INPUT LOCK PRINT PUT SEEK UNLOCK WRITE".split(" "));

/** Other words take in the dots after them, but `STEP.5` is a keyword and a number. */
const WORD = /(?:AND|X?OR|EQV|IMP|MOD|NOT|IF|ELSEIF|CASE|TO|STEP|PRINT|WRITE|WHILE|UNTIL)(?=\.\d)|[\w.]+/iy;
const MEMBER = /\.[A-Z_][\w.]*/iy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[DEF](?:[-+]|(?![-+]))(?![A-Z_])\d*)?|&H[\dA-F]*|&O[0-7]*|&B[01]*/iy;
const SYMBOL = /<[ \t]*[>=]|>[ \t]*[=<]|=[ \t]*[<>]|[^\0-\x7f]+|[^]/y;
const SPACE = /[ \t\0\f]+/y;
const REMARK = /REM(?:(?![\w$]|\.(?!\d))|(?=\$(?:DYNAMIC|STATIC|INCLUDE)))/iy;
const DATA = new RegExp(DATA_KEYWORD, "iy");
const METACOMMAND = /\$\w+/y;
/** A metacommand's file names are between apostrophes, which elsewhere start a comment. */
const PATH = /(?<=(?:[:,=]|\$INCLUDE|\$EMBED|\$USELIBRARY)[ \t]*)'[^']*'/iy;

/** Where the pattern's match at `at` ends, which is `at` if there is none. */
function skip(pattern: RegExp, line: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(line) ? pattern.lastIndex : at;
}

const isLetter = (first: string): boolean =>
  (first >= "A" && first <= "Z") || (first >= "a" && first <= "z") || first === "_";

function verbatim(kind: TokenKind, line: string, at: number, end: number): Token {
  return { kind, text: line.slice(at, end), key: "", suffix: "", at, end };
}

function withSuffix(kind: TokenKind, line: string, at: number, stemEnd: number): Token {
  const stem = line.slice(at, stemEnd).toUpperCase();
  const next = line[stemEnd];
  const takesNone = kind === "number" ? next === "$" : next === "#" && TAKES_FILE_NUMBER.has(stem);
  const end = takesNone ? stemEnd : skip(SUFFIX, line, stemEnd);
  const suffix = line.slice(stemEnd, end);
  return { kind, text: line.slice(at, end), key: stem + suffix, suffix, at, end };
}

function keyed(kind: TokenKind, line: string, at: number, end: number): Token {
  const text = line.slice(at, end);
  return { kind, text, key: text.length === 1 ? text : capitalize(text).replace(/[ \t]/g, ""), suffix: "", at, end };
}

function tokenAt(line: string, at: number): Token {
  const first = line[at];
  if (first === "'" || ((first === "R" || first === "r") && skip(REMARK, line, at) > at))
    return verbatim("comment", line, at, line.length);
  if (isLetter(first)) return withSuffix("word", line, at, skip(WORD, line, at));
  if (first === '"') return verbatim("string", line, at, line.indexOf('"', at + 1) + 1 || line.length);
  let end;
  if (first <= " " && (end = skip(SPACE, line, at)) > at) return verbatim("space", line, at, end);
  if ((end = skip(NUMBER, line, at)) > at) return withSuffix("number", line, at, end);
  if (first === "." && (end = skip(MEMBER, line, at)) > at) return withSuffix("member", line, at, end);
  return keyed("symbol", line, at, skip(SYMBOL, line, at));
}

/** The tokens of one line, one at a time, since a line may be megabytes long. */
export function* tokenize(line: string): Generator<Token, void> {
  const indent = skip(SPACE, line, 0);
  let at = skip(METACOMMAND, line, indent);
  const isMetacommand = at > indent;
  if (indent > 0) yield verbatim("space", line, 0, indent);
  if (isMetacommand) yield keyed("metacommand", line, indent, at);
  while (at < line.length) {
    const endOfPath = isMetacommand && line[at] === "'" ? skip(PATH, line, at) : at;
    const token = endOfPath > at ? verbatim("string", line, at, endOfPath) : tokenAt(line, at);
    yield token;
    at = token.key === "DATA" && skip(DATA, line, at) > at ? endOfData(line, token.end) : token.end;
    if (at > token.end) yield verbatim("data", line, token.end, at);
  }
}

/** The tokens that are neither spacing, a comment nor the items of DATA. */
export function* codeTokens(line: string): Generator<Token, void> {
  for (const token of tokenize(line)) if (token.key !== "" || token.kind === "string") yield token;
}

/** The line with some of its tokens changed: `change` gives a token's new text. */
export function replaceTokens(line: string, change: (token: Token) => string): string {
  return Array.from(tokenize(line), change).join("");
}

/** The words and symbols that stand between two operands. */
export const BINARY_OPERATORS = new Set(
  "+ - * / \\ ^ = < > <> >< <= =< >= => AND OR XOR EQV IMP MOD ROOT _ANDALSO _ORELSE".split(" "),
);
export const isNegation = ({ key }: Token): boolean => key === "NOT" || key === "_NEGATE";
export const isSign = ({ key }: Token): boolean => key === "-" || key === "+";
