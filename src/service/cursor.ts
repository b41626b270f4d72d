// What completion and signature help know about the place of the cursor. They must answer between two keystrokes, so
// they use the last finished analysis while the edits since then cannot have changed what is declared.

import type { Surroundings } from "../check/symbols.ts";
import type { Analysis } from "./analysis.ts";
import type { Document } from "./document.ts";
import type { Documents } from "./documents.ts";
import type { Programs } from "./programs.ts";

export interface Cursor {
  analysis: Analysis;
  surroundings: Surroundings;
  /** The file as it was analyzed, and the cursor's row in that. */
  document: Document;
  row: number;
}

/** Past this many lines, checking is too slow to wait for just to learn of a variable that a new line makes by using it. */
const QUICKLY_CHECKED_LINES = 3000;
const DECLARES = /\b(?:SUB|FUNCTION|TYPE|CONST|DIM|REDIM|STATIC|SHARED|COMMON|DEF\w*|AS)\b|^[\s']*\$|^\s*[\w.]+:/i;

/** The row of the older text that `row` of the newer has come from, unless some other row that `matters` has changed. */
function earlierRow(older: string[], newer: string[], row: number, matters: RegExp): number | undefined {
  const shortest = Math.min(older.length, newer.length);
  let [same, sameAtEnd] = [0, 0];
  while (same < Math.min(shortest, row) && older[same] === newer[same]) same++;
  const mostAtEnd = Math.min(shortest - same, newer.length - row - 1);
  while (sameAtEnd < mostAtEnd && older.at(-1 - sameAtEnd) === newer.at(-1 - sameAtEnd)) sameAtEnd++;
  const [removed, added] = [older, newer].map((rows) => rows.slice(same, rows.length - sameAtEnd));
  const own = Math.min(row - same, removed.length - 1);
  const others = [...removed.filter((_, index) => index !== own), ...added.filter((_, index) => index !== row - same)];
  if (others.some((text) => matters.test(text))) return undefined;
  return own < 0 ? same - 0.5 : same + own;
}

function inEarlierAnalysis(
  documents: Documents,
  analysis: Analysis,
  now: Document,
  row: number,
): Omit<Cursor, "surroundings"> | undefined {
  const document = [...analysis.documents].find(({ key }) => key === now.key);
  if (!document || analysis.changedPaths(documents).some((path) => analysis.read.get(path) !== document))
    return undefined;
  const matters = analysis.source.lines.length > QUICKLY_CHECKED_LINES ? DECLARES : /\S/;
  const earlier = document === now ? row : earlierRow(document.rows, now.rows, row, matters);
  return earlier === undefined ? undefined : { analysis, document, row: earlier };
}

export function cursorAt(documents: Documents, programs: Programs, document: Document, row: number): Cursor {
  const last = programs.lastFinished(document);
  // What stands before a colon on the cursor's own row may have declared something too.
  const isPlain = !/\b(?:DIM|REDIM|CONST|STATIC|SHARED)\b.*:/i.test(document.rows[row]?.slice(0, 1000));
  const earlier = last && isPlain ? inEarlierAnalysis(documents, last, document, row) : undefined;
  const found = earlier ?? { analysis: programs.of(document).finish(), document, row };
  return { ...found, surroundings: found.analysis.places.atRow(found.document, found.row) };
}
