// The machine's files, behind the interface that the WASI layer uses.

import * as fs from "node:fs";
import { resolve } from "node:path";
import type { FileKind, FileStatus, FileSystem, Grant, OpenFile, OpenOptions, Path } from "../wasi/platform.ts";

const IS_WINDOWS = process.platform === "win32";

/** `C:\games` is `/C:/games` to the program. */
export function withSlashes(nativePath: string): string {
  return IS_WINDOWS ? nativePath.replaceAll("\\", "/").replace(/^(?=[a-z]:)/i, "/") : nativePath;
}

function toPath(nativePath: string): Path {
  return Buffer.from(withSlashes(nativePath)).toString("latin1");
}

function toNative(path: Path): Buffer {
  if (!IS_WINDOWS) return Buffer.from(path, "latin1");
  // Windows would take a backslash as a separator that the sandbox has not seen, so it becomes a forbidden sign.
  return Buffer.from(path.replaceAll("\\", "|").replace(/^\/([a-z]:)\/?/i, "$1/"), "latin1");
}

/** A folder that is reached through a link is granted under both of its names. */
export function grantsFor(folders: string[]): Grant[] {
  const realPaths = new Map<Path, Path>();
  for (const folder of folders) {
    const realPath = toPath(fs.realpathSync.native(folder));
    realPaths.set(realPath, realPath).set(toPath(resolve(folder)), realPath);
  }
  return [...realPaths].map(([name, realPath]) => ({ name, realPath }));
}

function kindOf(entry: fs.BigIntStats | fs.Dirent): FileKind {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  return entry.isSymbolicLink() ? "link" : "other";
}

function toStatus(stats: fs.BigIntStats): FileStatus {
  return { kind: kindOf(stats), device: stats.dev, inode: stats.ino, size: stats.size };
}

function toFlags({ read, write, create, exclusive, truncate, append }: OpenOptions): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND, O_NOFOLLOW } = fs.constants;
  const access = write ? (read ? O_RDWR : O_WRONLY) : O_RDONLY;
  const creation = (create ? O_CREAT : 0) | (exclusive ? O_EXCL : 0) | (truncate ? O_TRUNC : 0);
  return access | creation | (append ? O_APPEND : 0) | O_NOFOLLOW;
}

function open(path: Path, options: OpenOptions): OpenFile {
  const fd = fs.openSync(toNative(path), toFlags(options));
  return {
    read: (target, position) => fs.readSync(fd, target, 0, target.length, position),
    write: (source, position) => fs.writeSync(fd, source, 0, source.length, position),
    status: () => toStatus(fs.fstatSync(fd, { bigint: true })),
    close: () => fs.closeSync(fd),
  };
}

export const nodeFileSystem: FileSystem = {
  open,
  status(path) {
    const stats = fs.lstatSync(toNative(path), { bigint: true, throwIfNoEntry: false });
    return stats && toStatus(stats);
  },
  readLink: (path) => withSlashes(fs.readlinkSync(toNative(path), "latin1")),
  list: (path) =>
    fs
      .readdirSync(toNative(path), { encoding: "latin1", withFileTypes: true })
      .map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  makeFolder: (path) => fs.mkdirSync(toNative(path)),
  removeFolder: (path) => fs.rmdirSync(toNative(path)),
  removeFile: (path) => fs.unlinkSync(toNative(path)),
  rename: (from, to) => fs.renameSync(toNative(from), toNative(to)),
};
