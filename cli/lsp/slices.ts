// Checks a program in short slices, so that a request which comes meanwhile never waits for a whole check.

import { setImmediate as nextTurn } from "node:timers/promises";
import type { LanguageService } from "../../src/service/service.ts";

const SLICE_MILLISECONDS = 10;

/** Resolves to true once the file's program is checked, or to false once that is no longer wanted. */
export async function checkInSlices(
  service: LanguageService,
  path: string,
  isOutdated: () => boolean,
): Promise<boolean> {
  while (!isOutdated()) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    if (service.prepare(path, () => performance.now() > deadline)) return true;
    await nextTurn();
  }
  return false;
}
