// Shows the parameters of the SUB, FUNCTION or keyword whose arguments are being typed.

import { StateEffect, StateField } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip, type ViewUpdate } from "@codemirror/view";
import { element } from "../../src/browser-host/page/dom.ts";
import type { SignatureHelp } from "../../src/service/types.ts";
import { askAt } from "./asking.ts";

/** In milliseconds. Quick typing then asks once, and not at each key. */
const PAUSE = 80;

const show = StateEffect.define<Tooltip | null>();

const shown = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes }) {
    const effect = effects.find((each) => each.is(show));
    return effect ? effect.value : tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

function tooltipOf({ signatures, activeSignature, activeParameter }: SignatureHelp, pos: number): Tooltip {
  const { label, parameters } = signatures[activeSignature];
  const [start, end] = parameters[activeParameter] ?? [0, 0];
  const code = element("code", {}, label.slice(0, start), element("b", {}, label.slice(start, end)), label.slice(end));
  return { pos, above: true, create: () => ({ dom: element("div", { className: "help-box signature" }, code) }) };
}

let timer: number | undefined;

function hide(view: EditorView): boolean {
  clearTimeout(timer);
  if (!view.state.field(shown, false)) return false;
  view.dispatch({ effects: show.of(null) });
  return true;
}

async function refresh(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const { head } = selection.main;
  const help = await askAt("signatureHelp", view.state, head);
  if (view.state.doc !== doc || view.state.selection.main.head !== head || !view.hasFocus) return;
  const { from, text } = doc.lineAt(head);
  view.dispatch({ effects: show.of(help ? tooltipOf(help, from + Math.max(0, text.search(/\S/))) : null) });
}

/** Typing brings the help up. It then follows the cursor, until that leaves the line. */
function follow({ view, state, startState, transactions, selectionSet, focusChanged }: ViewUpdate): void {
  const isTyping = transactions.some((each) => each.isUserEvent("input.type") || each.isUserEvent("input.complete"));
  const [line, lineBefore] = [state, startState].map(({ doc, selection }) => doc.lineAt(selection.main.head).number);
  if ((focusChanged && !view.hasFocus) || line !== lineBefore) return void hide(view);
  if (!isTyping && !(selectionSet && state.field(shown))) return;
  clearTimeout(timer);
  timer = window.setTimeout(() => refresh(view), PAUSE);
}

export const signatureHelp = [shown, EditorView.updateListener.of(follow), keymap.of([{ key: "Escape", run: hide }])];
