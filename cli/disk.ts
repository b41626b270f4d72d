// Reading and writing files, with failures put as a user can act on them.

import { renameSync, rmSync, writeFileSync } from "node:fs";
import { disk, readAtMost } from "../src/host/node/disk.ts";
import type { Files } from "../src/source/files.ts";
import { fileFailure } from "./failure.ts";

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw fileFailure("read", path, error);
  }
}

export const readRequired = (path: string, most?: number): Uint8Array => reading(path, () => readAtMost(path, most));

/** The entry must exist, while any other file is only being looked for. */
export function diskFiles(entry: string): Files {
  return {
    ...disk,
    read: (path, most) => (path === entry ? readRequired(path, most) : reading(path, () => disk.read(path, most))),
  };
}

/** The file is either replaced whole or left as it was. */
export function writeAtomically(path: string, contents: Uint8Array | string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, contents);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileFailure("write", path, error);
  }
}
