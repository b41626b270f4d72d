// The machine's files, behind the interface that the WASI layer uses.

import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import type { HostSettings } from "../host/devices.ts";
import type { FileKind, FileStatus, FileSystem, Grant, OpenFile, OpenOptions, Path } from "../host/wasi/platform.ts";
import { realPathOf } from "./disk.ts";
import { IS_WINDOWS } from "./system.ts";
import { fromWindowsPath, NULL_DEVICE, toWindowsPath } from "./windows/paths.ts";

function toPath(absolute: string): Path {
  return Buffer.from(IS_WINDOWS ? fromWindowsPath(absolute) : absolute).toString("latin1");
}

function toNative(path: Path): Buffer | string {
  return IS_WINDOWS ? toWindowsPath(path) : Buffer.from(path, "latin1");
}

/** What the program calls a granted folder. On Windows it keeps a mapped drive's letter, as other programs do there. */
export function programsNameFor(folder: string): string {
  return IS_WINDOWS ? fromWindowsPath(resolve(folder)) : realPathOf(folder);
}

/** Tells the runtime to read and show paths, and to compare the names of variables, as Windows does. */
export const SYSTEM_SETTINGS: HostSettings = IS_WINDOWS ? { WINDOWS: 1 } : {};

/** A folder that is reached through a link is granted under both of its names. */
export function grantsFor(folders: string[]): Grant[] {
  const realPaths = new Map<Path, Path>();
  for (const folder of folders) {
    const realPath = toPath(realPathOf(folder));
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

function readLink(path: Path): string {
  if (!IS_WINDOWS) return fs.readlinkSync(toNative(path), "latin1");
  const link = toWindowsPath(path);
  return toPath(resolve(dirname(link), fs.readlinkSync(link)));
}

export const nodeFileSystem: FileSystem = {
  open,
  status(path) {
    const native = toNative(path);
    if (native === NULL_DEVICE) return undefined;
    const stats = fs.lstatSync(native, { bigint: true, throwIfNoEntry: false });
    return stats && toStatus(stats);
  },
  readLink,
  list: (path) =>
    fs
      .readdirSync(toNative(path), { encoding: "latin1", withFileTypes: true })
      .map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  makeFolder: (path) => fs.mkdirSync(toNative(path)),
  removeFolder: (path) => fs.rmdirSync(toNative(path)),
  removeFile: (path) => fs.unlinkSync(toNative(path)),
  rename: (from, to) => fs.renameSync(toNative(from), toNative(to)),
};
