// Reads statements from their tokens alone, for lines that the grammar refuses because they are half typed.

import { codeTokens, type Token } from "../syntax/tokens.ts";
import type { Document } from "./document.ts";
import type { Position } from "./types.ts";

const JUMPS = new Set(["GOTO", "GOSUB", "RESTORE", "RESUME", "RETURN", "_NEWHANDLER"]);

/** The tokens of each statement of a line. The last list is empty if a statement may start at the end of the line. */
export function statementsOf(line: string): Token[][] {
  const statements: Token[][] = [[]];
  for (const token of codeTokens(line)) {
    if (token.kind === "metacommand") break;
    const current = statements.at(-1)!;
    if (token.key === ":" || token.key === "THEN" || token.key === "ELSE") statements.push([]);
    else if (token.kind !== "number" || current.length > 0) current.push(token);
  }
  return statements;
}

/** Whether a label stands at `index` of a statement. */
export function expectsLabel(tokens: Token[], index: number): boolean {
  const previous = tokens[index - 1]?.key;
  return (
    JUMPS.has(previous) ||
    (previous === "," && tokens[0].key === "ON" && tokens.slice(0, index).some(({ key }) => JUMPS.has(key)))
  );
}

/** The logical line up to a position: its row, after any rows that `_` continues into it. */
export function textBefore({ rows }: Document, { line, character }: Position): string {
  let text = (rows[line] ?? "").slice(0, character);
  for (let row = line - 1; row >= 0 && isContinued(rows[row] ?? ""); row--)
    text = `${rows[row].trimEnd().slice(0, -1)} ${text}`;
  return text;
}

function isContinued(row: string): boolean {
  const length = row.trimEnd().length;
  if (row[length - 1] !== "_") return false;
  const last = [...codeTokens(row)].at(-1);
  return last?.end === length && last.kind !== "string";
}
