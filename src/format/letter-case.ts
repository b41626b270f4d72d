// The letter case of each token. Nothing here changes the length of a token.

import { KEYWORD_HELP } from "../builtins/help/index.ts";
import { capitalize } from "../source/line.ts";
import { recaseComment } from "./metacommands.ts";
import type { NameSpelling } from "./names.ts";
import type { Part } from "./parts.ts";
import type { Roles } from "./roles.ts";
import { inKeywordCase, type Style } from "./style.ts";

/** Under $NOPREFIX a keyword has no underscore. */
function keywordSpelling(key: string, hasPrefixes: boolean): string | undefined {
  const plain = KEYWORD_HELP.get(key)?.spelling;
  return plain ?? (hasPrefixes ? undefined : KEYWORD_HELP.get(`_${key}`)?.spelling.slice(1));
}

/** QB64-PE writes these in capitals, whatever the case of other keywords. */
function isAlwaysCapitals({ key, piece }: Part, previous?: Part): boolean {
  if (piece?.kind === "on") return key === "GOTO" || key === "GOSUB";
  return piece?.kind === "defaultType" && previous?.piece === piece && key !== "AS";
}

export interface Casing {
  style: Style;
  hasPrefixes: boolean;
  roles: Roles;
}

function recaseWord(part: Part, previous: Part | undefined, { style, hasPrefixes, roles }: Casing): string {
  const { key, text, at } = part;
  if (isAlwaysCapitals(part, previous)) return key;
  // QB64-PE does not count ROOT among its keywords.
  if (key === "ROOT") return text;
  // These are names that have no symbol: what follows ALIAS, and the parameters of a library's procedures.
  if (previous?.key === "ALIAS" || (part.piece?.kind === "procedure" && roles.operands.has(at))) return text;
  const spelling = keywordSpelling(key, hasPrefixes) ?? (roles.options.has(at) ? key : undefined);
  return spelling ? inKeywordCase(spelling, style) : text;
}

function withNames({ text, at: start }: Part, names: NameSpelling[]): string {
  for (const { at, spelling } of names) {
    const [from, to] = [at - start, at - start + spelling.length];
    if (capitalize(text.slice(from, to)) === capitalize(spelling))
      text = text.slice(0, from) + spelling + text.slice(to);
  }
  return text;
}

/** Sets the text of each part. `names` are in the order of the line. */
export function recase(parts: Part[], names: NameSpelling[], casing: Casing): void {
  let next = 0;
  for (const [index, part] of parts.entries()) {
    const first = next;
    while (next < names.length && names[next].at < part.end) next++;
    if (part.kind === "comment") part.text = recaseComment(part.text, casing.style);
    else if (part.kind === "number") part.text = part.key;
    else if (next > first) part.text = withNames(part, names.slice(first, next));
    else if (part.kind === "word") part.text = recaseWord(part, parts[index - 1], casing);
  }
}
