// Marks in the text: underlined errors, and whole lines that stand out.

import type { Diagnostic as Underline } from "@codemirror/lint";
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Problem } from "../projects/problems.ts";
import { offsetOf } from "./positions.ts";

/** One in another file is marked where this file leads to it. */
export function underlinesFor(problem: Problem, path: string, doc: Text): Underline[] {
  const place = [problem, ...problem.notes].find(({ file }) => file === path);
  if (!place) return [];
  const { severity, message, hint, fix } = problem;
  const { endLine = place.line, endColumn = place.column } = place;
  const from = offsetOf(doc, place);
  const to = Math.max(from, offsetOf(doc, { line: endLine, column: endColumn }));
  if (severity === "unused") return [{ from, to, severity: "hint", message }];
  const apply = (view: EditorView, from: number, to: number): void =>
    view.dispatch({ changes: { from, to, insert: fix!.newText } });
  const actions = fix && place === problem ? [{ name: fix.title, apply }] : [];
  return [{ from, to, severity, message: hint ? `${message}\n${hint}` : message, actions }];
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
export const pausedLine = new LineMark("paused-line");
