// From a program's lines to its syntax tree.

import type { Diagnostics } from "../source/diagnostics.ts";
import { LIMITS } from "../source/limits.ts";
import { isMetacommand } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import type { Progress } from "../source/progress.ts";
import { BlockBuilder } from "./blocks.ts";
import { acceptOlderSpellings } from "./older-spellings.ts";
import { createLineParser } from "./shapes.ts";
import type { Statement } from "./tree.ts";

export function parse(source: LoadedSource, diagnostics: Diagnostics, onProgress?: Progress): Statement[] {
  const blocks = new BlockBuilder(diagnostics);
  const parseLine = acceptOlderSpellings(createLineParser(), source);
  let invalidCount = 0;
  for (const [index, entry] of source.lines.entries()) {
    onProgress?.("parsing", index / source.lines.length);
    if (isMetacommand(entry)) {
      blocks.addLine(entry.line, [{ kind: "metacommand", name: entry.name, argument: entry.argument, at: entry.at }]);
      continue;
    }
    const pieces = parseLine(entry.text);
    // Explaining a syntax error is slow, so a file that is not BASIC at all is not read to its end.
    invalidCount += pieces.filter(({ kind }) => kind === "invalid").length;
    blocks.addLine(entry, pieces);
    if (invalidCount > LIMITS.errors) break;
  }
  return blocks.finish();
}
