// Marks in the text: underlined errors, and whole lines that stand out.

import type { Diagnostic as Underline } from "@codemirror/lint";
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Diagnostic } from "../../src/source/diagnostics.ts";

export interface Place {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
}

/** The text may have changed since the place was found, so the offset is kept within it. */
export function offsetOf(doc: Text, { line, column }: Omit<Place, "file">): number {
  const { from, length } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return from + Math.max(0, Math.min(column - 1, length));
}

/** One in another file is marked where this file leads to it. */
export function underlinesFor(diagnostic: Diagnostic, path: string, doc: Text): Underline[] {
  const place = [diagnostic, ...diagnostic.notes].find(({ file }) => file === path);
  if (!place) return [];
  const [from, to] = [offsetOf(doc, place), offsetOf(doc, { line: place.endLine, column: place.endColumn })];
  const { severity, message, hint } = diagnostic;
  return [{ severity, from, to: Math.max(from, to), message: hint ? `${message}\n${hint}` : message }];
}

/** Gives a class to at most one line of a file. */
export class LineMark {
  private readonly move = StateEffect.define<number | undefined>();
  readonly extension: StateField<DecorationSet>;

  constructor(className: string) {
    const decoration = Decoration.line({ class: className });
    this.extension = StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (marks, { effects, changes, newDoc }) => {
        const moved = effects.findLast((effect) => effect.is(this.move));
        if (!moved) return marks.map(changes);
        const line: number | undefined = moved.value;
        return Decoration.set(line === undefined ? [] : decoration.range(offsetOf(newDoc, { line, column: 1 })));
      },
      provide: (field) => EditorView.decorations.from(field),
    });
  }

  /** With no line, the mark goes. */
  at(line: number | undefined): StateEffect<unknown> {
    return this.move.of(line);
  }
}

export const failedLine = new LineMark("failed-line");
