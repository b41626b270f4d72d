// The loaded Ohm grammar, and a way to turn its matches into values.

import * as ohm from "ohm-js";
import { grammarRecipe } from "../generated/grammar.ts";

export const grammar = (ohm as unknown as { makeRecipe(recipe: string): ohm.Grammar }).makeRecipe(grammarRecipe);

/** Where a failed match got to, and what it would have accepted there. */
export function describeFailure(match: ohm.MatchResult): { at: number; expected: string[] } {
  const failure = match as unknown as {
    getRightmostFailurePosition(): number;
    getRightmostFailures(): { getText(): string }[];
  };
  const expected = failure.getRightmostFailures().map((each) => each.getText());
  return { at: failure.getRightmostFailurePosition(), expected };
}
