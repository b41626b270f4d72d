// Runs the front end over a file and all that it includes, for what the formatter must know of each of its lines.

import { checkInSteps } from "../check/check.ts";
import { Context } from "../check/context.ts";
import { SymbolTable } from "../check/symbols.ts";
import { Diagnostics, reportStackOverflow } from "../source/diagnostics.ts";
import type { SourceLine } from "../source/line.ts";
import { loadSource, type SourceOptions } from "../source/load.ts";
import { nestLines, parseLines } from "../syntax/parse.ts";
import { createLineParser } from "../syntax/shapes.ts";
import type { Piece } from "../syntax/tree.ts";
import { type NameSpelling, spellNames } from "./names.ts";

export interface CodeLine {
  pieces: Piece[];
  names: NameSpelling[];
}

/** Both go by the number of the line. */
export interface FileFacts {
  code: Map<number, CodeLine>;
  /** The lines that $IF leaves out. */
  skipped: Set<number>;
}

const isOwn = ({ file }: SourceLine): boolean => !file.includedFrom;

/** Errors are passed over. A name that the checker never reaches keeps its spelling. */
export function readFacts(path: string, options: SourceOptions, parser = createLineParser()): FileFacts | undefined {
  const diagnostics = new Diagnostics();
  const source = diagnostics.untilGivingUp(() => loadSource(path, options, diagnostics));
  if (!source) return undefined;
  const lines = parseLines(source, parser);
  const symbols = new SymbolTable();
  try {
    diagnostics.untilGivingUp(() => [
      ...checkInSteps(new Context(source, diagnostics, symbols), nestLines(lines, diagnostics)),
    ]);
  } catch (error) {
    reportStackOverflow(path, error, diagnostics);
  }

  const names = spellNames(symbols, lines);
  const code = new Map<number, CodeLine>();
  // A line is listed again after itself for each metacommand in its comment.
  for (const { line, pieces } of lines) {
    const isCode = pieces[0]?.kind !== "metacommand";
    if (isCode && isOwn(line) && !code.has(line.number))
      code.set(line.number, { pieces, names: names.get(line) ?? [] });
  }
  const skipped = source.skipped.map(({ line }) => line).filter(isOwn);
  return { code, skipped: new Set(skipped.map(({ number }) => number)) };
}
