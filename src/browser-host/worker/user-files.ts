// The files that the user drops on the page. A browser gives their bytes but not their paths, so they live in memory.

import { unicodeToText } from "../../source/encoding.ts";
import type { Contents, MemoryFileSystem } from "../../host/memory-files.ts";
import { SystemError } from "../../host/wasi/errno.ts";
import type { FileSystem, Path, Platform } from "../../host/wasi/platform.ts";
import { type Facts, USER_FOLDER } from "../messages.ts";

export function takeDrop(dropped: Map<string, Contents>, files: MemoryFileSystem, facts: Facts): void {
  files.provide(USER_FOLDER, "folder");
  for (const [path, contents] of dropped) files.provide(unicodeToText(`${USER_FOLDER}/${path}`), contents);
  const outermost = [...dropped.keys()].filter((path) => !path.includes("/"));
  facts.droppedPaths = outermost.map((name) => `${USER_FOLDER}/${name}\0`).join("");
  facts.drops++;
}

/** Adds the user's folder in `memory` to a served program's real disk. */
export function withUserFolder<Machine extends Pick<Platform, "grants" | "files">>(
  machine: Machine,
  memory: MemoryFileSystem,
): Machine {
  memory.provide(USER_FOLDER, "folder");
  const holderOf = (path: Path): FileSystem => (`${path}/`.startsWith(`${USER_FOLDER}/`) ? memory : machine.files);
  const files: FileSystem = {
    status: (path) => holderOf(path).status(path),
    readLink: (path) => holderOf(path).readLink(path),
    open: (path, options) => holderOf(path).open(path, options),
    list: (path) => holderOf(path).list(path),
    makeFolder: (path) => holderOf(path).makeFolder(path),
    removeFolder: (path) => holderOf(path).removeFolder(path),
    removeFile: (path) => holderOf(path).removeFile(path),
    rename(from, to) {
      if (holderOf(from) !== holderOf(to)) throw new SystemError("EXDEV");
      holderOf(from).rename(from, to);
    },
  };
  return { ...machine, files, grants: [...machine.grants, { name: USER_FOLDER, realPath: USER_FOLDER }] };
}
