// Logical lines, and places in them. Text holds one character for each byte, since BASIC strings are bytes.

import { grammarWords } from "../generated/grammar.ts";

export interface SourceFile {
  /** The file's path, as messages show it. */
  name: string;
  /** Its position in the program's list of files; the main file is 0. Inclusions of one file share it. */
  index: number;
  includedFrom?: SourceLine;
  /** The line that brought it in is an Append directive. */
  isAppended?: boolean;
}

export interface SourceLine {
  file: SourceFile;
  /** The number of its first physical line, from 1. */
  number: number;
  /** The physical lines joined, each continuing `_` turned into a space. */
  text: string;
  physical: string[];
}

/** A stretch of a logical line, as indexes into its text. `end` is just past the last character. */
export interface Span {
  at: number;
  end: number;
}

/** Without an `end`, it spans the word or the character at `at`. */
export interface Location extends Pick<Span, "at">, Partial<Pick<Span, "end">> {
  line: SourceLine;
}

const WORD_OR_CHARACTER = /"[^"]*"?|[\w.]+[$%&!#~]*|[^\0-\x7f]+|\S/y;

export function endOf({ line, at, end }: Location): number {
  WORD_OR_CHARACTER.lastIndex = at;
  return end ?? (WORD_OR_CHARACTER.test(line.text) ? WORD_OR_CHARACTER.lastIndex : at);
}

/** From `at`, by default the end of the indentation, to the end of the line. */
export function wholeLine(line: SourceLine, at: number = Math.max(0, line.text.search(/\S/))): Required<Location> {
  return { line, at, end: Math.max(at, line.text.trimEnd().length) };
}

/** A metacommand that is the checker's business, such as $CHECKING or $DYNAMIC. */
export interface Metacommand extends Required<Location> {
  name: string;
  /** The text after the colon, as written. */
  argument: string;
}

export const isMetacommand = (line: SourceLine | Metacommand): line is Metacommand => "argument" in line;
export const isCode = (line: SourceLine | Metacommand): line is SourceLine => !isMetacommand(line);

/** The keyword DATA, and not a member of that name. Use it in a pattern that ignores letter case. */
export const DATA_KEYWORD: string = /(?<![\w.])DATA(?![\w$.]|\s*(?:\(|AS\b))/.source;
const DATA_ITEM = /[ \t\0\f]*(?:"[^"]*"?)?[^,:]*/y;

/** Where a DATA statement ends, given where its items start. Only a quoted item can hold a colon. */
export function endOfData(text: string, start: number): number {
  for (DATA_ITEM.lastIndex = start; DATA_ITEM.test(text) && text[DATA_ITEM.lastIndex] === ",";) DATA_ITEM.lastIndex++;
  return DATA_ITEM.lastIndex;
}

const LANDMARK = new RegExp(`"[^"]*"?|'|(?<![\\w.])REM\\b(?![.$])|${DATA_KEYWORD}`, "gi");

/** Where the code of a line ends, and whether a string or a DATA statement is still open there. */
function endOfCode(text: string): { at: number; inside?: "string" | "data" } {
  LANDMARK.lastIndex = 0;
  for (let match; (match = LANDMARK.exec(text));) {
    const [token] = match;
    if (token[0] === '"') {
      if (token.length === 1 || !token.endsWith('"')) return { at: text.length, inside: "string" };
    } else if (token.length !== "DATA".length) return { at: match.index };
    else if ((LANDMARK.lastIndex = endOfData(text, LANDMARK.lastIndex)) === text.length)
      return { at: text.length, inside: "data" };
  }
  return { at: text.length };
}

/** The index at which the line's comment starts, or its length. */
export const commentStart = (text: string): number => endOfCode(text).at;

const KEYWORDS = new Set(grammarWords);

function startsStatement(row: string): boolean {
  const [, word, next] = /^\s*(?:\d+\s+)?([\w.$]*)\s*(.?)/.exec(row)!;
  if (word === "") return next === "" || next === "'";
  return word[0] === "$" || (next !== "," && KEYWORDS.has(capitalize(word))) || /[:=(]/.test(next);
}

/**
 * Whether a row's last `_` joins it to the next. In DATA, QB64-PE takes it as part of an item, so it joins only if no
 * statement follows.
 */
function isContinued(row: string, next: string): boolean {
  if (!row.trimEnd().endsWith("_")) return false;
  const { at, inside } = endOfCode(row);
  return at === row.length && (inside === "data" ? !startsStatement(next) : !inside);
}

/** `REM$` is a name, except in front of a metacommand. */
const REMARK_BEFORE_METACOMMAND = /^(\s*)REM(?=\$(?:DYNAMIC|STATIC|INCLUDE))/i;

export function splitLines(file: SourceFile, text: string): SourceLine[] {
  const rows = text.split(/\r\n|\r|\n/);
  const lines: SourceLine[] = [];
  for (let index = 0; index < rows.length; index++) {
    const first = index;
    const parts: string[] = [];
    for (; index < rows.length && isContinued(rows[index], rows[index + 1] ?? ""); index++)
      parts.push(rows[index].replace(/_(?=\s*$)/, " "));
    const joined = (parts.join("") + (rows[index] ?? "")).replace(REMARK_BEFORE_METACOMMAND, "$1'  ");
    lines.push({ file, number: first + 1, text: joined, physical: rows.slice(first, index + 1) });
  }
  return lines;
}

/** QB64-PE reports a run-time error at the last of a line's physical lines. */
export const lastNumberOf = ({ number, physical }: SourceLine): number => number + physical.length - 1;

/** The physical line that holds a location, with the index into it. */
export function physicalPosition({ line, at }: Location): { number: number; text: string; index: number } {
  let part = 0;
  let index = at;
  while (part + 1 < line.physical.length && index >= line.physical[part].length) index -= line.physical[part++].length;
  return { number: line.number + part, text: line.physical[part], index };
}

/** Changes ASCII letters alone, so that every index stays valid. */
export function capitalize(text: string): string {
  return /[^\0-~]/.test(text) ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text.toUpperCase();
}

/** A line in capitals, without its comment and with its strings emptied, for finding keywords in. */
export function bareCode(text: string): string {
  return capitalize(text.slice(0, commentStart(text))).replace(/"[^"]*"?/g, '""');
}

/** The location for a diagnostic about a file as a whole. */
export function startOfFile(file: SourceFile): Location {
  return { line: splitLines(file, "")[0], at: 0 };
}
