// What an editor says about a symbol or a keyword: a line of BASIC, and some words.

import { KEYWORD_HELP, type KeywordForm, type KeywordHelp } from "../builtins/help/index.ts";
import { type Constant, isString } from "../check/constants/values.ts";
import type { Signature as Procedure } from "../check/context.ts";
import { elementOf } from "../check/expressions/storage.ts";
import type { Scope } from "../check/names/scope.ts";
import type { ProgramSymbol } from "../check/symbols.ts";
import { nearestInteger, toNumber } from "../ir/float80.ts";
import { type RecordType, type Type, typeName } from "../ir/types.ts";
import { textToUnicode } from "../source/encoding.ts";
import { lastNumberOf } from "../source/line.ts";
import { lacksPrefixes } from "../syntax/older-spellings.ts";
import { tokenize } from "../syntax/tokens.ts";
import type { Analysis } from "./analysis.ts";
import type { Signature } from "./types.ts";

const LONGEST_STRING = 200;
const MOST_MEMBERS = 40;
const MOST_COMMENT_LINES = 40;
const ENDS_IN_SUFFIX = /[$%&!#`]\d*$/;

function boundsOf(type: Type): string {
  if (type.kind === "fixedArray")
    return `(${type.bounds.map(({ lower, count }) => `${lower} TO ${lower + count - 1}`).join(", ")})`;
  return type.kind === "dynamicArray" ? "()" : "";
}

const withType = (name: string, type: Type): string => `${name}${boundsOf(type)} AS ${typeName(elementOf(type))}`;
/** As a header would have it, where a suffix already gives the type. */
const asDeclared = (name: string, type: Type): string =>
  ENDS_IN_SUFFIX.test(name) ? name + boundsOf(type) : withType(name, type);

function stringOf(text: string): string {
  const parts = text.slice(0, LONGEST_STRING).match(/[\0-\x1f"]|[^\0-\x1f"]+/g) ?? [""]; // eslint-disable-line no-control-regex
  const written = parts.map((part) =>
    part === '"' || (part && part < " ") ? `CHR$(${part.charCodeAt(0)})` : `"${textToUnicode(part)}"`,
  );
  return written.join(" + ") + (text.length > LONGEST_STRING ? " ..." : "");
}

export function valueOf(constant: Constant): string {
  if (isString(constant)) return stringOf(constant.text);
  return String(constant.type.kind === "integer" ? nearestInteger(constant.value) : toNumber(constant.value));
}

/** The header of a SUB or FUNCTION, with the place of each parameter in it. */
export function headerOf({ procedure, scope, callLibrary }: Procedure): Signature {
  let label = `${scope.kind} ${procedure.name}`;
  const parameters = procedure.parameters.map(({ name, type, byReference }, index): [number, number] => {
    const written = (callLibrary && !byReference ? "BYVAL " : "") + asDeclared(name, type);
    label += (index === 0 ? " (" : ", ") + written;
    return [label.length - written.length, label.length];
  });
  if (parameters.length > 0) label += ")";
  if (procedure.result && !ENDS_IN_SUFFIX.test(procedure.name)) label += ` AS ${typeName(procedure.result.type)}`;
  return { label, parameters };
}

/** One line. */
export function declarationOf(symbol: ProgramSymbol): string {
  switch (symbol.kind) {
    case "variable":
    case "parameter":
    case "member":
      return withType(symbol.entity.name, symbol.entity.type);
    case "constant":
      return `CONST ${symbol.name}${symbol.suffix} = ${valueOf(symbol.entity)}`;
    case "type":
      return `TYPE ${symbol.name}`;
    case "label":
      return /^\d/.test(symbol.name) ? symbol.name : `${symbol.name}:`;
    default:
      return headerOf(symbol.entity).label;
  }
}

export function definitionOfType({ name, members }: RecordType): string {
  const lines = [...members.values()].map((member) => `    ${withType(member.name, member.type)}`);
  if (lines.length > MOST_MEMBERS)
    lines.splice(MOST_MEMBERS, Infinity, `    ' and ${lines.length - MOST_MEMBERS} more`);
  return [`TYPE ${name}`, ...lines, "END TYPE"].join("\n");
}

const nameOfScope = ({ kind, procedure }: Scope): string =>
  kind === "main" ? "the main module" : `${kind} ${procedure.name}`;

export const isShared = (symbol: ProgramSymbol): boolean =>
  symbol.kind === "variable" && symbol.scope.kind === "main" && symbol.entity.lifetime === "program";

/** Whose it is, where its declaration does not show that. */
export function ownerOf(symbol: ProgramSymbol): string | undefined {
  if (symbol.kind === "member") return `A member of TYPE ${symbol.record.name}.`;
  if (symbol.kind === "parameter") return `A parameter of ${nameOfScope(symbol.scope)}.`;
  if (symbol.kind === "label") return `A label in ${nameOfScope(symbol.scope)}.`;
  if (symbol.kind !== "variable") return undefined;
  const made = symbol.definition?.isDeclaration ? "" : ", made by its first use";
  return `A ${isShared(symbol) ? "shared " : ""}variable of ${nameOfScope(symbol.scope)}${made}.`;
}

/** The words of a comment. A row of dashes or stars has none. */
function wordsOf(comment: string): string {
  const words = comment.replace(/^\s*(?:'+|REM\b) ?/i, "").trimEnd();
  return /[\p{L}\d]/u.test(words) ? words : "";
}

const isComment = (row = ""): boolean => /^\s*(?:'|REM\b)(?!\s*\$)/i.test(row);

function commentAbove(rows: string[], row: number): string {
  let first = row;
  while (first > 0 && row - first < MOST_COMMENT_LINES && isComment(rows[first - 1])) first--;
  return rows.slice(first, row).map(wordsOf).join("\n").trim();
}

function commentAtEnd(row: string): string {
  const comment = row.includes("'") && [...tokenize(row)].find(({ kind }) => kind === "comment");
  return comment && isComment(comment.text) ? wordsOf(comment.text).trim() : "";
}

/** The comment at the end of its declaration, or the one above it. For a procedure or a TYPE, the one above comes first. */
export function commentOf(analysis: Analysis, { kind, definition }: ProgramSymbol): string | undefined {
  if (!definition?.isDeclaration || kind === "parameter") return undefined;
  const { line } = definition;
  const { rows } = analysis.documentOf(line);
  const [row, atEnd] = [line.number - 1, commentAtEnd(rows[lastNumberOf(line) - 1] ?? "")];
  if (kind !== "sub" && kind !== "function" && kind !== "type") return atEnd || commentAbove(rows, row) || undefined;
  return commentAbove(rows, rows[row - 1]?.trim() === "" ? row - 1 : row) || atEnd || undefined;
}

export function helpFor({ source }: Analysis, keyword: string): KeywordHelp | undefined {
  const prefixed = KEYWORD_HELP.get(`_${keyword}`);
  return KEYWORD_HELP.get(keyword) ?? (prefixed && lacksPrefixes(source) ? prefixed : undefined);
}

export const formOf = ({ syntax, result }: KeywordForm): string => (result ? `${syntax} ' gives ${result}` : syntax);
