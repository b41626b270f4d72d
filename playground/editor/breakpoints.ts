// Breakpoints, as marks beside the line numbers. They move with their lines.

import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { type BlockInfo, EditorView, gutter, GutterMarker, lineNumbers } from "@codemirror/view";

class Dot extends GutterMarker {
  override elementClass = "breakpoint";
}
const DOT = new Dot();

/** Its value is the line's number. */
const toggle = StateEffect.define<number>();

const dots = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { effects, changes, docChanged, newDoc }) {
    const toggled = effects.find((effect) => effect.is(toggle))?.value;
    if (!docChanged && toggled === undefined) return before;
    const lines = new Set<number>();
    // A mark stays with the text after it, so one whose line is pushed down goes along.
    for (const dot = before.iter(); dot.value; dot.next()) lines.add(newDoc.lineAt(changes.mapPos(dot.from, 1)).number);
    if (toggled !== undefined && !lines.delete(toggled)) lines.add(toggled);
    const ranges = [...lines].map((line) => DOT.range(newDoc.line(line).from));
    return RangeSet.of(ranges, true);
  },
});

export function breakpointLines(state: EditorState): number[] {
  const lines: number[] = [];
  for (const dot = (state.field(dots, false) ?? RangeSet.empty).iter(); dot.value; dot.next())
    lines.push(state.doc.lineAt(dot.from).number);
  return lines;
}

export function toggleBreakpoint(view: EditorView, offset = view.state.selection.main.head): void {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(offset).number) });
}

export function breakpoints(onToggle: () => void): Extension {
  const domEventHandlers = { click: (view: EditorView, { from }: BlockInfo) => (toggleBreakpoint(view, from), true) };
  return [
    dots,
    gutter({
      class: "breakpoints",
      markers: ({ state }) => state.field(dots),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    EditorView.updateListener.of(({ transactions }) => {
      if (transactions.some(({ effects }) => effects.some((effect) => effect.is(toggle)))) onToggle();
    }),
  ];
}
