// The program's folder, as a tree that is read only as far as it is explored. A page gets shared, so it may carry
// unasked only what is plainly in this folder: nothing hidden, and nothing that a link leads out to.

import { besideFile, type Files } from "../../source/files.ts";

export interface Entry {
  /** The path from the program's folder. A folder's ends in a slash, and the program's folder has an empty one. */
  name: string;
  /** The path to give to `Files`. */
  path: string;
  isFolder: boolean;
  /** True of a hidden entry, and of a link that leads outside, to something hidden or back up the tree. */
  isPrivate: boolean;
  parent?: Entry;
  /** `name` with links followed. */
  realName?: string;
}

export class OwnFolder {
  readonly root: Entry;
  /** The folder's path as given, and with links followed. Each is empty or ends in a slash. */
  private readonly prefix: string;
  readonly realPrefix?: string;
  private readonly listings = new Map<Entry, Entry[]>();
  /** Each folder's children, by their base names in lower case. */
  private readonly indexes = new Map<Entry, Map<string, Entry>>();

  constructor(
    entry: string,
    private readonly files: Files,
  ) {
    this.prefix = besideFile(entry, "file").slice(0, -"file".length);
    this.root = { name: "", path: this.prefix || ".", isFolder: true, isPrivate: false };
    this.realPrefix = files.realPath ? files.realPath(this.root.path)?.replace(/[^/]$/, "$&/") : this.prefix;
  }

  /** The path from the folder, once links are followed. Undefined if that leads outside it, or to something hidden. */
  nameOf(path: string): string | undefined {
    const target = this.files.realPath ? this.files.realPath(path) : path;
    if (this.realPrefix === undefined || !target?.startsWith(this.realPrefix)) return undefined;
    const name = target.slice(this.realPrefix.length);
    return /^\/|(^|\/)\./.test(name) ? undefined : name;
  }

  private entryIn(parent: Entry, leaf: string): Entry {
    const path = this.prefix + parent.name + leaf;
    const realName = leaf.startsWith(".") ? undefined : this.nameOf(path);
    let isPrivate = realName === undefined;
    for (let above: Entry | undefined = parent; above; above = above.parent) isPrivate ||= above.realName === realName;
    const isFolder = !isPrivate && this.files.size?.(path) === undefined && this.files.list?.(path) !== undefined;
    return { name: parent.name + leaf + (isFolder ? "/" : ""), path, isFolder, isPrivate, parent, realName };
  }

  childrenOf(folder: Entry): Entry[] {
    const children =
      this.listings.get(folder) ?? (this.files.list?.(folder.path) ?? []).map((leaf) => this.entryIn(folder, leaf));
    this.listings.set(folder, children);
    return children;
  }

  private childNamed(folder: Entry, leaf: string): Entry | undefined {
    if (!this.indexes.has(folder)) {
      const keyOf = ({ name }: Entry): string => name.slice(folder.name.length).replace("/", "").toLowerCase();
      this.indexes.set(folder, new Map(this.childrenOf(folder).map((child) => [keyOf(child), child])));
    }
    return this.indexes.get(folder)!.get(leaf);
  }

  /** Follows a lower-case path from a folder. A private entry is not found. */
  find(from: Entry, path: string): Entry | undefined {
    let entry: Entry | undefined = from;
    for (const leaf of path.split("/").filter((each) => each !== "" && each !== ".")) {
      entry = leaf === ".." ? entry.parent : entry.isFolder ? this.childNamed(entry, leaf) : undefined;
      if (!entry || entry.isPrivate) return undefined;
    }
    return entry;
  }
}
