// Logical lines, and places in them. Text holds one character for each byte, since BASIC strings are bytes.

export interface SourceFile {
  /** As it is shown in messages. */
  name: string;
  /** Its position in the program's list of files; the main file is 0. Inclusions of one file share it. */
  index: number;
  includedFrom?: SourceLine;
  /** That line is an Append directive. */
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

export interface Location {
  line: SourceLine;
  /** An index into the line's text. */
  at: number;
}

/** A metacommand that is the checker's business, such as $CHECKING or $DYNAMIC. */
export interface Metacommand extends Location {
  name: string;
  /** The text after the colon, as written. */
  argument: string;
}

export const isMetacommand = (line: SourceLine | Metacommand): line is Metacommand => "argument" in line;
export const isCode = (line: SourceLine | Metacommand): line is SourceLine => !isMetacommand(line);

/** Everything before a comment. */
const CODE = /^(?:"[^"]*"?|\bREM[.$]|(?!\bREM\b)[^"'])*/i;

/** The index at which the line's comment starts, or its length. */
export function commentStart(text: string): number {
  return CODE.exec(text)?.[0].length ?? 0;
}

function isContinued(text: string): boolean {
  return text.trimEnd().endsWith("_") && commentStart(text) === text.length && text.split('"').length % 2 === 1;
}

export function splitLines(file: SourceFile, text: string): SourceLine[] {
  const rows = text.split(/\r\n|\r|\n/);
  const lines: SourceLine[] = [];
  for (let index = 0; index < rows.length; index++) {
    const first = index;
    while (index + 1 < rows.length && isContinued(rows[index])) index++;
    const physical = rows.slice(first, index + 1);
    const joined = physical.map((row, part) => (first + part < index ? row.replace(/_(?=\s*$)/, " ") : row));
    lines.push({ file, number: first + 1, text: joined.join(""), physical });
  }
  return lines;
}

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

/** For what concerns a file as a whole. */
export function startOfFile(file: SourceFile): Location {
  return { line: splitLines(file, "")[0], at: 0 };
}
