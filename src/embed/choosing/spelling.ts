// Which names a program's strings can spell. A name may be one literal, or be put together at run time, as in
// "levels/" + "map" + STR$(n) + ".txt".

export const LONGEST_PATH = 260;
/** A name may be joined from at most this many literals. With more, a large program could spell any file. */
const MOST_LITERALS = 5;
/** What may come between literals: a number, or a slash. */
const FILLER = /[\d /]/;

/** Normalizes a name to lower case, with forward slashes and none at the start. */
export const plainName = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\\/]+/g, "/")
    .replace(/^(\.?\/)+/, "");

/** Whether a name is a UNC path. On Windows, merely looking for one would contact the machine that it names. */
export const isOnServer = (name: string): boolean => /^[\\/]{2}/.test(name);

export const leafOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** The extension in lower case, without its dot. Empty if there is none. */
export const extensionOf = (path: string): string => /\.([^./]*)$/.exec(path)?.[1].toLowerCase() ?? "";

export class Spelling {
  private readonly pieces = new Set<string>();
  /** The literals that may be part of a name, and each folder that one starts with. */
  private readonly beginnings = new Set<string>();
  /** The literals that end in a slash. The rest of such a name may come from anywhere. */
  private readonly folders = new Set<string>();
  /** What follows the last slash or wildcard of each literal, if it has a point: "title.png", "_walk.png" or ".lvl". */
  private readonly endings = new Set<string>();

  constructor(literals: string[]) {
    for (const name of literals.map(plainName)) {
      const leaf = leafOf(name);
      const ending = leaf.split(/[*?]/).at(-1)!.trim();
      if (/\.\w/.test(ending)) this.endings.add(ending);
      const piece = /[*?]/.test(leaf) ? name.slice(0, -leaf.length) : name;
      // Single letters are keys more often than names.
      if (/^[a-z]?$/.test(piece)) continue;
      this.pieces.add(piece);
      this.beginnings.add(piece);
      for (const { index } of piece.matchAll(/\//g)) this.beginnings.add(piece.slice(0, index + 1));
      if (piece.endsWith("/")) this.folders.add(piece);
    }
  }

  private spells(path: string, lastPieces: Set<string>): boolean {
    const text = path.toLowerCase();
    // The fewest literals that spell the text up to each position.
    const fewest = Array<number>(text.length + 1).fill(Infinity);
    fewest[0] = 0;
    for (let start = 0; start < text.length; start++) {
      if (FILLER.test(text[start])) fewest[start + 1] = Math.min(fewest[start + 1], fewest[start]);
      for (let end = start + 1; fewest[start] < MOST_LITERALS && end <= text.length; end++) {
        const pieces = end === text.length ? lastPieces : this.pieces;
        if (pieces.has(text.slice(start, end))) fewest[end] = Math.min(fewest[end], fewest[start] + 1);
      }
    }
    return fewest[text.length] > 0 && fewest[text.length] <= MOST_LITERALS;
  }

  namesFile(path: string): boolean {
    return this.spells(path, this.pieces);
  }

  /** Whether a single literal holds the file's whole base name, with its extension. */
  namesInFull(path: string): boolean {
    return this.endings.has(leafOf(path).toLowerCase());
  }

  /** Whether a literal or a wildcard pattern ends as the file's name does, from its extension's point or before. */
  namesEnding(path: string): boolean {
    const leaf = leafOf(path).toLowerCase();
    for (let start = leaf.lastIndexOf("."); start >= 0; start--) if (this.endings.has(leaf.slice(start))) return true;
    return false;
  }

  /** Whether the literals can spell a path into the folder. The folder's path ends in a slash. */
  leadsInto(folder: string): boolean {
    return this.spells(folder, this.beginnings);
  }

  /** Whether a literal names the folder itself, and not just a file in it. `leadsInto` must have accepted it. */
  namesFolder(folder: string): boolean {
    const parts = folder.toLowerCase().split("/");
    return parts.some((_, index) => this.folders.has(parts.slice(index).join("/")));
  }
}
