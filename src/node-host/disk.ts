// The disk as qbwasm itself uses it. ./file-system.ts has a running program's view.

import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { Files } from "../source/files.ts";
import { IS_WINDOWS } from "./system.ts";

const NOT_THERE = ["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"];
/** Windows has its own answers for a name that it does not allow, and for a server that it cannot find. */
if (IS_WINDOWS) NOT_THERE.push("EINVAL", "UNKNOWN");
const PIECE_SIZE = 2 ** 20;

/** Stops soon after `most` bytes, so that a huge file or an endless device costs no more. */
export function readAtMost(path: string, most?: number): Uint8Array {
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

/** A device or a pipe counts as absent, since reading it may never end. */
function read(path: string, most?: number): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readAtMost(path, most) : undefined;
  } catch (error) {
    if (NOT_THERE.includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

export function unlessUnreadable<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function size(path: string): number | undefined {
  const status = unlessUnreadable(() => statSync(path, { throwIfNoEntry: false }));
  return status?.isFile() ? status.size : undefined;
}

/** The system's own call fails on some of Windows's virtual drives, such as RAM disks. */
export function realPathOf(path: string): string {
  return unlessUnreadable(() => realpathSync.native(path)) ?? realpathSync(path);
}

export function cacheFolder(): string {
  const { QBWASM_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return QBWASM_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "qbwasm");
}

export const disk: Files = {
  read,
  size,
  list: (folder) => unlessUnreadable(() => readdirSync(folder).sort()),
  realPath: (path) => unlessUnreadable(() => realPathOf(path).replaceAll("\\", "/")),
};

/** A file is either replaced whole or left as it was. A link, a device or a pipe stays what it is. */
export function replaceFile(path: string, contents: Uint8Array | string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) return writeFileSync(path, contents);
  const target = old ? realPathOf(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, contents, { mode: old?.mode });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
