// The formatter's result as edits, each as small as it can be, so that the editor's cursor and marks stay put.

import { type FormatOptions, formatSource } from "../format/format.ts";
import type { Files } from "../source/files.ts";
import { type Document, rangeOnRow } from "./document.ts";
import type { Documents } from "./documents.ts";
import type { TextEdit } from "./types.ts";

export function formatDocument(
  documents: Documents,
  { path, text, rows }: Document,
  options: FormatOptions,
): TextEdit[] {
  const files: Files = { read: (name) => documents.get(name)?.bytes, list: (folder) => documents.list(folder) };
  const formatted = formatSource(text, { ...options, path, files }).text.split(/\r\n|\r|\n/);
  return rows.flatMap((row, line) => {
    const wanted = formatted[line];
    if (wanted === row) return [];
    let [start, fromEnd] = [0, 0];
    while (row[start] === wanted[start]) start++;
    const most = Math.min(row.length, wanted.length) - start;
    while (fromEnd < most && row.at(-1 - fromEnd) === wanted.at(-1 - fromEnd)) fromEnd++;
    return {
      path,
      range: rangeOnRow(line, start, row.length - fromEnd),
      newText: wanted.slice(start, wanted.length - fromEnd),
    };
  });
}
