// How the compiler reads files, so that it needs no file system of its own.

export interface Files {
  /**
   * The file's bytes, or undefined if there is no such file. Paths use `/`.
   * Of a file with more than `most` bytes, it need give only some more than that.
   */
  read(path: string, most?: number): Uint8Array | undefined;
  /** The names in a folder, or undefined if there is no such folder. Without it, letter case must match. */
  list?(folder: string): string[] | undefined;
  /**
   * A file's size in bytes, or undefined if there is none. Without this method, a file is read to see whether it is too
   * large.
   */
  size?(path: string): number | undefined;
  /** The whole path, with links followed, or undefined if it leads to nothing. Without it, there are no links. */
  realPath?: (path: string) => string | undefined;
}

export interface FoundFile {
  /** The path as the file system spells it, which may differ in letter case from the one asked for. */
  path: string;
  bytes: Uint8Array;
}

/** A share, as in //server/share/, a drive, as in C:/, or a lone slash. */
const ROOT = /^(\/\/[^/]+\/[^/]+(\/|$)|([a-z]:)?\/)/i;

/** Resolves `.` and `..`, and turns backslashes round. It never climbs out of the root. */
export function normalizePath(path: string): string {
  const slashed = path.replaceAll("\\", "/");
  const root = ROOT.exec(slashed)?.[0] ?? "";
  const parts: string[] = [];
  for (const part of slashed.slice(root.length).split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return root + parts.join("/");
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
