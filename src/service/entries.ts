// Finds the main files of the programs that a file may be part of, by the names in $INCLUDE and Append lines.
// Only reading a program shows whether it does include the file, so these are candidates.

import type { Document } from "./document.ts";
import type { Documents } from "./documents.ts";

const INCLUDING =
  /\$INCLUDE[ \t]*:?[ \t]*'([^'\r\n]*)|^[ \t]*APPEND[ \t]+\w[ \t]*:[ \t]*"?([^'"\r\n]*)|\$USELIBRARY/gim;
/** A library's files are named in its descriptor, so $USELIBRARY may bring in any file of an `includes` folder. */
const ANY_LIBRARY_FILE = "*";

/** Append leaves out the `.txt`. */
const stemOf = (path: string): string =>
  path
    .trim()
    .toLowerCase()
    .replace(/^.*[\\/]|\.txt$/g, "");

const namesByDocument = new WeakMap<Document, Set<string>>();

export function includedNames(document: Document): Set<string> {
  let names = namesByDocument.get(document);
  if (!names) {
    const lines = document.text.matchAll(INCLUDING);
    names = new Set(Array.from(lines, ([, file, module]) => stemOf(file ?? module ?? ANY_LIBRARY_FILE)));
    namesByDocument.set(document, names);
  }
  return names;
}

function mayInclude(outer: Document, inner: Document): boolean {
  const names = includedNames(outer);
  return (
    outer !== inner &&
    (names.has(stemOf(inner.path)) || (names.has(ANY_LIBRARY_FILE) && /\/includes\//i.test(inner.path)))
  );
}

/** How many folders must be left, and then how many entered, to get from one file to the other. */
function stepsBetween(from: Document, to: Document): [up: number, down: number] {
  const [a, b] = [from, to].map(({ key }) => key.split("/").slice(0, -1));
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return [a.length - shared, b.length - shared];
}

export interface Candidate {
  document: Document;
  /** Nothing seems to include it. */
  isOutermost: boolean;
}

/** The files that may include this one, directly or not. The likeliest main file comes first. */
export function candidatesFor(documents: Documents, file: Document): Candidate[] {
  const includers = documents.sources(file.path).filter((each) => includedNames(each).size > 0);
  const reached = new Set([file]);
  const candidates: Candidate[] = [];
  for (const document of reached) {
    const outer = includers.filter((each) => mayInclude(each, document));
    for (const each of outer) reached.add(each);
    if (document !== file) candidates.push({ document, isOutermost: outer.length === 0 });
  }
  const rank = ({ document, isOutermost }: Candidate): number[] => [
    Number(!/\.bas$/i.test(document.path)),
    Number(!isOutermost),
    Number(!documents.isOpen(document)),
    ...stepsBetween(file, document),
    -document.bytes.length,
  ];
  return candidates
    .map((candidate) => ({ candidate, rank: rank(candidate) }))
    .sort((a, b) => a.rank.map((each, index) => each - b.rank[index]).find(Boolean) ?? 0)
    .map(({ candidate }) => candidate);
}

/** A library's .bm needs the declarations in its .bi, so the two are checked together if no program includes them. */
export function entryForLibrary(documents: Documents, { path }: Document): string | undefined {
  const [, folder, stem] = /^(.*\/|)([^/']*)\.b[im]$/i.exec(path) ?? [];
  const names = stem === undefined ? [] : (documents.list(folder || ".") ?? []);
  const pair = ["bi", "bm"].map((kind) => names.find((name) => name.toLowerCase() === `${stem.toLowerCase()}.${kind}`));
  if (pair.includes(undefined)) return undefined;
  const [header, body] = pair.map((name) => documents.get(folder + name));
  if (!header || !body || mayInclude(body, header) || mayInclude(header, body)) return undefined;
  const entry = `${folder}${stem}.bi+bm`;
  documents.makeUp(entry, pair.map((name) => `$INCLUDE:'${name}'`).join("\n"));
  return entry;
}
