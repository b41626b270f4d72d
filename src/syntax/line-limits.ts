// Refuses a line that is too deep or too long, before the grammar sees it.

import { LIMITS } from "../source/limits.ts";
import type { Piece } from "./tree.ts";

export function refusal(message: string, errorAt = 0): Piece[] {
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

export function refuseIfTooLarge(text: string): Piece[] | undefined {
  const tooDeep = text.length > LIMITS.brackets && refuseIfTooDeep(withoutData(text));
  if (tooDeep) return tooDeep;
  if (text.length <= LIMITS.statementLength) return undefined;
  return refusal(`This statement is longer than the limit, ${LIMITS.statementLength} characters.`);
}
