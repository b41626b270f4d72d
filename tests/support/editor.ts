// A language service over files in memory. In a text, `‸` marks the cursor, and `«name»` a place that is expected.
import * as assert from "uvu/assert";
import { LanguageService } from "../../src/service/service.ts";
import { filesInMemory } from "../../src/source/files.ts";

const MARKS = /[‸«»]/g;
const LINE_END = /\r\n|\n/;

export const unmarked = (text) => text.replace(MARKS, "");

export function positionOf(text, index = text.indexOf("‸")) {
  const rows = unmarked(text.slice(0, index)).split(LINE_END);
  return { line: rows.length - 1, character: rows.at(-1).length };
}

export function applyEdits(text, edits) {
  const rows = text.split(/(?<=\n)/);
  const indexOf = ({ line, character }) => rows.slice(0, line).join("").length + character;
  return edits
    .toSorted((a, b) => indexOf(b.range.start) - indexOf(a.range.start))
    .reduce(
      (rest, { range, newText }) => rest.slice(0, indexOf(range.start)) + newText + rest.slice(indexOf(range.end)),
      text,
    );
}

/** Opens the file that has the cursor, or else the first. `project` is the text of main.bas, or texts or bytes by path. */
export function edit(project, options = {}) {
  const marked = typeof project === "string" ? { "main.bas": project } : project;
  const texts = Object.entries(marked).filter(([, text]) => typeof text === "string");
  const files = { ...marked, ...Object.fromEntries(texts.map(([path, text]) => [path, unmarked(text)])) };
  const [path, text] = texts.find(([, each]) => each.includes("‸")) ?? texts[0];
  const service = new LanguageService(
    {
      read: (name) => filesInMemory(files).read(name),
      list: (folder) => filesInMemory(files).list(folder),
      sources: () => Object.keys(files),
    },
    options,
  );
  service.setText(path, files[path]);
  const expected = texts.flatMap(([name, each]) =>
    Array.from(each.matchAll(/«[^»]*»/g), ({ 0: mark, index }) => ({
      path: name,
      range: { start: positionOf(each, index), end: positionOf(each, index + mark.length) },
    })),
  );
  return { service, files, path, position: positionOf(text), expected };
}

export function assertPlaces(actual, expected) {
  const sorted = (places) => places.map(({ path, range }) => JSON.stringify([path, range])).sort();
  assert.equal(sorted(actual), sorted(expected));
}
