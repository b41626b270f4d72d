// Whether a program may call more deeply than an ordinary thread allows.

import type { Pipeline } from "../ir/pipeline.ts";
import type { Program } from "../ir/tree/nodes.ts";

/** A megabyte of stack holds this many of even the largest procedures. */
const DEEPEST_CALLS = 24;
/** A program of up to this many statements has frames so small that a hundred handlers can interrupt one another. */
const SHORT_PROGRAM = 1000;

/**
 * Call this once the pipeline has given all its graphs. A program with a library counts as deep, since its calls cannot
 * be seen.
 */
export function needsLargeStack({ entries, foreign }: Program, { deepestCalls, summary }: Pipeline): boolean {
  const length = [...summary.flows.values()].reduce((sum, { lines }) => sum + lines.length, 0);
  return foreign.size > 0 || deepestCalls > DEEPEST_CALLS || (entries.length > 0 && length > SHORT_PROGRAM);
}
