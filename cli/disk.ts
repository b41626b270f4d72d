// The compiler's view of the disk, and writing to it safely.

import { closeSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import type { Files } from "../src/source/files.ts";
import { fileFailure } from "./failure.ts";

const PIECE_SIZE = 2 ** 20;

/** Stops soon after `most` bytes, so that a huge file or an endless device costs no more. */
function readAtMost(path: string, most?: number): Uint8Array {
  if (most === undefined) return readFileSync(path);
  const descriptor = openSync(path, "r");
  try {
    const pieces: Uint8Array[] = [];
    for (let size = 0; size <= most; size += pieces.at(-1)!.length) {
      const piece = Buffer.allocUnsafe(PIECE_SIZE);
      pieces.push(Buffer.from(piece.subarray(0, readSync(descriptor, piece))));
      if (pieces.at(-1)!.length === 0) break;
    }
    return Buffer.concat(pieces);
  } finally {
    closeSync(descriptor);
  }
}

export function readRequired(path: string, most?: number): Uint8Array {
  try {
    return readAtMost(path, most);
  } catch (error) {
    throw fileFailure("read", path, error);
  }
}

/** A device or a pipe counts as absent, since reading it may never end. */
export function readIfPresent(path: string, most?: number): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readAtMost(path, most) : undefined;
  } catch (error) {
    if (
      ["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"].includes(
        (error as NodeJS.ErrnoException).code ?? "",
      )
    )
      return undefined;
    throw fileFailure("read", path, error);
  }
}

function listIfPresent(folder: string): string[] | undefined {
  try {
    return readdirSync(folder).sort();
  } catch {
    return undefined;
  }
}

function realPathIfPresent(path: string): string | undefined {
  try {
    return realpathSync.native(path).replaceAll("\\", "/");
  } catch {
    return undefined;
  }
}

/** The entry must exist, while any other file is only being looked for. */
export function diskFiles(entry: string): Files {
  return {
    read: (path, most) => (path === entry ? readRequired(path, most) : readIfPresent(path, most)),
    list: listIfPresent,
    realPath: realPathIfPresent,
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
