// Parses one logical line into its statements.

import { grammar } from "../source/grammar.ts";
import { LIMITS } from "../source/limits.ts";
import { capitalize } from "../source/line.ts";
import { declarationActions } from "./declaration-actions.ts";
import { expressionActions } from "./expression-actions.ts";
import { figureActions } from "./figure-actions.ts";
import { at, each, tree } from "./nodes.ts";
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
    const labels = each<Name>(this, lineNumber).map((label): Piece => ({ kind: "lineNumber", label, at: label.at }));
    const remark = comment.children[0]?.sourceString.startsWith("REM") ? [SEPARATORS.REM] : [];
    return [...labels, ...each<Part[]>(this, pieces).flat(), ...remark];
  },
  colon: (_colon): Part[] => [SEPARATORS[":"]],
  ValidPiece(statement): Piece[] {
    return [tree<Simple | Delimiter>(this, statement)].flat().map((piece) => ({ ...piece, at: at(this) }));
  },
  Whole(statement, _boundary) {
    return tree(this, statement);
  },
  unparsed(_first, _tokens, _then): Piece[] {
    return recover(capitalize(this.args.text), this.args.text, this.source.startIdx, this.source.endIdx);
  },
});

function refusal(message: string, errorAt = 0): Piece[] {
  return [{ kind: "invalid", words: [], message, errorAt, at: 0 }];
}

const DEEPENING =
  /"[^"]*"?|(?:'|\bREM(?![\w.$])).*|[-+*/\\^<=>():]|\b(?:AND|X?OR|MOD|NOT|EQV|IMP|ROOT|_ANDALSO|_ORELSE|_NEGATE)\b/gi;

/** Past these limits the tree would be too deep for the passes that walk it. */
function refuseIfTooDeep(text: string): Piece[] | undefined {
  let [depth, operators] = [0, 0];
  for (const { 0: token, index } of text.matchAll(DEEPENING)) {
    if (token === ":") [depth, operators] = [0, 0];
    else if (token === "(" || token === ")") depth = Math.max(0, depth + (token === "(" ? 1 : -1));
    else if (!/^(["']|REM)/i.test(token)) operators++;
    if (depth > LIMITS.brackets) return refusal(`Brackets nest deeper here than the limit, ${LIMITS.brackets}.`, index);
    if (operators > LIMITS.operators)
      return refusal(`This statement has more operators than the limit, ${LIMITS.operators}.`, index);
  }
  return undefined;
}

/** DATA that starts a statement. Its items are not expressions, whatever they hold. */
const DATA_ITEMS = /"[^"]*"?|(?<=^\d*|:)[ \t]*DATA\s(?![ \t]*(?:\(|AS\b))(?:"[^"]*"?|[^:])*/gi;
const withoutData = (text: string): string => text.replace(DATA_ITEMS, (items) => " ".repeat(items.length));

export function matchLine(text: string): Part[] {
  if (/^[ \t]*('|$)/.test(text)) return [];
  const refused = text.length > LIMITS.brackets && refuseIfTooDeep(withoutData(text));
  if (refused) return refused;
  if (text.length > LIMITS.statementLength)
    return refusal(`This statement is longer than the limit, ${LIMITS.statementLength} characters.`);
  const match = grammar.match(capitalize(text), "Line");
  return match.succeeded() ? semantics(match).tree(text) : refusal("This line is not BASIC.");
}

const isPiece = (part: Part): part is Piece => part.kind !== "colon" && part.kind !== "remark";

/** The statements of a line, with what its separators say about them. */
export function piecesOf(parts: Part[]): Piece[] {
  const pieces = parts.filter(isPiece);
  const index = parts[0]?.kind === "lineNumber" ? 1 : 0;
  const first = parts[index];
  if (first?.kind === "call" && first.args.length === 0 && parts[index + 1]?.kind === "colon")
    pieces[index] = { mayBeLabel: true, ...first };
  // A colon or REM after THEN makes the IF single-line, while an apostrophe does not.
  if (pieces.at(-1)?.kind === "if" && parts.at(-1)?.kind !== "if") pieces.push({ kind: "nothing", at: 0 });
  return pieces;
}
