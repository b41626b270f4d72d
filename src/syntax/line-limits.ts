// Refuses a line that is too deep or too long, before the grammar sees it.

import type { Code } from "../source/codes.ts";
import { LIMITS } from "../source/limits.ts";
import { BINARY_OPERATORS, codeTokens, isNegation, isSign } from "./tokens.ts";
import type { Piece } from "./tree.ts";

export const TOO_DEEP = `Operators nest deeper here than the limit, ${LIMITS.nestedOperators}.`;

export function refusal(message: string, errorAt = 0, code: Code = "limit"): Piece[] {
  return [{ kind: "invalid", words: [], code, message, errorAt, at: 0, end: 0 }];
}

const LOOSER_THAN_NOT = new Set("AND OR XOR EQV IMP _ANDALSO _ORELSE , ;".split(" "));

/** Refuses a line whose tree would be too large, or too deep for the passes that walk it. */
export function refuseIfTooDeep(text: string): Piece[] | undefined {
  if (text.length <= LIMITS.brackets) return undefined;
  // For each open bracket, the prefixes whose operands have not ended. NOT reaches over more operators than a sign.
  let levels = [{ nots: 0, signs: 0 }];
  let [prefixes, operators, awaitsOperand] = [0, 0, true];
  for (const token of codeTokens(text)) {
    const { key, at } = token;
    const level = levels.at(-1)!;
    const isOperator = isNegation(token) || BINARY_OPERATORS.has(key) || LOOSER_THAN_NOT.has(key);
    const before = level.nots + level.signs;
    if (key === ":") [levels, prefixes, operators] = [[{ nots: 0, signs: 0 }], 0, 0];
    else if (key === "(") levels.push({ nots: 0, signs: 0 });
    else if (key === ")") prefixes -= levels.length > 1 && levels.pop() ? before : 0;
    else if (isOperator) {
      operators++;
      if (isNegation(token)) [level.nots, level.signs] = [before + 1, 0];
      else if (awaitsOperand && isSign(token)) level.signs++;
      else if (LOOSER_THAN_NOT.has(key)) [level.nots, level.signs] = [0, 0];
      else if (key !== "^" && key !== "ROOT") level.signs = 0;
      prefixes += level.nots + level.signs - before;
    }
    awaitsOperand = isOperator || key === ":" || key === "(";
    if (levels.length - 1 > LIMITS.brackets)
      return refusal(`Brackets nest deeper here than the limit, ${LIMITS.brackets}.`, at);
    if (prefixes > LIMITS.nestedOperators) return refusal(TOO_DEEP, at);
    if (operators > LIMITS.terms) return refusal(`This statement has more terms than the limit, ${LIMITS.terms}.`, at);
  }
  return undefined;
}

export function refuseIfTooLong(text: string): Piece[] | undefined {
  if (text.length <= LIMITS.statementLength) return undefined;
  return refusal(`This statement is longer than the limit, ${LIMITS.statementLength} characters.`);
}
