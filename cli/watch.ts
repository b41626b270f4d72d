// --watch: builds again whenever a file that the last build looked at changes, appears or goes.

import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Files } from "../src/source/files.ts";
import { diskFiles } from "./disk.ts";

/**
 * Milliseconds between checks. Unlike file events, polling sees a save by renaming, a network drive and a file that is
 * not there yet.
 */
const POLL_GAP = 50;

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return "absent";
  }
}

/** Yields a build at once, and another after each change. `build` must read through the files that it is given. */
export async function* rebuilds<Result>(
  entry: string,
  build: (files: Files) => Promise<Result>,
): AsyncGenerator<Result> {
  const disk = diskFiles(entry);
  for (;;) {
    const stamps = new Map<string, string>();
    function read(path: string, most?: number): Uint8Array | undefined {
      if (!stamps.has(path)) stamps.set(path, stampOf(path));
      return disk.read(path, most);
    }
    yield await build({ ...disk, read });
    while ([...stamps].every(([path, stamp]) => stampOf(path) === stamp)) await setTimeout(POLL_GAP);
    // An editor may be half way through its save.
    await setTimeout(POLL_GAP);
  }
}
