// Finds the files that a program names, so that a page can ship them with no flag. A name may be one literal, or be
// put together at run time, as in "levels/" + "map" + STR$(n) + ".txt".

import { textToUnicode } from "../source/encoding.ts";
import { type Files, type FoundFile, normalizePath } from "../source/files.ts";
import type { AssetFile } from "./assets.ts";
import type { OwnFolder } from "./own-folder.ts";

export const LONGEST_PATH = 260;
/** With any more, the literals of a large program could spell whatever is in its folder. */
const MOST_LITERALS = 5;
const DEEPEST_FOLDER = 16;
/** What may come between literals: a number, or a slash. */
const FILLER = /[\d /]/;
const WILDCARD_LEAF = /[^/]*[*?][^/]*$/;

class Spelling {
  private readonly pieces = new Set<string>();
  /** The pieces, and the folders that they start with. */
  private readonly beginnings = new Set<string>();
  /** Those that a literal names as folders. The rest of a name may come from anywhere. */
  private readonly folders = new Set<string>();

  constructor(literals: string[]) {
    for (const literal of literals) {
      const piece = literal
        .toLowerCase()
        .replace(/[\\/]+/g, "/")
        .replace(/^(\.?\/)+/, "")
        .replace(WILDCARD_LEAF, "");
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
    const fewest = [0];
    for (let end = 1; end <= text.length; end++) {
      const pieces = end === text.length ? lastPieces : this.pieces;
      const byPiece = fewest.map((count, start) => (pieces.has(text.slice(start, end)) ? count + 1 : Infinity));
      fewest.push(Math.min(FILLER.test(text[end - 1]) ? fewest[end - 1] : Infinity, ...byPiece));
    }
    return fewest[text.length] > 0 && fewest[text.length] <= MOST_LITERALS;
  }

  namesFile(path: string): boolean {
    return this.spells(path, this.pieces);
  }

  leadsInto(folder: string): boolean {
    return this.spells(folder, this.beginnings);
  }

  /** For a folder that `leadsInto` has accepted. */
  namesFolder(folder: string): boolean {
    return [...this.folders].some((each) => `/${folder.toLowerCase()}`.endsWith(`/${each}`));
  }
}

interface Surroundings {
  files: Files;
  folder: OwnFolder;
  /** Finds a whole name as $INCLUDE would. */
  findFile(name: string): FoundFile | undefined;
}

function* spelledFiles(
  surroundings: Surroundings,
  spelling: Spelling,
  inner = "",
  takesAll = false,
): Generator<AssetFile> {
  const { files, folder } = surroundings;
  if (inner.split("/").length > DEEPEST_FOLDER) return;
  for (const leaf of files.list?.(folder.pathOf(inner)) ?? []) {
    const name = inner + leaf;
    const path = folder.pathOf(name);
    const isFile = takesAll || spelling.namesFile(name);
    const isFolder = takesAll || spelling.leadsInto(`${name}/`);
    if (!(isFile || isFolder) || leaf.startsWith(".") || folder.nameOf(path) === undefined) continue;
    const bytes = isFile && files.read(path);
    if (bytes) yield { path, bytes, names: [name] };
    else if (isFolder)
      yield* spelledFiles(surroundings, spelling, `${name}/`, takesAll || spelling.namesFolder(`${name}/`));
  }
}

/** Those named by a way round, as in "../game/title.png". They go by that name too. */
function* roundaboutFiles({ folder, findFile }: Surroundings, names: string[]): Generator<AssetFile> {
  for (const name of names.filter((each) => /[\\/][^\\/]+\.\w+$/.test(each))) {
    const found = findFile(name);
    if (found && folder.nameOf(found.path) !== undefined) yield { ...found, names: [normalizePath(name)] };
  }
}

export function findNamedFiles(literals: Set<string>, surroundings: Surroundings): AssetFile[] {
  const names = [...literals].filter(({ length }) => length <= LONGEST_PATH).map(textToUnicode);
  const byPath = new Map<string, AssetFile>();
  for (const file of [...spelledFiles(surroundings, new Spelling(names)), ...roundaboutFiles(surroundings, names)]) {
    const known = byPath.get(file.path)?.names ?? [];
    const isNew = (name: string): boolean => !known.some((each) => each.toLowerCase() === name.toLowerCase());
    byPath.set(file.path, { ...file, names: [...known, ...file.names.filter(isNew)] });
  }
  return [...byPath.values()];
}
