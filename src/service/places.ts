// The surroundings of every line of a checked program: which procedure or TYPE it is in, and the default types there.

import { Scope } from "../check/names/scope.ts";
import type { Surroundings } from "../check/symbols.ts";
import { isCode, lastNumberOf, type SourceLine } from "../source/line.ts";
import type { Analysis } from "./analysis.ts";
import type { Document } from "./document.ts";

const BLOCK_EDGE = /^\s*(?:(SUB|FUNCTION|TYPE)\s+([\w.]+)|END\s+(?:SUB|FUNCTION|TYPE)\b)/i;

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
    let [previous, outer, current]: [unknown, Surroundings, Surroundings] = [undefined, this.start, this.start];
    for (const { line, after } of source.skipped) {
      if (after && after !== previous) current = outer = this.after(isCode(after) ? after : after.line);
      previous = after;
      const [edge, word, name] = BLOCK_EDGE.exec(line.text)?.map((part) => part?.toUpperCase()) ?? [];
      if (word === "TYPE") current = { ...current, record: context.records.get(name) ?? "unknown" };
      else if (word) {
        const twin = (word === "SUB" ? context.subs : context.functions).get(name);
        current = { ...outer, scope: twin?.scope ?? new Scope({ name, parameters: [], body: [] }, "SUB") };
      }
      this.byLine.set(line, current);
      if (edge && !word)
        current = { ...outer, record: undefined, scope: current.record ? current.scope : context.main };
    }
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
