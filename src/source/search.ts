// Where the files that a program names are looked for, and finding them as Windows would.

import { CompileError } from "./diagnostics.ts";
import { besideFile, type Files, type FoundFile, normalizePath } from "./files.ts";
import { MOST_SOURCE_BYTES } from "./limits.ts";
import type { Location } from "./line.ts";

export interface Search {
  finder: FileFinder;
  /** The main file. */
  entry: string;
  /** The folder of the global library. */
  library?: string;
  workingFolder?: string;
}

/** A program in QB64-PE's `tutorial/lesson2` may say `tutorial/shared/a.bi`: the name starts at a folder that it is in. */
function fromEnclosingFolder({ entry, workingFolder = "." }: Search, name: string): string[] {
  const folders = besideFile(`${workingFolder}/`, entry).toLowerCase().split("/").slice(0, -1);
  const [first, ...rest] = normalizePath(name).toLowerCase().split("/");
  const index = rest.length === 0 || ["", ".."].includes(first) ? -1 : folders.lastIndexOf(first);
  return index < 0 ? [] : [besideFile(entry, "../".repeat(folders.length - index) + name)];
}

/**
 * The paths to try for a name, in order. QB64-PE looks beside the file that has the name, and then in its own folder,
 * for which the other paths stand.
 */
export function searchPaths(search: Search, { line }: Location, name: string): string[] {
  const { entry, library } = search;
  const global = library === undefined ? [] : [besideFile(`${library}/`, name)];
  return [
    besideFile(line.file.name, name),
    besideFile(entry, name),
    normalizePath(name),
    // QB64-PE puts the folder in front even of a name that starts with a slash.
    ...(/^[\\/]/.test(name) ? [besideFile(line.file.name, `.${name}`)] : []),
    ...fromEnclosingFolder(search, name),
    ...global,
  ];
}

/** Finds files as Windows does, where letter case does not count. It reads each file and folder once. */
export class FileFinder {
  private readonly contents = new Map<string, Uint8Array | undefined>();
  private readonly listings = new Map<string, string[]>();

  constructor(private readonly files: Files) {}

  /** The first of the paths that leads to a file as it is spelt, or else in other letter case. */
  find(paths: string[], most?: number): FoundFile | undefined {
    const respelt = (): string[] => paths.flatMap((path) => this.spellings(path));
    return this.readFirst(paths, most) ?? this.readFirst(respelt(), most);
  }

  /** `subject` starts the error message, as "The file a.bi" does. */
  require(paths: string[], location: Location, subject: string, isSource = true): FoundFile {
    const found = this.find(paths, isSource ? MOST_SOURCE_BYTES : undefined);
    if (found) return found;
    const hint = `Looked for ${[...new Set(paths)].join(", ")}.`;
    throw new CompileError(location, "missing-file", `${subject} was not found.`, { hint, leavesGap: isSource });
  }

  private readFirst(paths: string[], most?: number): FoundFile | undefined {
    for (const path of paths) {
      if (!this.contents.has(path)) this.contents.set(path, this.files.read(path, most));
      const bytes = this.contents.get(path);
      if (bytes) return { path, bytes };
    }
    return undefined;
  }

  /** The path itself, and those that exist and differ from it in letter case alone. */
  private spellings(path: string): string[] {
    if (path === "") return [path];
    const cut = path.lastIndexOf("/");
    const leaf = path.slice(cut + 1);
    return this.spellings(path.slice(0, Math.max(cut, 0))).flatMap((folder) => {
      const prefix = cut < 0 ? "" : `${folder}/`;
      if (!this.listings.has(prefix)) this.listings.set(prefix, this.files.list?.(prefix || ".") ?? []);
      const names = this.listings.get(prefix)!.filter((name) => name.toLowerCase() === leaf.toLowerCase());
      return [...new Set([leaf, ...names])].map((name) => prefix + name);
    });
  }
}
