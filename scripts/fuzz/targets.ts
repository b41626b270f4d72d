// What can be fuzzed. The tests run the first few rounds of each, and scripts/fuzz.ts runs as many as it is asked to.

import { compareBatch, PROGRAMS_IN_A_BATCH } from "./programs/compare.ts";

export interface Target {
  casesInARound: number;
  /** Returns what it finds wrong. It works in the folder, and leaves the cases that failed there. */
  round(seed: number, folder: string): Promise<string[]>;
}

export const TARGETS = new Map<string, Target>([
  ["programs", { casesInARound: PROGRAMS_IN_A_BATCH, round: compareBatch }],
]);
