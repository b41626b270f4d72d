// Formats a line of statements, apart from its indentation.

import { recase } from "./letter-case.ts";
import type { NameSpelling } from "./names.ts";
import { type Part, partsOf } from "./parts.ts";
import type { CodeLine } from "./program.ts";
import { type Roles, rolesIn } from "./roles.ts";
import { isUnclosed, joinWithSpacing } from "./spacing.ts";
import { inKeywordCase, type Style } from "./style.ts";

/** In `10D1=5` and `PRINT a&H1`, the grammar finds a name inside what the tokenizer takes for a number. */
function hidesName({ kind, at, end }: Part, next: Part | undefined, { operands }: Roles): boolean {
  if (kind !== "number") return false;
  for (let index = at + 1; index < end; index++) if (operands.has(index) || next?.piece?.at === index) return true;
  return false;
}

/** QB64-PE passes over a line with DECLARE SUB. `DATA (1)` and `DATA as is` have the tokens of code, but are data. */
function mustStay({ key, piece, at, end }: Part, next: Part | undefined, names: NameSpelling[]): boolean {
  if (at !== piece?.at) return false;
  if (key !== "DATA") return piece.kind === "nothing";
  return piece.end > end && next?.kind !== "data" && !names.some((name) => name.at === at);
}

function withOwnSpacing(text: string, parts: Part[]): string {
  let [result, done] = ["", parts[0].at];
  for (const [index, part] of parts.entries()) {
    const touchesQuestionMark = part.key === "?" ? parts[index - 1]?.kind === "word" : parts[index - 1]?.key === "?";
    result += (text.slice(done, part.at) || (touchesQuestionMark ? " " : "")) + part.text;
    done = part.end;
  }
  return result + text.slice(done);
}

/** `text` has more than spaces in it. The result starts at its first token. */
export function formatCode(text: string, { pieces, names }: CodeLine, style: Style, hasPrefixes: boolean): string {
  const parts = partsOf(text, pieces);
  const roles = rolesIn(pieces);
  const stays = (part: Part, index: number): boolean =>
    mustStay(part, parts[index + 1], names) || hidesName(part, parts[index + 1], roles);
  if (parts.some(stays)) return text.slice(parts[0].at);
  recase(parts, names, { style, roles, hasPrefixes });
  for (const part of parts) {
    if (part.key === "?") part.text = inKeywordCase("Print", style);
    if (part.kind === "string" && isUnclosed(part.text)) part.text += '"';
  }
  return style.spacing ? joinWithSpacing(parts, roles, style) : withOwnSpacing(text, parts);
}
