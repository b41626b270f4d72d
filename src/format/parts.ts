// The tokens of a line, each beside the statement that it belongs to.

import { type Token, tokenize } from "../syntax/tokens.ts";
import type { Piece } from "../syntax/tree.ts";

/** Formatting changes its text, and keeps its place in the line as written. */
export interface Part extends Token {
  /** The last statement that starts at or before it. */
  piece?: Piece;
}

/** Spaces are left out. */
export function partsOf(text: string, pieces: Piece[]): Part[] {
  const parts: Part[] = [];
  const statements = pieces.filter(({ at, end }) => end > at);
  let index = -1;
  for (const token of tokenize(text)) {
    while (statements[index + 1]?.at <= token.at) index++;
    if (token.kind !== "space") parts.push({ ...token, piece: statements[index] });
  }
  return parts;
}
