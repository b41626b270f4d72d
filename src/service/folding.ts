// The stretches of one file that an editor can fold: blocks and their branches, $IF branches, and runs of comments.

import { Diagnostics } from "../source/diagnostics.ts";
import { lastNumberOf, type SourceLine } from "../source/line.ts";
import { nestLines, parseLines } from "../syntax/parse.ts";
import type { LineParser } from "../syntax/shapes.ts";
import { bodiesOf, type Statement } from "../syntax/tree.ts";
import type { Document } from "./document.ts";
import type { Fold } from "./types.ts";

/** Hides what lies between two lines, and leaves both in sight. */
const between = (first: SourceLine, next: SourceLine, kind?: Fold["kind"]): Fold => ({
  startLine: lastNumberOf(first) - 1,
  endLine: next.number - 2,
  kind,
});

function addBlocks(statements: Statement[], folds: Fold[]): void {
  for (const statement of statements) {
    const end = statement.closer?.line;
    const branches = statement.kind === "if" ? statement.branches : statement.kind === "select" ? statement.cases : [];
    const elseLine = statement.kind === "if" ? statement.elseLine : undefined;
    const edges = [...branches.map(({ line }) => line), elseLine, end].filter((line) => line !== undefined);
    if (end && statement.kind !== "if") folds.push(between(statement.line, end));
    for (let index = 1; index < edges.length; index++) folds.push(between(edges[index - 1], edges[index]));
    for (const body of bodiesOf(statement)) addBlocks(body, folds);
  }
}

function addConditions(lines: SourceLine[], folds: Fold[]): void {
  const open: SourceLine[] = [];
  for (const line of lines) {
    const word = /^\s*\$(IF|ELSE|END)/i.exec(line.text)?.[1].toUpperCase();
    const branch = word === "ELSE" || word === "END" ? open.pop() : undefined;
    if (branch) folds.push(between(branch, line, "region"));
    if (word === "IF" || word === "ELSE") open.push(line);
  }
}

function addComments(rows: string[], folds: Fold[]): void {
  for (let row = 0; row < rows.length; row++) {
    const startLine = row;
    while (/^\s*(?:'|REM\b)/i.test(rows[row] ?? "")) row++;
    if (row > startLine) folds.push({ startLine, endLine: row - 1, kind: "comment" });
  }
}

export function foldsOf(document: Document, parser: LineParser): Fold[] {
  const lines = document.lines();
  const code = lines.filter(({ text }) => !/^\s*\$/.test(text));
  const ignored = new Diagnostics();
  const folds: Fold[] = [];
  addBlocks(ignored.untilGivingUp(() => nestLines(parseLines({ lines: code }, parser), ignored)) ?? [], folds);
  addConditions(lines, folds);
  addComments(document.rows, folds);
  return folds.filter(({ startLine, endLine }) => endLine > startLine).sort((a, b) => a.startLine - b.startLine);
}
