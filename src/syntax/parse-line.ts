// Parses one logical line into its statements.

import { grammar } from "../source/grammar.ts";
import { capitalize } from "../source/line.ts";
import { declarationActions } from "./declaration-actions.ts";
import { expressionActions } from "./expression-actions.ts";
import { figureActions } from "./figure-actions.ts";
import { matchLarge } from "./large-statements.ts";
import { refusal, refuseIfTooDeep, refuseIfTooLong } from "./line-limits.ts";
import { each, span, tree } from "./ohm-nodes.ts";
import { findPastedCharacters } from "./pasted-characters.ts";
import { statementActions } from "./statement-actions.ts";
import { recover } from "./syntax-errors.ts";
import type { Delimiter, Name, Piece, Simple } from "./tree.ts";

export const SEPARATORS = { ":": { kind: "colon" }, REM: { kind: "remark" } } as const;
/** A statement, or what stands between two. */
export type Part = Piece | (typeof SEPARATORS)[keyof typeof SEPARATORS];

const semantics = grammar.createSemantics().addOperation<unknown>("tree(text)", {
  ...expressionActions,
  ...statementActions,
  ...figureActions,
  ...declarationActions,

  Line(lineNumber, pieces, comment): Part[] {
    const labels = each<Name>(this, lineNumber).map((label): Piece => ({
      kind: "lineNumber",
      label,
      at: label.at,
      end: label.end,
    }));
    const remark = comment.children[0]?.sourceString.startsWith("REM") ? [SEPARATORS.REM] : [];
    return [...labels, ...each<Part[]>(this, pieces).flat(), ...remark];
  },
  colon: (_colon): Part[] => [SEPARATORS[":"]],
  ValidPiece(statement): Piece[] {
    return [tree<Simple | Delimiter>(this, statement)].flat().map((piece) => ({ ...piece, ...span(this) }));
  },
  Whole(statement, _boundary) {
    return tree(this, statement);
  },
  unparsed(_first, _tokens, _then): Piece[] {
    return recover(capitalize(this.args.text), this.args.text, this.source.startIdx, this.source.endIdx);
  },
});

/** Matches a line with the grammar as it stands, without shapes or cutting. */
export function matchWhole(text: string): Part[] {
  const refused = refuseIfTooLong(text);
  if (refused) return refused;
  const match = grammar.match(capitalize(text), "Line");
  return match.succeeded() ? semantics(match).tree(text) : refusal("This line is not BASIC.", 0, "syntax");
}

export const isInvalid = ({ kind }: Part): boolean => kind === "invalid";

export function matchLine(text: string): Part[] {
  if (/^[ \t]*('|$)/.test(text)) return [];
  const parts = refuseIfTooDeep(text) ?? matchLarge(text, matchWhole);
  const pasted = parts.some(isInvalid) && findPastedCharacters(text);
  if (!pasted) return parts;
  // The line's statements still count, so that its blocks pair up and its names are declared.
  return [pasted.error, ...matchLine(pasted.repaired).filter((part) => !isInvalid(part))];
}

const isPiece = (part: Part): part is Piece => part.kind !== "colon" && part.kind !== "remark";

/** The statements of a line, with what its separators say about them. */
export function piecesOf(parts: Part[]): Piece[] {
  const pieces = parts.filter(isPiece);
  const index = parts.findIndex(({ kind }) => kind !== "lineNumber" && kind !== "invalid");
  const first = parts[index];
  if (first?.kind === "call" && first.args.length === 0 && parts[index + 1]?.kind === "colon")
    pieces[index] = { mayBeLabel: true, ...first };
  // A colon or REM after THEN makes the IF single-line, while an apostrophe does not.
  if (pieces.at(-1)?.kind === "if" && parts.at(-1)?.kind !== "if") pieces.push({ kind: "nothing", at: 0, end: 0 });
  return pieces;
}
