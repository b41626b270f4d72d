// Which files a page may carry unasked. A page gets shared, so only what is plainly in the program's folder may.

import { besideFile, type Files } from "../source/files.ts";

export class OwnFolder {
  /** Empty, or with a final slash. */
  private readonly prefix: string;

  constructor(
    entry: string,
    private readonly files: Files,
  ) {
    this.prefix = besideFile(entry, "file").slice(0, -"file".length);
  }

  pathOf(name: string): string {
    return this.prefix + name || ".";
  }

  /** The path from the folder, once links are followed. Undefined if that leads outside it, or to something hidden. */
  nameOf(path: string): string | undefined {
    const { realPath } = this.files;
    const [folder, target] = realPath ? [realPath(this.pathOf("")), realPath(path)] : [this.prefix, path];
    if (folder === undefined || target === undefined) return undefined;
    const prefix = folder.replace(/[^/]$/, "$&/");
    const name = target.slice(prefix.length);
    return target.startsWith(prefix) && !/^\/|(^|\/)\./.test(name) ? name : undefined;
  }
}
