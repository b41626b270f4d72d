// What a name is and holds, on hovering over it, and where it is defined.

import { EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { valueOf } from "../debugger/panel.ts";
import { reporting, toast } from "../widgets/toast.ts";
import { askAt } from "./asking.ts";
import { helpBox } from "./colours.ts";
import { editor } from "./editor.ts";
import { placeOf, spanOf } from "./positions.ts";

const LONGEST_OWNER = 60;

async function describe({ state }: EditorView, offset: number): Promise<Tooltip | null> {
  const hover = await askAt("hover", state, offset);
  if (!hover) return null;
  const { from, to } = spanOf(state.doc, hover.range);
  // A member is named with all that leads to it, as in ships(i).x.
  const [owner] = /([\w.]+(\([^()]*\))?\.)*$/.exec(
    state.sliceDoc(Math.max(state.doc.lineAt(from).from, from - LONGEST_OWNER), from),
  )!;
  const value = await valueOf(owner + state.sliceDoc(from, to));
  const code = value ? `${value}\n${hover.code}` : hover.code;
  return { pos: from, end: to, above: true, create: () => ({ dom: helpBox(code, hover.documentation) }) };
}

export async function goToDefinition(offset = editor.view.state.selection.main.head): Promise<void> {
  const found = await askAt("definition", editor.view.state, offset);
  if (found) editor.reveal(placeOf(found.path, found.range.start), { focus: true });
  else toast("The program does not define what is at the cursor. For a keyword, press F1.");
}

function followClick(event: MouseEvent, view: EditorView): boolean {
  const offset = (event.ctrlKey || event.metaKey) && event.button === 0 ? view.posAtCoords(event) : null;
  if (offset !== null) reporting(goToDefinition)(offset);
  return offset !== null;
}

export const names = [
  hoverTooltip(describe, { hideOnChange: true }),
  EditorView.domEventHandlers({ mousedown: followClick }),
];
