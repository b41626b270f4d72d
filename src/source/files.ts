// How the compiler reads files, so that it needs no file system of its own.

import { CompileError } from "./diagnostics.ts";
import { MOST_SOURCE_BYTES } from "./limits.ts";
import type { Location } from "./line.ts";

export interface Files {
  /**
   * The file's bytes, or undefined if there is no such file. Paths use `/`.
   * Of a file with more than `most` bytes, it need give only some more than that.
   */
  read(path: string, most?: number): Uint8Array | undefined;
  /** The names in a folder, or undefined if there is no such folder. Without it, letter case must match. */
  list?(folder: string): string[] | undefined;
  /** The whole path, with links followed, or undefined if it leads to nothing. Without it, there are no links. */
  realPath?: (path: string) => string | undefined;
}

export interface FoundFile {
  /** As the file system spells it. */
  path: string;
  bytes: Uint8Array;
}

/** Resolves `.` and `..`, and turns backslashes round. */
export function normalizePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && !["..", ""].includes(parts[parts.length - 1])) parts.pop();
    else if (part !== "." && (part !== "" || parts.length === 0)) parts.push(part);
  }
  return parts.join("/");
}

/** Contents by path. Text is taken as UTF-8. */
export function filesInMemory(contents: Record<string, string | Uint8Array>): Files {
  const byPath = new Map(Object.entries(contents).map(([path, each]) => [normalizePath(path), each]));
  return {
    read(path) {
      const found = byPath.get(normalizePath(path));
      return typeof found === "string" ? new TextEncoder().encode(found) : found;
    },
    list(folder) {
      const prefix = normalizePath(`${folder}/file`).slice(0, -"file".length);
      const inside = [...byPath.keys()].filter((path) => path.startsWith(prefix));
      const names = new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]));
      return names.size > 0 ? [...names].sort() : undefined;
    },
  };
}

/** The path of `name` as seen from the folder that holds `file`. */
export function besideFile(file: string, name: string): string {
  return normalizePath(/^([\\/]|[a-z]:)/i.test(name) ? name : file.replace(/[^\\/]*$/, "") + name);
}

/** Where the files that a program names are looked for. */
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

/** QB64-PE looks beside the file that has the name, and then in its own folder. The others stand for that. */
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
    throw new CompileError(location, `${subject} was not found.`, { hint, leavesGap: isSource });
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
