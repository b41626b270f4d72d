// The declarations of one file. They come from its own lines alone, so any file has an outline, whatever includes it.

import { STATEMENT_KEYWORDS } from "../builtins/keywords.ts";
import { isBuiltinStatement } from "../check/keywords.ts";
import { type SourceLine, type Span, wholeLine } from "../source/line.ts";
import type { LineParser } from "../syntax/shapes.ts";
import { asWritten, type Name, type Piece } from "../syntax/tree.ts";
import type { Document } from "./document.ts";
import type { NameKind, OutlineItem } from "./types.ts";

/** Other lines are not parsed, which makes this quick enough to do for a whole workspace. */
const MAY_DECLARE = /\b(?:SUB|FUNCTION|TYPE|CONST|DIM|REDIM|STATIC|COMMON|DECLARE|DEF|AS)\b|^\s*[\w.]+\s*:/i;
const LONGEST_DETAIL = 120;

class OutlineBuilder {
  readonly items: OutlineItem[] = [];
  /** The procedure and the TYPE that are open, outermost first. */
  private readonly open: OutlineItem[] = [];
  /** The variables listed so far, with the procedure that each is in, since a REDIM may name one again. */
  private readonly variables = new Set<string>();
  private isInLibrary = false;
  private line!: SourceLine;

  constructor(private readonly document: Document) {}

  addLine(line: SourceLine, pieces: Piece[]): void {
    this.line = line;
    for (const piece of pieces) this.addPiece(piece);
  }

  /** Blocks that were never closed end just before `row`. */
  closeAll(row: number): void {
    const end = { line: row - 1, character: this.document.rows[row - 1]?.length ?? 0 };
    for (const { range } of this.open.splice(0)) if (end.line > range.end.line) range.end = end;
  }

  private text({ at, end }: Span): string {
    const { start, end: stop } = this.document.rangeOf({ line: this.line, at, end });
    const row = this.document.rows[start.line];
    return row
      .slice(start.character, stop.line === start.line ? stop.character : undefined)
      .trim()
      .slice(0, LONGEST_DETAIL);
  }

  private add(kind: NameKind, name: Name, whole: Span, detail?: string): OutlineItem {
    const [range, nameRange] = [whole, name].map(({ at, end }) => this.document.rangeOf({ line: this.line, at, end }));
    const item = { name: asWritten(name), kind, detail, range, nameRange, children: [] };
    (this.open.at(-1)?.children ?? this.items).push(item);
    return item;
  }

  private addPiece(piece: Piece): void {
    switch (piece.kind) {
      case "procedure": {
        this.closeAll(this.line.number - 1);
        if (!piece.header) return;
        const { name, isFunction } = piece.header;
        const item = this.add(
          isFunction ? "function" : "sub",
          name,
          piece,
          this.text({ at: name.end, end: piece.end }),
        );
        return void (this.isInLibrary || this.open.push(item));
      }
      case "type":
        return void (piece.name && this.open.push(this.add("type", piece.name, piece)));
      case "library":
        return void (this.isInLibrary = true);
      case "close": {
        if (piece.block === "DECLARE") this.isInLibrary = false;
        const closed = ["SUB", "FUNCTION", "DEF"].includes(piece.block)
          ? this.open.splice(0)
          : piece.block === "TYPE" && this.open.at(-1)?.kind === "type"
            ? this.open.splice(-1)
            : [];
        for (const { range } of closed) range.end = this.document.rangeOf({ ...piece, line: this.line }).end;
        return;
      }
      case "members":
        if (this.open.at(-1)?.kind === "type")
          for (const { name, type } of piece.members) this.add("member", name, name, this.text(type));
        return;
      case "const":
        for (const { name, value } of piece.constants)
          this.add("constant", name, { at: name.at, end: value.end }, `= ${this.text(value)}`);
        return;
      case "variables":
        for (const { target, type } of piece.word === "SHARED" ? [] : piece.declarators) {
          const [name] = target.parts;
          const key = [this.open[0]?.name, name.key, name.suffix, !name.args].join();
          if (!this.variables.has(key) && target.parts.length === 1)
            this.add("variable", name, target, type && this.text(type));
          this.variables.add(key);
        }
        return;
      case "call": {
        const { key } = piece.name;
        if (piece.mayBeLabel && !isBuiltinStatement(key) && !STATEMENT_KEYWORDS.has(key))
          this.add("label", piece.name, piece.name);
      }
    }
  }
}

const outlines = new WeakMap<Document, OutlineItem[]>();

function readOutline(document: Document, parse: LineParser): OutlineItem[] {
  const builder = new OutlineBuilder(document);
  for (const line of document.lines())
    if (MAY_DECLARE.test(line.text) && line.text[wholeLine(line).at] !== "$") builder.addLine(line, parse(line.text));
  builder.closeAll(document.rows.length);
  return builder.items;
}

/** `name:` is a call and not a label if a SUB has that name, which only the rest of the program can tell. */
export function outlineOf(document: Document, parse: LineParser, isSub: (key: string) => boolean): OutlineItem[] {
  if (!outlines.has(document)) outlines.set(document, readOutline(document, parse));
  const withoutCalls = (items: OutlineItem[]): OutlineItem[] =>
    items
      .filter(({ kind, name }) => kind !== "label" || !isSub(name.toUpperCase()))
      .map((item) => ({ ...item, children: withoutCalls(item.children) }));
  return withoutCalls(outlines.get(document)!);
}
