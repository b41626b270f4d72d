// Turns each file's bytes into lines, and refuses what is not text or is too much.

import type { Code } from "./codes.ts";
import { CompileError } from "./diagnostics.ts";
import { decodeSource, isBinary, isTokenizedBasic } from "./encoding.ts";
import { LIMITS, MOST_SOURCE_BYTES } from "./limits.ts";
import { lastNumberOf, type SourceFile, type SourceLine, splitLines, startOfFile } from "./line.ts";

const SAVING_AS_TEXT = 'Open it in QuickBASIC and use File, Save As, "Text". In GW-BASIC, use SAVE "name", A.';

function countLines(text: string): number {
  const lineEnd = /\r\n?|\n/g;
  let count = 1;
  while (count <= LIMITS.linesInFile && lineEnd.test(text)) count++;
  return count;
}

/** The lines of each file that has been split, by its bytes, which must never be changed in place. */
export type LineCache = WeakMap<Uint8Array, SourceLine[]>;

export class SourceReader {
  private byteCount = 0;
  private lineCount = 0;

  constructor(private readonly cache?: LineCache) {}

  linesOf(file: SourceFile, bytes: Uint8Array): SourceLine[] {
    function refuse(code: Code, message: string, hint?: string): never {
      throw new CompileError(startOfFile(file), code, message, { hint, leavesGap: true });
    }
    if (isTokenizedBasic(bytes))
      refuse("unreadable-file", "This file is in a binary format, not text.", SAVING_AS_TEXT);
    if ((this.byteCount += bytes.length) > MOST_SOURCE_BYTES)
      refuse("limit", `This file makes the program larger than the limit, ${LIMITS.sourceMegabytes} MB.`);
    const known = this.cache?.get(bytes);
    const text = known ? "" : decodeSource(bytes);
    if (isBinary(text))
      refuse("unreadable-file", "This file is binary, not text.", "A program must be saved as plain text.");
    const count = known ? lastNumberOf(known.at(-1)!) : countLines(text);
    if (count > LIMITS.linesInFile) refuse("limit", `This file is longer than the limit, ${LIMITS.linesInFile} lines.`);
    if ((this.lineCount += count) > LIMITS.lines)
      refuse("limit", `This file makes the program longer than the limit, ${LIMITS.lines} lines.`);
    if (known) return known.map(({ number, text, physical }) => ({ file, number, text, physical }));
    const lines = splitLines(file, text);
    this.cache?.set(bytes, lines);
    return lines;
  }
}
