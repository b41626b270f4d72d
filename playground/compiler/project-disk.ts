// A project's files as the compiler reads them. Unlike `filesInMemory`, it knows empty folders, and lists a folder
// without going through the thousands of files that a game may have.

import { type Files, normalizePath } from "../../src/source/files.ts";
import { type FileChange, isFolder, leafOf, parentOf, type ProjectFile } from "../projects/project.ts";

export class ProjectDisk implements Files {
  private readonly files = new Map<string, ProjectFile>();
  /** The names in each folder. It is made again when a file comes or goes. */
  private listings?: Map<string, Set<string>>;

  apply(changes: FileChange[]): void {
    for (const [path, file] of changes) {
      if (!file || !this.files.has(path)) this.listings = undefined;
      if (file) this.files.set(path, file);
      else this.files.delete(path);
    }
  }

  read(path: string): Uint8Array | undefined {
    return this.files.get(normalizePath(path))?.bytes;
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
