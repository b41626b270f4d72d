// How the compiler reads files, so that it needs no file system of its own.

export interface Files {
  /** The file's bytes, or undefined if there is no such file. Paths use `/`. */
  read(path: string): Uint8Array | undefined;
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

/** The path of `name` as seen from the folder that holds `file`. */
export function besideFile(file: string, name: string): string {
  return normalizePath(/^([\\/]|[a-z]:)/i.test(name) ? name : file.replace(/[^\\/]*$/, "") + name);
}
