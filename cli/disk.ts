// The compiler's view of the disk, and writing to it safely.

import { readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import type { Files } from "../src/source/files.ts";
import { fileFailure } from "./failure.ts";

export function readRequired(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileFailure("read", path, error);
  }
}

/** A device or a pipe counts as absent, since reading it may never end. */
export function readIfPresent(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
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
    read: (path) => (path === entry ? readRequired(path) : readIfPresent(path)),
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
