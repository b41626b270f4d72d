// Finds every place that names a symbol, also in the other programs that share a file with this one.

import type { ProgramSymbol } from "../check/symbols.ts";
import type { Analysis } from "./analysis.ts";
import type { Document } from "./document.ts";
import type { Documents } from "./documents.ts";
import { candidatesFor } from "./entries.ts";
import type { Occurrence } from "./occurrences.ts";
import type { Programs } from "./programs.ts";
import type { Position } from "./types.ts";

/** An occurrence without its symbol, which would keep a whole analysis in memory. */
export type Mention = Omit<Occurrence, "symbol">;

function mentionOf({ document, line, character, length, isDeclaration }: Occurrence): Mention {
  return { document, line, character, length, isDeclaration };
}

const keyOf = ({ document, line, character }: Mention): string => `${line}:${character}:${document.key}`;
const byPlace = (a: Position, b: Position): number => a.line - b.line || a.character - b.character;

const inFileOrder = (mentions: Mention[]): Mention[] =>
  mentions.sort((a, b) => (a.document === b.document ? byPlace(a, b) : a.document.path < b.document.path ? -1 : 1));

/** Adds the places of each symbol that has one of these places. A line that is included twice can tie two symbols. */
function addMentions({ occurrences }: Analysis, mentions: Map<string, Mention>): void {
  const seen = new Set<ProgramSymbol>();
  for (const { document, line, character } of mentions.values()) {
    for (const { symbol } of occurrences.onRow(document, line).filter((each) => each.character === character)) {
      if (seen.has(symbol)) continue;
      seen.add(symbol);
      for (const each of occurrences.of(symbol)) mentions.set(keyOf(each), mentionOf(each));
    }
  }
}

export interface Search {
  /** Besides the symbol's own name, the names for which a program is worth checking. */
  alsoNamed?: string;
  /** How many other programs may be checked. */
  mostPrograms?: number;
  /** Is shown each program that is searched, this one first. */
  visit?(analysis: Analysis): void;
}

/** Reads the other programs that include a file of `mentions`, which may grow meanwhile. */
function* programsSharing(
  documents: Documents,
  programs: Programs,
  home: Analysis,
  mentions: Map<string, Mention>,
): Generator<Analysis> {
  const found = new Set<Document>(home.documents);
  const files = new Set<Document>();
  for (const { document } of mentions.values()) {
    if (files.has(document)) continue;
    files.add(document);
    for (const { document: entry, isOutermost } of candidatesFor(documents, document)) {
      if (found.has(entry) || !(isOutermost || /\.bas$/i.test(entry.path))) continue;
      const other = programs.analyze({ entry: entry.path, system: "linux" });
      if (!other.documents.has(document)) continue;
      found.add(entry);
      yield other;
    }
  }
}

/** Reads a program as it is on the other system, if $IF has left out a file. That file may use the name too. */
function onOtherSystem(programs: Programs, { target: { entry, system }, source }: Analysis): Analysis[] {
  const leavesOutFile = source.skipped.some(({ line }) => /\$INCLUDE|^\s*APPEND\b/i.test(line.text));
  return leavesOutFile ? [programs.analyze({ entry, system: system === "linux" ? "windows" : "linux" })] : [];
}

export function findMentions(
  documents: Documents,
  programs: Programs,
  home: Analysis,
  start: Occurrence,
  search: Search = {},
): Mention[] {
  const { symbol } = start;
  const mentions = new Map([[keyOf(start), mentionOf(start)]]);
  const names = [symbol.name, search.alsoNamed ?? symbol.name].map((name) => name.toUpperCase());
  const mayHaveMore = (document: Document): boolean =>
    !home.documents.has(document) && names.some((name) => document.text.toUpperCase().includes(name));
  let room = search.mostPrograms ?? Infinity;
  function searchProgram(analysis: Analysis): void {
    if (analysis !== home && !([...analysis.documents].some(mayHaveMore) && room-- > 0)) return;
    addMentions(analysis.finish(), mentions);
    search.visit?.(analysis);
  }

  searchProgram(home);
  const isLocal = "scope" in symbol && symbol.scope.kind !== "main";
  if (isLocal || !symbol.definition) return inFileOrder([...mentions.values()]);
  for (const variant of onOtherSystem(programs, home)) searchProgram(variant);
  for (const other of programsSharing(documents, programs, home, mentions)) {
    if (room <= 0) break;
    for (const each of [other, ...onOtherSystem(programs, other)]) searchProgram(each);
  }
  return inFileOrder([...mentions.values()]);
}
