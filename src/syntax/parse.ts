// From a program's lines to its syntax tree.

import type { Diagnostics } from "../source/diagnostics.ts";
import type { LoadedSource } from "../source/load.ts";
import type { Progress } from "../source/progress.ts";
import { BlockBuilder } from "./blocks.ts";
import { acceptOlderSpellings } from "./older-spellings.ts";
import { createLineParser } from "./shapes.ts";
import type { Statement } from "./tree.ts";

export function parse(source: LoadedSource, diagnostics: Diagnostics, onProgress?: Progress): Statement[] {
  const blocks = new BlockBuilder(diagnostics);
  const parseLine = acceptOlderSpellings(createLineParser(), source);
  for (const [index, entry] of source.lines.entries()) {
    onProgress?.("parsing", index / source.lines.length);
    if ("argument" in entry) {
      blocks.addLine(entry.line, [{ kind: "metacommand", name: entry.name, argument: entry.argument, at: entry.at }]);
      continue;
    }
    blocks.addLine(entry, parseLine(entry.text));
  }
  return blocks.finish();
}
