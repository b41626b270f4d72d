// The files and folders that may be typed in $INCLUDE, $EMBED, $EXEICON and Append.

import { besideFile } from "../source/files.ts";
import { type Document, rangeOnRow } from "./document.ts";
import type { Documents } from "./documents.ts";
import type { Completion, Completions, Position } from "./types.ts";

const METACOMMAND = /^\s*(?:(?:'|REM)\s*)?\$(INCLUDE|EMBED|EXEICON)\s*:?\s*'([^']*)$/i;
const APPEND = /^\s*APPEND\s+([ALE])\s*:\s*"?([^'"]*)$/i;
const SOURCE_FILE = /\.(?:bas|bi|bm|inc|frm|ui|txt)$/i;

export interface Folders {
  /** The path of the main file. Finding it may mean reading the program. */
  entry(): string;
  library?: string;
}

/** The folders that the name is looked for in, each ending in a slash. */
function rootsFor(word: string, { path }: Document, { entry, library }: Folders): string[] {
  const global = library === undefined ? [] : [`${library}/`];
  if (word === "E") return global;
  return word === "L" ? [`${besideFile(entry(), "Library")}/`] : [path, entry(), ...global];
}

/** Undefined if the cursor is not in the name of a file. */
export function pathsAt(
  documents: Documents,
  document: Document,
  { line, character }: Position,
  folders: Folders,
): Completions | undefined {
  const before = (document.rows[line] ?? "").slice(0, character);
  const match = METACOMMAND.exec(before) ?? APPEND.exec(before);
  if (!match) return undefined;
  const [word, typed] = [match[1].toUpperCase(), match[2]];
  const leaf = typed.slice(Math.max(typed.lastIndexOf("/"), typed.lastIndexOf("\\")) + 1);
  const items = new Map<string, Completion>();
  for (const root of rootsFor(word, document, folders)) {
    const folder = besideFile(root, typed.slice(0, typed.length - leaf.length)) || ".";
    for (const name of documents.list(folder) ?? []) {
      const path = besideFile(`${folder}/`, name);
      if (name.startsWith(".") || documents.keyOf(path) === document.key) continue;
      if (documents.list(path)) items.set(name, { label: name, kind: "folder" });
      else if (word === "EMBED" || word === "EXEICON" || SOURCE_FILE.test(name))
        items.set(name, { label: word.length === 1 ? name.replace(/\.txt$/i, "") : name, kind: "file" });
    }
  }
  return { range: rangeOnRow(line, before.length - leaf.length, before.length), items: [...items.values()] };
}
