// From a program's lines to its syntax tree.

import type { Diagnostics } from "../source/diagnostics.ts";
import type { LoadedSource } from "../source/load.ts";
import { BlockBuilder } from "./blocks.ts";
import { parseLine } from "./parse-line.ts";
import type { Piece, Statement } from "./tree.ts";

export function parse(source: LoadedSource, diagnostics: Diagnostics): Statement[] {
  const blocks = new BlockBuilder(diagnostics);
  const parsed = new Map<string, Piece[]>();
  for (const entry of source.lines) {
    if ("argument" in entry) {
      blocks.addLine(entry.line, [{ kind: "metacommand", name: entry.name, argument: entry.argument, at: entry.at }]);
      continue;
    }
    const pieces = parsed.get(entry.text) ?? parseLine(entry.text);
    parsed.set(entry.text, pieces);
    blocks.addLine(entry, pieces);
  }
  return blocks.finish();
}
