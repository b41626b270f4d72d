// Between CodeMirror's offsets, the language service's positions, and places.

import type { Text } from "@codemirror/state";
import type { Position, Range } from "../../src/service/types.ts";
import type { Place } from "../projects/problems.ts";

/** The text may have changed since the place was found, so the offset is kept within it. */
export function offsetOf(doc: Text, { line, column }: Omit<Place, "file">): number {
  const { from, length } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return from + Math.max(0, Math.min(column - 1, length));
}

export const placeOf = (file: string, { line, character }: Position): Place => ({
  file,
  line: line + 1,
  column: character + 1,
});

export function spanOf(doc: Text, { start, end }: Range): { from: number; to: number } {
  return { from: offsetOf(doc, placeOf("", start)), to: offsetOf(doc, placeOf("", end)) };
}

export function positionAt(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}
