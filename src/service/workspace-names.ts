// Searches the declarations of many files by name.

import type { LineParser } from "../syntax/shapes.ts";
import type { Document } from "./document.ts";
import { matches, rankOfMatch } from "./matching.ts";
import { outlineOf } from "./outline.ts";
import type { FoundName } from "./types.ts";

/** No more files are parsed once this many names match. The editor asks again as the query grows. */
const MOST_FOUND = 2000;

function namesIn(document: Document, parse: LineParser): FoundName[] {
  return outlineOf(document, parse, () => false).flatMap((item) =>
    [item, ...(item.kind === "type" ? item.children : [])].map((each): FoundName => {
      const container = each === item ? undefined : item.name;
      return { name: each.name, kind: each.kind, container, path: document.path, range: each.nameRange };
    }),
  );
}

function mayHold({ text }: Document, query: string): boolean {
  for (const [word] of text.matchAll(/[A-Z_][\w.$%&!#~]*/gi))
    if (word.length >= query.length && matches(word, query)) return true;
  return false;
}

/** Procedures, TYPEs and their members, and the constants, variables and labels of the main module. The best come first. */
export function findNames(documents: Document[], parse: LineParser, query: string): FoundName[] {
  const found: FoundName[] = [];
  for (const document of documents) {
    if (found.length >= MOST_FOUND) break;
    if (!mayHold(document, query)) continue;
    for (const each of namesIn(document, parse)) if (matches(each.name, query)) found.push(each);
  }
  const subs = new Set(found.filter(({ kind }) => kind === "sub").map(({ name }) => name.toUpperCase()));
  return found
    .filter(({ kind, name }) => kind !== "label" || !subs.has(name.toUpperCase()))
    .sort((a, b) => rankOfMatch(a.name, query)! - rankOfMatch(b.name, query)!);
}
