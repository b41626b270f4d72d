// The source map of -g, which says which line of BASIC each instruction comes from.

import { decode, encode } from "@jridgewell/sourcemap-codec";
import type binaryen from "binaryen";
import { fileOfSite, lineOfSite, type Site } from "../../ir/tree/nodes.ts";
import { unicodeToText } from "../../source/encoding.ts";
import type { Code } from "../link/linker.ts";
import { codeStart, encodeName, SOURCE_MAP_SECTION, withCustomSection, withoutCustomSection } from "./sections.ts";

export interface DebugOptions {
  /** The text of each of the program's files, by its name. */
  sourceTexts: Map<string, string>;
  /** Where the map will be, as seen from the module. By default the module holds it. */
  url?: string;
}

/**
 * The column of every mapping, since a site is only a line. With 0, Binaryen would skip the first line of the first
 * file as already written.
 */
const ANY_COLUMN = 1;

export class SourceLocations {
  private pending: [Code, Site][] = [];

  constructor(
    private readonly module: binaryen.Module,
    files: string[],
  ) {
    for (const name of files) module.addDebugInfoFileName(name);
  }

  /** Records the line that some code comes from. Site 0 marks code that the compiler added, which has none. */
  note(code: Code, site: Site): void {
    if (site) this.pending.push([code, site]);
  }

  /** Attaches to a function all the locations noted since the previous function. */
  attachTo(added: binaryen.FunctionRef): void {
    for (const [code, site] of this.pending.splice(0))
      this.module.setDebugLocation(added, code, fileOfSite(site), lineOfSite(site), ANY_COLUMN);
  }

  /** Gives each expression that has no line that of its statement. */
  spread(): void {
    this.module.runPasses(["propagate-debug-locs"]);
  }
}

/** Writes the binary and its source map. `finish` makes the last changes to the binary, which may move its code. */
export function emitWithSourceMap(
  module: binaryen.Module,
  { sourceTexts, url }: DebugOptions,
  finish: (binary: Uint8Array) => Uint8Array,
): { binary: Uint8Array; sourceMap: string } {
  const emitted = module.emitBinary("replaced below");
  const binary = finish(withoutCustomSection(emitted.binary, SOURCE_MAP_SECTION));
  const { sources, mappings }: { sources: string[]; mappings: string } = JSON.parse(emitted.sourceMap!);
  // In a source map, a module is a single line whose columns are byte offsets.
  const [segments] = decode(mappings);
  const shift = codeStart(binary) - codeStart(emitted.binary);
  for (const segment of segments) {
    segment[0] += shift;
    if (segment.length !== 1) segment[3] = 0;
  }
  const sourcesContent = sources.map((name) => sourceTexts.get(name));
  const sourceMap = JSON.stringify({ version: 3, sources, sourcesContent, names: [], mappings: encode([segments]) });
  url ??= `data:application/json;base64,${btoa(unicodeToText(sourceMap))}`;
  return { binary: withCustomSection(binary, SOURCE_MAP_SECTION, encodeName(url)), sourceMap };
}
