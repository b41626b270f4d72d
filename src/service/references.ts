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

export const inFileOrder = (mentions: Mention[]): Mention[] =>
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

export function findMentions(
  documents: Documents,
  programs: Programs,
  home: Analysis,
  start: Occurrence,
  search: Search = {},
): Mention[] {
  const { symbol } = start;
  const mentions = new Map([[keyOf(start), mentionOf(start)]]);
  addMentions(home, mentions);
  search.visit?.(home);
  const isLocal = "scope" in symbol && symbol.scope.kind !== "main";
  if (isLocal || !symbol.definition) return inFileOrder([...mentions.values()]);

  const names = [symbol.name, search.alsoNamed ?? symbol.name].map((name) => name.toUpperCase());
  const hasName = (document: Document): boolean =>
    !home.documents.has(document) && names.some((name) => document.text.toUpperCase().includes(name));
  const tried = new Set([documents.keyOf(home.entry)]);
  const files = new Set<Document>();
  let room = search.mostPrograms ?? Infinity;
  for (const { document } of mentions.values()) {
    if (files.has(document)) continue;
    files.add(document);
    for (const { document: entry, isOutermost } of candidatesFor(documents, document)) {
      if (
        room === 0 ||
        tried.has(entry.key) ||
        home.documents.has(entry) ||
        !(isOutermost || /\.bas$/i.test(entry.path))
      )
        continue;
      const other = programs.analyze(entry.path);
      if (!other.documents.has(document)) continue;
      tried.add(entry.key);
      if (![...other.documents].some(hasName)) continue;
      room--;
      addMentions(other.finish(), mentions);
      search.visit?.(other);
    }
  }
  return inFileOrder([...mentions.values()]);
}
