// Every name of a checked program, by its place in a file and by its symbol.

import type { ProgramSymbol, Use } from "../check/symbols.ts";
import { type Location, type SourceLine, wholeLine } from "../source/line.ts";
import { codeTokens } from "../syntax/tokens.ts";
import type { Analysis } from "./analysis.ts";
import { type Document, rangeOnRow } from "./document.ts";
import { NameReader } from "./name-reader.ts";
import { statementsOf } from "./statement-tokens.ts";
import type { FileRange, Position } from "./types.ts";

const LONGEST_SUFFIX = "$1073741824".length;

export interface Occurrence extends Position {
  symbol: ProgramSymbol;
  document: Document;
  /** Of the name without its suffix. */
  length: number;
  isDeclaration: boolean;
}

export const rangeOfOccurrence = ({ document, line, character, length }: Omit<Occurrence, "symbol">): FileRange => ({
  path: document.path,
  range: rangeOnRow(line, character, character + length),
});

/** The suffix that the name has at this place, if any. */
export function suffixOf({ document, line, character, length }: Occurrence): string {
  const end = character + length;
  const [word] = codeTokens(`N${document.rows[line].slice(end, end + LONGEST_SUFFIX)}`);
  return word.text.length === 1 + word.suffix.length ? word.suffix : "";
}

/** The uses in what the checker has not read, as far as tokens can tell. */
export function unreadUses(analysis: Analysis): Use[] {
  const { source, symbols, diagnostics, context } = analysis;
  const lines = [...diagnostics.faultyLines, ...source.skipped.map(({ line }) => line)];
  const stretches: Location[] = [...symbols.unread, ...lines.map((line) => wholeLine(line))];
  const uses: Use[] = [];
  const byLine = new Map<SourceLine, Location[]>();
  for (const stretch of stretches) if (stretch.end !== stretch.at) addTo(byLine, stretch.line, stretch);
  for (const [line, parts] of byLine) {
    const reader = new NameReader(context, analysis.places.of(line));
    for (const tokens of statementsOf(line.text)) reader.read(tokens);
    for (const { entity, name } of reader.names) {
      if (parts.some(({ at, end = at }) => at <= name.at && name.at < end))
        uses.push({ entity, line, at: name.at, end: name.at + name.spelling.length, isDeclaration: false });
    }
  }
  return uses;
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** One use for each name, line by line. What the checker says of a name overrides what was guessed. */
function distinctUses(analysis: Analysis): Use[] {
  const byLine = new Map<SourceLine, Use[]>();
  for (const use of unreadUses(analysis).concat(analysis.symbols.uses)) addTo(byLine, use.line, use);
  return [...byLine.values()].flatMap((uses) =>
    uses.sort((a, b) => a.at - b.at).filter((use, index) => uses[index + 1]?.at !== use.at),
  );
}

export class Occurrences {
  readonly all: Occurrence[] = [];
  private readonly bySymbol = new Map<ProgramSymbol, Occurrence[]>();
  private readonly byRow = new Map<Document, Map<number, Occurrence[]>>();

  constructor(analysis: Analysis) {
    for (const document of analysis.documents) this.byRow.set(document, new Map());
    for (const use of distinctUses(analysis)) {
      const symbol = analysis.symbols.symbolOf(use.entity);
      if (!symbol) continue;
      const document = analysis.documentOf(use.line);
      const { line, character } = document.positionOf(use);
      const occurrence = {
        symbol,
        document,
        line,
        character,
        length: use.end - use.at,
        isDeclaration: use.isDeclaration,
      };
      this.all.push(occurrence);
      addTo(this.bySymbol, symbol, occurrence);
      addTo(this.byRow.get(document)!, line, occurrence);
    }
  }

  of(symbol: ProgramSymbol): Occurrence[] {
    return this.bySymbol.get(symbol) ?? [];
  }

  /** A file that is included twice has two for each name, which may be of different symbols. */
  onRow(document: Document, row: number): Occurrence[] {
    return this.byRow.get(document)?.get(row) ?? [];
  }

  /** The name that a position is in, or else the one that ends there. */
  at(document: Document, { line, character }: Position): Occurrence | undefined {
    const last = this.onRow(document, line).findLast((each) => each.character <= character);
    return last && character <= last.character + last.length + suffixOf(last).length ? last : undefined;
  }
}
