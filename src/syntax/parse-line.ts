// Parses one logical line into its statements.

import type { Node } from "ohm-js";
import { grammar } from "../source/grammar.ts";
import { capitalize } from "../source/line.ts";
import { declarationActions } from "./declaration-actions.ts";
import { expressionActions } from "./expression-actions.ts";
import { figureActions } from "./figure-actions.ts";
import { at, each, tree } from "./nodes.ts";
import { statementActions } from "./statement-actions.ts";
import { recover } from "./syntax-errors.ts";
import type { Delimiter, Name, Piece, Simple } from "./tree.ts";

export const LONGEST_LINE = 200_000;
export const DEEPEST_BRACKETS = 100;
export const MOST_OPERATORS = 1000;

const isColon = (piece: Node | undefined): boolean => piece?.child(0).ctorName === "colon";

const semantics = grammar.createSemantics().addOperation<unknown>("tree(text)", {
  ...expressionActions,
  ...statementActions,
  ...figureActions,
  ...declarationActions,

  Line(lineNumber, pieces, comment): Piece[] {
    const result = each<Name>(this, lineNumber).map((label): Piece => ({ kind: "lineNumber", label, at: label.at }));
    const nodes = pieces.children;
    nodes.forEach((node, index) => {
      if (!isColon(node)) result.push(...tree<Piece[]>(this, node));
      const last = result.at(-1);
      if (index === 0 && last?.kind === "call" && last.args.length === 0 && isColon(nodes[1])) last.mayBeLabel ??= true;
    });
    // A colon or REM after THEN makes the IF single-line, while an apostrophe does not.
    const endsInStatement = isColon(nodes.at(-1)) || comment.children[0]?.sourceString.startsWith("REM");
    if (endsInStatement && result.at(-1)?.kind === "if") result.push({ kind: "nothing", at: 0 });
    return result;
  },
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

/** Past these limits the tree would be too deep for the passes that walk it. */
function refuseIfTooDeep(text: string): Piece[] | undefined {
  let [depth, operators] = [0, 0];
  for (const { 0: token, index } of text.matchAll(
    /"[^"]*"?|(?:'|\b(?:DATA|REM)\b).*|[-+*/\\^<=>()]|\b(?:AND|X?OR|MOD|NOT)\b/gi,
  )) {
    if (token === "(" || token === ")") depth += token === "(" ? 1 : -1;
    else if (!/^["'DR]/i.test(token)) operators++;
    if (depth > DEEPEST_BRACKETS)
      return refusal(`Brackets nest deeper here than the limit, ${DEEPEST_BRACKETS}.`, index);
    if (operators > MOST_OPERATORS)
      return refusal(`This line has more operators than the limit, ${MOST_OPERATORS}.`, index);
  }
  return undefined;
}

export function parseLine(text: string): Piece[] {
  if (/^[ \t]*('|$)/.test(text)) return [];
  if (text.length > LONGEST_LINE) return refusal(`This line is longer than the limit, ${LONGEST_LINE} characters.`);
  const refused = text.length > DEEPEST_BRACKETS && refuseIfTooDeep(text);
  if (refused) return refused;
  const match = grammar.match(capitalize(text), "Line");
  return match.succeeded() ? semantics(match).tree(text) : refusal("This line is not BASIC.");
}
