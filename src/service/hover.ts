// What is under the pointer: a name of the program, a keyword, or a constant that QB64 defines.

import { PREDEFINED_CONSTANTS } from "../builtins/constants.ts";
import { findConstant } from "../check/constants/evaluate.ts";
import { type Token, tokenize } from "../syntax/tokens.ts";
import type { Analysis } from "./analysis.ts";
import { commentOf, declarationOf, definitionOfType, formOf, helpFor, ownerOf, valueOf } from "./descriptions.ts";
import { type Document, rangeOnRow } from "./document.ts";
import { type Occurrence, rangeOfOccurrence } from "./occurrences.ts";
import type { Hover, Position } from "./types.ts";

function hoverOfName(analysis: Analysis, occurrence: Occurrence): Hover {
  const { symbol } = occurrence;
  const words = [commentOf(analysis, symbol), ownerOf(symbol)].filter(Boolean);
  return {
    range: rangeOfOccurrence(occurrence).range,
    code: symbol.kind === "type" ? definitionOfType(symbol.entity) : declarationOf(symbol),
    documentation: words.join("\n\n") || undefined,
  };
}

/** The words of a row, with a metacommand that stands in a comment. */
function wordsOn(row: string): Token[] {
  return [...tokenize(row)].flatMap((token) => {
    if (token.kind === "space") return [];
    const [lead, name] = (token.kind === "comment" && /^(?:'|REM)\s*(\$\w+)/i.exec(token.text)) || [];
    if (!lead) return [token];
    const end = token.at + lead.length;
    return [{ ...token, kind: "metacommand", key: name.toUpperCase(), at: end - name.length, end }];
  });
}

function hoverOfKeyword(analysis: Analysis, document: Document, { line, character }: Position): Hover | undefined {
  const tokens = wordsOn(document.rows[line] ?? "");
  const index = tokens.findLastIndex(
    ({ kind, at, end }) => (kind === "word" || kind === "metacommand") && at <= character && character <= end,
  );
  if (index < 0) return undefined;
  const [previous, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  const range = rangeOnRow(line, token.at, token.end);
  if (PREDEFINED_CONSTANTS.has(token.key)) {
    const constant = findConstant(analysis.context, { ...token, spelling: token.text })!;
    return { range, code: `CONST ${token.key} = ${valueOf(constant)}` };
  }
  const names = [`${token.key} ${next?.key}`, `${previous?.key} ${token.key}`, token.key];
  const help = names.map((name) => helpFor(analysis, name)).find(Boolean);
  return help && { range, code: help.forms.map(formOf).join("\n") || help.spelling, documentation: help.summary };
}

export function hoverAt(analysis: Analysis, document: Document, position: Position): Hover | undefined {
  const occurrence = analysis.occurrences.at(document, position);
  return occurrence ? hoverOfName(analysis, occurrence) : hoverOfKeyword(analysis, document, position);
}
