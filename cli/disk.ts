// Reads and writes files, with error messages that a user can act on.

import { disk, readAtMost, replaceFile } from "../src/node-host/disk.ts";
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

/** The compiler's view of the disk. A missing `entry` is a failure, while any other missing file is just absent. */
export function diskFiles(entry: string): Files {
  return {
    ...disk,
    read: (path, most) => (path === entry ? readRequired(path, most) : reading(path, () => disk.read(path, most))),
  };
}

export function writeAtomically(path: string, contents: Uint8Array | string): void {
  try {
    replaceFile(path, contents);
  } catch (error) {
    throw fileFailure("write", path, error);
  }
}
