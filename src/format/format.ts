// The formatter, which lays a file out as `qb64pe -y` does. It reads through `files` alone, so it also runs in a browser.

import { decodeSource, textToBytes } from "../source/encoding.ts";
import { filesInMemory, normalizePath } from "../source/files.ts";
import { type SourceLine, splitLines } from "../source/line.ts";
import type { SourceOptions } from "../source/load.ts";
import { isInvalid } from "../syntax/parse-line.ts";
import type { LineParser } from "../syntax/shapes.ts";
import { formatCode } from "./code-line.ts";
import { Indentation } from "./indentation.ts";
import { formatMetacommand, formatSwitchIn } from "./metacommands.ts";
import { type FileFacts, readFacts } from "./program.ts";
import { DEFAULT_STYLE, type Style } from "./style.ts";

/** `files` and the rest are for finding what the file includes, since names are spelt as they are declared there. */
export interface FormatOptions extends Partial<SourceOptions> {
  style?: Partial<Style>;
  /** Where the text lies among `files`. It is not read. */
  path?: string;
  /** One that has parsed these lines before saves doing it again. */
  parser?: LineParser;
}

export interface Formatted {
  /** It has the same lines as before, with the same line ends. */
  text: string;
  /** The numbers of the lines that were left as they are because of a syntax error. */
  unparsedLines: number[];
}

const BYTE_ORDER_MARK = /^(?:\ufeff|\xef\xbb\xbf)/;

class Formatter {
  readonly unparsedLines: number[] = [];
  private readonly indentation: Indentation;
  private isOn = true;
  private hasPrefixes = true;

  constructor(
    private readonly facts: FileFacts,
    private readonly style: Style,
  ) {
    this.indentation = new Indentation(style.indentSubs);
  }

  /** `text` is the first physical line of `line`, as the file has it. */
  format(line: SourceLine, text: string): string {
    const start = text.search(/[^ \t\0\f]/);
    if (start < 0 && line.physical.length === 1) return text;
    if (this.facts.skipped.has(line.number)) return text;
    this.isOn = formatSwitchIn(text) ?? this.isOn;
    const style = this.isOn ? this.style : { ...this.style, indent: false, spacing: false };
    if (text[start] === "$") {
      const metacommand = text.slice(start);
      this.hasPrefixes &&= !/^\$NOPREFIX\b/i.test(metacommand);
      return place(text, this.indentation.ofMetacommand(metacommand), style, () =>
        formatMetacommand(metacommand, style),
      );
    }
    const code = this.facts.code.get(line.number);
    if (!code) return text;
    const depth = this.indentation.ofStatements(code.pieces);
    const isUnparsed = code.pieces.some(isInvalid);
    if (isUnparsed) this.unparsedLines.push(line.number);
    if (isUnparsed || line.physical.length > 1) return text;
    return place(text, depth, style, () => formatCode(text, code, style, this.hasPrefixes));
  }
}

/** As in QB64-PE, only spaces count as indentation, and with spacing off a line that has a tab there keeps its case. */
function place(text: string, depth: number, style: Style, formatted: () => string): string {
  const spaces = text.search(/[^ ]/);
  const indent = " ".repeat(style.indent ? depth * style.indentSize : spaces);
  return indent + (!style.spacing && /^ *\t/.test(text) ? text.slice(spaces) : formatted());
}

/** `source` may be Unicode, or have a character for each byte: only ASCII is ever changed. */
export function formatSource(source: string, options: FormatOptions = {}): Formatted {
  const { path = "main.bas", files = filesInMemory({}) } = options;
  const style = { ...DEFAULT_STYLE, ...options.style };

  // The front end gets one byte for each character, so that its indexes hold for `source` too.
  const bytes = textToBytes(source.replace(/^\ufeff/gm, "").replace(/[^\0-\xff]/g, "\x80"));
  const read = (name: string, most?: number): Uint8Array | undefined =>
    normalizePath(name) === normalizePath(path) ? bytes : files.read(name, most);
  const facts = readFacts(path, { ...options, files: { ...files, read } }, options.parser);
  if (!facts) return { text: source, unparsedLines: [] };

  const formatter = new Formatter(facts, style);
  // Each row is followed by its line end.
  const rows = source.split(/(\r\n|\r|\n)/);
  for (const line of splitLines({ name: path, index: 0 }, decodeSource(bytes))) {
    const index = 2 * (line.number - 1);
    const row = rows[index];
    const start = BYTE_ORDER_MARK.exec(row)?.[0].length ?? 0;
    const end = start + line.physical[0].length;
    rows[index] = row.slice(0, start) + formatter.format(line, row.slice(start, end)) + row.slice(end);
  }
  return { text: rows.join(""), unparsedLines: formatter.unparsedLines };
}
