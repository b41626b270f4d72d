// Follows the names that leave the program's folder. Some come back in, as "../game/title.png" may; what the others
// find is not shipped, and the build says how to ship it.

import { textToUnicode } from "../../source/encoding.ts";
import { besideFile, type Files, normalizePath } from "../../source/files.ts";
import { startOfFile } from "../../source/line.ts";
import type { LoadedSource } from "../../source/load.ts";
import { FileFinder, searchPaths } from "../../source/search.ts";
import type { AssetFile } from "../assets.ts";
import { clutterByName } from "./clutter.ts";
import type { OwnFolder } from "./own-folder.ts";
import { isOnServer } from "./spelling.ts";

export interface Surroundings {
  source: LoadedSource;
  files: Files;
  folder: OwnFolder;
  /** How many more bytes the page can hold. */
  room: number;
}

/** A file or a folder that the program names, and that a page may not take unasked. */
export interface Outsider {
  literal: string;
  /** The path that the program spells, in the form that --asset takes. */
  name: string;
  path: string;
}

const FILE_NAME = /[^\\/.]\.\w+$/;
const FOLDER_ABOVE = /^\.\.[\\/].*\w[\\/]$/;
/** Matches a system font's path. A page has a substitute for such a font, so --asset would be the wrong advice. */
const SYSTEM_FONT = /^([a-z]:)?[\\/].*fonts[\\/]/i;

/** The outside folders that literals such as "../art/" name, except any from which a file is shipped. */
function outsideFolders(literals: string[], shipped: AssetFile[], { source, files, folder }: Surroundings): Outsider[] {
  const names = shipped.flatMap((file) => file.names.map((name) => name.toLowerCase()));
  return literals
    .filter((literal) => FOLDER_ABOVE.test(literal))
    .flatMap((literal) => {
      const name = normalizePath(textToUnicode(literal));
      const path = besideFile(source.files[0].name, name);
      const isOutside = files.list?.(path) !== undefined && folder.nameOf(path) === undefined;
      return isOutside && !names.some((each) => each.startsWith(`${name.toLowerCase()}/`))
        ? { literal, name, path }
        : [];
    });
}

/**
 * Resolves literals as paths. A shipped file gains each name that reaches it, and `found` gives the files that only
 * such a name reaches.
 */
export function followNames(
  literals: string[],
  shipped: AssetFile[],
  surroundings: Surroundings,
): { found: AssetFile[]; outsiders: Outsider[] } {
  const { source, folder, files } = surroundings;
  // This finder only looks, since a file that is not shipped need not be readable.
  const exists = (path: string): boolean => (files.size ? files.size(path) : files.read(path, 0)) !== undefined;
  const finder = new FileFinder({ ...files, read: (path) => (exists(path) ? new Uint8Array() : undefined) });
  const realPathOf = (path: string): string | undefined => (files.realPath ?? normalizePath)(path);
  const byPath = new Map(shipped.map((file) => [realPathOf(file.path), file]));
  const sources = new Set(source.files.map(({ name }) => realPathOf(name)));
  const known = new Set(shipped.flatMap(({ names }) => names.map((name) => name.toLowerCase())));
  const found: AssetFile[] = [];
  const outsiders = outsideFolders(literals, shipped, surroundings);
  let { room } = surroundings;
  for (const literal of literals) {
    const name = normalizePath(textToUnicode(literal));
    if (!FILE_NAME.test(literal) || isOnServer(literal) || SYSTEM_FONT.test(literal) || known.has(name.toLowerCase()))
      continue;
    known.add(name.toLowerCase());
    const path = finder.find(searchPaths(source.search, startOfFile(source.files[0]), name))?.path;
    if (!path || sources.has(realPathOf(path))) continue;
    const file = byPath.get(realPathOf(path));
    file?.names.push(name);
    if (file || clutterByName(name)) continue;
    const isOutside = folder.nameOf(path) === undefined;
    if (isOutside) outsiders.push({ literal, name, path });
    const bytes = !isOutside && name.includes("/") && (files.size?.(path) ?? 0) <= room && files.read(path);
    if (!bytes) continue;
    found.push({ path, bytes, names: [name] });
    byPath.set(realPathOf(path), found.at(-1)!);
    room -= bytes.length;
  }
  return { found, outsiders };
}
