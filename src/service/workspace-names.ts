// Searches the declarations of many files by name.

import type { LineParser } from "../syntax/shapes.ts";
import type { Document } from "./document.ts";
import { outlineOf } from "./outline.ts";
import type { FoundName } from "./types.ts";

const MOST_FOUND = 1000;

/** Lower is better: the name itself, its start, a part of it, or only its letters in order. Undefined if it has not even those. */
function rankOf(name: string, query: string): number | undefined {
  if (name.includes(query)) return name === query ? 0 : name.startsWith(query) ? 1 : 2;
  let at = 0;
  for (const letter of query) if ((at = name.indexOf(letter, at) + 1) === 0) return undefined;
  return 3;
}

/** Procedures, TYPEs and their members, and the constants, variables and labels of the main module. */
export function findNames(documents: Document[], parse: LineParser, query: string): FoundName[] {
  const names = documents.flatMap((document) =>
    outlineOf(document, parse, () => false).flatMap((item) =>
      [item, ...(item.kind === "type" ? item.children : [])].map((each): FoundName => {
        const container = each === item ? undefined : item.name;
        return { name: each.name, kind: each.kind, container, path: document.path, range: each.nameRange };
      }),
    ),
  );
  const subs = new Set(names.filter(({ kind }) => kind === "sub").map(({ name }) => name.toUpperCase()));
  const ranked: FoundName[][] = [[], [], [], []];
  for (const found of names) {
    const name = found.name.toUpperCase();
    const rank = rankOf(name, query.toUpperCase());
    if (rank !== undefined && !(found.kind === "label" && subs.has(name))) ranked[rank].push(found);
  }
  return ranked.flat().slice(0, MOST_FOUND);
}
