// One version of one file, and the way between an editor's positions in it and the compiler's, which count bytes.

import { fromCodePage437 } from "../source/code-page.ts";
import { decodeSource, textToBytes } from "../source/encoding.ts";
import { endOf, type Location, physicalPosition, type SourceLine, splitLines } from "../source/line.ts";
import type { Position, Range } from "./types.ts";

const BYTE_ORDER_MARK = "\ufeff";

/** A file that is not UTF-8 throughout is taken to be in code page 437, as QB64-PE's IDE saves it. */
function decode(bytes: Uint8Array): { text: string; isUtf8: boolean } {
  const source = decodeSource(bytes);
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(textToBytes(source));
    return { text, isUtf8: text.length !== source.length };
  } catch {
    return { text: fromCodePage437(source), isUtf8: false };
  }
}

/** How many bytes of UTF-8 a UTF-16 code unit accounts for. A surrogate is half of a character of four. */
function widthOf(unit: number): number {
  return unit < 0x80 ? 1 : unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 2 : 3;
}

export const rangeOnRow = (line: number, start: number, end: number): Range => ({
  start: { line, character: start },
  end: { line, character: end },
});

export class Document {
  private decodedRows?: string[];

  private constructor(
    /** As the editor spells it if the file is open, and else as the program does. */
    readonly path: string,
    /** The same for every spelling of the path. */
    readonly key: string,
    readonly bytes: Uint8Array,
    /** `isUtf8` is false if each character is one byte. */
    private decoded?: { text: string; isUtf8: boolean },
  ) {}

  static fromText(path: string, key: string, text: string): Document {
    const bytes = new TextEncoder().encode(text);
    return new Document(path, key, bytes, { text, isUtf8: bytes.length !== text.length });
  }

  static fromBytes(path: string, key: string, bytes: Uint8Array): Document {
    return new Document(path, key, bytes);
  }

  get text(): string {
    return (this.decoded ??= decode(this.bytes)).text;
  }

  /** Its physical lines, as the editor shows them. */
  get rows(): string[] {
    return (this.decodedRows ??= this.text.split(/\r\n|\r|\n/));
  }

  /** Its logical lines, whatever $IF would make of them. */
  lines(): SourceLine[] {
    return splitLines({ name: this.path, index: 0 }, decodeSource(this.bytes));
  }

  positionOf(location: Location): Position {
    const { number, index } = physicalPosition(location);
    const row = this.rows[number - 1] ?? "";
    if (!this.decoded!.isUtf8) return { line: number - 1, character: index };
    // The compiler drops a byte-order mark.
    let character = Number(row.startsWith(BYTE_ORDER_MARK));
    for (let bytes = 0; bytes < index && character < row.length; character++)
      bytes += widthOf(row.charCodeAt(character));
    return { line: number - 1, character };
  }

  rangeOf(location: Location): Range {
    return { start: this.positionOf(location), end: this.positionOf({ line: location.line, at: endOf(location) }) };
  }
}
