// The surroundings of every line of a checked program: which procedure or TYPE it is in, and the default types there.

import { Scope } from "../check/names/scope.ts";
import type { Surroundings } from "../check/symbols.ts";
import { isCode, lastNumberOf, type SourceLine } from "../source/line.ts";
import type { Analysis } from "./analysis.ts";
import type { Document } from "./document.ts";

const BLOCK_START = /^\s*(SUB|FUNCTION|TYPE)\s+(?!AS\b)([\w.]+)/i;
const BLOCK_END = /(?:^|:)\s*END\s+(?:SUB|FUNCTION|TYPE)\b/i;
const LIBRARY_EDGE = /^\s*(?:(DECLARE)\s+(?:\w+\s+)?LIBRARY|END\s+DECLARE)\b/i;

export class Places {
  private readonly start: Surroundings;
  private readonly byLine = new Map<SourceLine, Surroundings>();
  private readonly byDocument = new Map<Document, SourceLine[]>();

  constructor(private readonly analysis: Analysis) {
    const { source, symbols, context } = analysis;
    let current = (this.start = { scope: context.main, defaultTypes: new Map() } as Surroundings);
    for (const each of source.lines) {
      const line = isCode(each) ? each : each.line;
      this.byLine.set(line, (current = symbols.changesAt.get(line) ?? current));
      current = symbols.changesAfter.get(line) ?? current;
    }
    this.placeSkippedLines();
  }

  /** A branch that $IF leaves out often holds another version of a procedure or a TYPE, with the same names in it. */
  private placeSkippedLines(): void {
    const { source, context } = this.analysis;
    let previous: unknown;
    let [current, isInLibrary] = [this.start, false];
    for (const { line, after } of source.skipped) {
      if (after && after !== previous) [current, isInLibrary] = [this.after(isCode(after) ? after : after.line), false];
      previous = after;
      const libraryEdge = LIBRARY_EDGE.exec(line.text);
      if (libraryEdge) isInLibrary = libraryEdge[1] !== undefined;
      // The headers in DECLARE LIBRARY have no bodies.
      const start = isInLibrary ? null : BLOCK_START.exec(line.text);
      if (start) current = this.inside(current, start[1].toUpperCase(), start[2].toUpperCase());
      this.byLine.set(line, current);
      if (BLOCK_END.test(line.text))
        current = { defaultTypes: current.defaultTypes, scope: current.record ? current.scope : context.main };
    }
  }

  /** The surroundings in a skipped block, which are those of the compiled block of the same name if there is one. */
  private inside(outer: Surroundings, word: string, name: string): Surroundings {
    const { records, subs, functions } = this.analysis.context;
    if (word === "TYPE") return { ...outer, record: records.get(name) ?? "unknown" };
    const twin = (word === "SUB" ? subs : functions).get(name);
    return { ...outer, scope: twin?.scope ?? new Scope({ name, parameters: [], body: [] }, "SUB") };
  }

  of(line: SourceLine): Surroundings {
    return this.byLine.get(line) ?? this.start;
  }

  private after(line: SourceLine): Surroundings {
    return this.analysis.symbols.changesAfter.get(line) ?? this.of(line);
  }

  private firstInclusionOf(document: Document): SourceLine[] {
    const file = this.analysis.source.files.find(({ name }) => this.analysis.read.get(name) === document);
    return [...this.byLine.keys()].filter((line) => line.file === file).sort((a, b) => a.number - b.number);
  }

  /** `row` counts from 0. A fraction stands for a row that has since been put between two others. */
  atRow(document: Document, row: number): Surroundings {
    let lines = this.byDocument.get(document);
    if (!lines) this.byDocument.set(document, (lines = this.firstInclusionOf(document)));
    const nearest = lines.findLast(({ number }) => number - 1 <= row);
    return !nearest ? this.start : row > lastNumberOf(nearest) - 1 ? this.after(nearest) : this.of(nearest);
  }
}
