// A project's files as the compiler reads them. Unlike `filesInMemory`, it knows empty folders, and lists a folder
// without going through the thousands of files that a game may have.

import type { Workspace } from "../../src/service/types.ts";
import { normalizePath } from "../../src/source/files.ts";
import {
  type FileChange,
  isFolder,
  isProgram,
  isSource,
  leafOf,
  parentOf,
  type ProjectFile,
} from "../projects/project.ts";

export class ProjectDisk implements Workspace {
  entry = "";
  /** Counts the changes. */
  version = 0;
  private readonly files = new Map<string, ProjectFile>();
  /** The names in each folder. It is made again when a file comes or goes. */
  private listings?: Map<string, Set<string>>;

  apply(changes: FileChange[], entry = this.entry): void {
    this.version += changes.length + Number(entry !== this.entry);
    this.entry = entry;
    for (const [path, file] of changes) {
      if (!file || !this.files.has(path)) this.listings = undefined;
      if (file) this.files.set(path, file);
      else this.files.delete(path);
    }
  }

  /** Other programs are left out, so that a library which several of them include is checked as part of the main one. */
  sources(): string[] {
    return [this.entry, ...[...this.files.keys()].filter((path) => isSource(path) && !isProgram(path))];
  }

  fileAt(path: string): ProjectFile | undefined {
    return this.files.get(normalizePath(path));
  }

  read(path: string): Uint8Array | undefined {
    return this.fileAt(path)?.bytes;
  }

  size(path: string): number | undefined {
    return this.read(path)?.length;
  }

  list(folder: string): string[] | undefined {
    const path = normalizePath(folder);
    const names = (this.listings ??= this.listAll()).get(path && `${path}/`);
    return names && [...names].sort();
  }

  private listAll(): Map<string, Set<string>> {
    const listings = new Map<string, Set<string>>();
    const namesIn = (folder: string): Set<string> =>
      listings.get(folder) ?? listings.set(folder, new Set()).get(folder)!;
    for (let path of this.files.keys()) {
      if (isFolder(path)) namesIn(path);
      for (; path; path = parentOf(path)) namesIn(parentOf(path)).add(leafOf(path));
    }
    return listings;
  }
}

/** The worker has one project at a time. */
export const disk = new ProjectDisk();
