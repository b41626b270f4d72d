// Indents as the user types, and lines up the rest of a wrapped line. It judges by one line alone; Format is exact.

import { indentUnit } from "@codemirror/language";
import { countColumn, type Line, RangeSetBuilder, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, ViewPlugin } from "@codemirror/view";
import { codeTokens } from "../../src/syntax/tokens.ts";

const UNIT = "    ";
/** These match a line's last statement, and its first, as words in capitals with one space between them. */
const OPENER = /^(FOR|DO|WHILE|SELECT|CASE|SUB|FUNCTION|TYPE|(DECLARE (\w+ )?LIBRARY))\b|^(ELSE)?IF .* THEN$|^ELSE$/;
const CLOSER = /^(NEXT|LOOP|WEND|ELSE|ELSEIF|CASE|END (IF|SELECT|SUB|FUNCTION|TYPE|DECLARE))\b/;
/** In columns. The rest of a line that is indented further would have no room. */
const DEEPEST_HANG = 20;

const statementsOf = (line: string): string[] =>
  Array.from(codeTokens(line), ({ key }) => key || '""')
    .join(" ")
    .split(" : ");
const indentOf = (line: string): string => /^[ \t]*/.exec(line)![0];
const indentAfter = (line: string): string => indentOf(line) + (OPENER.test(statementsOf(line).at(-1)!) ? UNIT : "");

/** Whether the line ends a block, and is still indented as a part of the block's body. */
function needsOutdent(doc: Text, { number, text }: Line): boolean {
  if (!CLOSER.test(statementsOf(text)[0]) || !indentOf(text).endsWith(UNIT)) return false;
  while (--number > 0) {
    const above = doc.line(number).text;
    if (above.trim()) return indentAfter(above) === indentOf(text) && !/^SELECT\b/.test(statementsOf(above)[0]);
  }
  return false;
}

function breakLine(view: EditorView): boolean {
  const { doc, selection, readOnly } = view.state;
  const line = doc.lineAt(selection.main.head);
  if (readOnly || !selection.main.empty || selection.main.head !== line.to || !line.text.trim()) return false;
  const removed = needsOutdent(doc, line) ? UNIT.length : 0;
  const insert = `\n${indentAfter(line.text.slice(removed))}`;
  view.dispatch({
    changes: [
      { from: line.from, to: line.from + removed },
      { from: line.to, insert },
    ],
    selection: { anchor: line.to - removed + insert.length },
    scrollIntoView: true,
    userEvent: "input",
  });
  return true;
}

function hangingIndents({ state: { doc, tabSize }, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const { from, text } = doc.line(number);
    const columns = Math.min(countColumn(indentOf(text), tabSize) + 2, DEEPEST_HANG);
    builder.add(from, from, Decoration.line({ attributes: { style: `--hang: ${columns}ch` } }));
  }
  return builder.finish();
}

const hanging = ViewPlugin.define(
  (view) => ({
    decorations: hangingIndents(view),
    update({ docChanged, viewportChanged }): void {
      if (docChanged || viewportChanged) this.decorations = hangingIndents(view);
    },
  }),
  { decorations: ({ decorations }) => decorations },
);

export const indenting = [indentUnit.of(UNIT), keymap.of([{ key: "Enter", run: breakLine }])];
export const wrapping = [EditorView.lineWrapping, hanging];
