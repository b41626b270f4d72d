// From a program's lines to its syntax tree.

import { Diagnostics } from "../source/diagnostics.ts";
import { LIMITS } from "../source/limits.ts";
import { isMetacommand, type SourceLine } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import type { Progress } from "../source/progress.ts";
import { BlockBuilder, type Reading } from "./blocks.ts";
import { acceptOlderSpellings } from "./older-spellings.ts";
import { createLineParser, type LineParser } from "./shapes.ts";
import type { Piece, Statement } from "./tree.ts";

export type ParsedLine = { line: SourceLine; pieces: Piece[] };

type Source = Pick<LoadedSource, "lines">;

const LINES_IN_STEP = 50;

/** Pauses now and then, with the fraction that is done. */
export function* parseLinesInSteps(source: Source, parser: LineParser): Generator<number, ParsedLine[]> {
  const parseLine = acceptOlderSpellings(parser, source);
  const lines: ParsedLine[] = [];
  let invalidCount = 0;
  for (const [index, entry] of source.lines.entries()) {
    if (index % LINES_IN_STEP === 0) yield index / source.lines.length;
    if (isMetacommand(entry)) {
      const { line, ...metacommand } = entry;
      lines.push({ line, pieces: [{ kind: "metacommand", ...metacommand }] });
      continue;
    }
    const pieces = parseLine(entry.text);
    lines.push({ line: entry, pieces });
    // Explaining a syntax error is slow, so a file that is not BASIC at all is not read to its end.
    invalidCount += pieces.filter(({ kind }) => kind === "invalid").length;
    if (invalidCount > LIMITS.errors) break;
  }
  return lines;
}

/** A caller that parses a program again after each edit keeps one `parser`, which then matches only the new lines. */
export function parseLines(source: Source, parser: LineParser, onProgress?: Progress): ParsedLine[] {
  const steps = parseLinesInSteps(source, parser);
  let step = steps.next();
  for (; !step.done; step = steps.next()) onProgress?.("parsing", step.value);
  return step.value;
}

function nest(lines: ParsedLine[], blocks: BlockBuilder): Statement[] {
  for (const { line, pieces } of lines) blocks.addLine(line, pieces);
  return blocks.finish();
}

/** The program's tree, if its blocks pair up. */
function tryNesting(lines: ParsedLine[], reading: Reading): Statement[] | undefined {
  const trial = new Diagnostics();
  const tree = trial.untilGivingUp(() => nest(lines, new BlockBuilder(trial, reading)));
  return trial.hasErrors ? undefined : tree;
}

export function nestLines(lines: ParsedLine[], diagnostics: Diagnostics): Statement[] {
  return (
    tryNesting(lines, "qb64") ?? tryNesting(lines, "byLine") ?? nest(lines, new BlockBuilder(diagnostics, "mistaken"))
  );
}

export function parse(source: Source, diagnostics: Diagnostics, onProgress?: Progress): Statement[] {
  return nestLines(parseLines(source, createLineParser(), onProgress), diagnostics);
}
