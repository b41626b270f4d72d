// A diagnostic as text: its place and message, the line with a caret, then its notes and hint.

import type { Diagnostic, Remark } from "./diagnostics.ts";

const WIDEST_EXCERPT = 160;

function formatRemark({ file, line, column, message, sourceText }: Remark, label: string): string {
  const start = column > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
  // Control characters in a program must not reach the terminal.
  const excerpt = sourceText.slice(start, start + WIDEST_EXCERPT).replace(/(?!\t)\p{Cc}/gu, "?");
  const indent = excerpt.slice(0, column - 1 - start).replace(/[^\t]/g, " ");
  return `${file}:${line}:${column}: ${label}: ${message.replace(/\p{Cc}/gu, "?")}\n    ${excerpt}\n    ${indent}^\n`;
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const notes = diagnostic.notes.map((note) => formatRemark(note, "note"));
  const hint = diagnostic.hint ? `  hint: ${diagnostic.hint.replace(/\p{Cc}/gu, "?")}\n` : "";
  return formatRemark(diagnostic, diagnostic.severity) + notes.join("") + hint;
}
