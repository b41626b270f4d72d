// One line on a terminal that says what is being done. Where stderr is not a terminal there is none.

import { blockingStreams } from "../src/node-host/streams.ts";
import type { Progress } from "../src/source/progress.ts";

const CLEAR_LINE = "\r\x1b[K";
/** No progress is shown for a build that takes less time than this. */
const QUIET_MILLISECONDS = 1000;
let isShown = false;

/** An empty text removes the line. It is written at once, since the work that follows does not yield. */
export function showProgress(text: string): void {
  if (!process.getBuiltinModule("node:tty").isatty(2) || (!text && !isShown)) return;
  blockingStreams.write(2, Buffer.from(CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1)));
  isShown = text !== "";
}

export async function withBuildProgress<Result>(
  file: string,
  build: (onProgress: Progress) => Promise<Result>,
): Promise<Result> {
  const start = performance.now();
  let shown = "";
  try {
    return await build((stage, share) => {
      const text = `${stage}${share === undefined ? "" : ` ${Math.floor(100 * share)}%`}: ${file}`;
      if (text !== shown && performance.now() - start > QUIET_MILLISECONDS) showProgress((shown = text));
    });
  } finally {
    showProgress("");
  }
}
