// Finds the word that a misspelt one was meant to be.

import { distance } from "fastest-levenshtein";
import type { Advice } from "./diagnostics.ts";

const sortedLetters = (word: string): string => [...word].sort().join("");

/** The edit distance: how many letters must be added, dropped or changed. Two that are swapped count as one. */
export function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && sortedLetters(a) === sortedLetters(b) ? 1 : edits;
}

/** The nearest candidate, if one is near enough to be a slip. */
export function nearestName(wanted: string, candidates: Iterable<string>): string | undefined {
  const target = wanted.toUpperCase();
  let best: string | undefined;
  let bestDistance = Math.max(1, Math.floor(target.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - target.length) >= bestDistance) continue;
    const edits = editsBetween(target, candidate.toUpperCase());
    if (edits > 0 && edits < bestDistance && edits < target.length) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

export const didYouMean = (name: string): Advice => ({ hint: `Did you mean ${name}?`, replacement: name });

/** Advises the nearest candidate, or else gives the other hint. */
export function suggestName(wanted: string, candidates: Iterable<string>, otherHint?: string): Advice {
  const best = nearestName(wanted, candidates);
  return best ? didYouMean(best) : { hint: otherHint };
}
