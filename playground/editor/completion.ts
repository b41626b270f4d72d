// Offers names and keywords as the user types.

import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type EditorView, keymap } from "@codemirror/view";
import { askAt } from "./asking.ts";
import { helpBox } from "./colours.ts";
import { spanOf } from "./positions.ts";

/** A name that is being typed, the dot before a member, or the start of a path to include. */
const WORTH_OFFERING = /(?<![\w&.])[A-Z_$][\w.]*$|\)\.\w*$|\$INCLUDE\s*:\s*'[^']*$/i;

async function completionsFor(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(WORTH_OFFERING)) return null;
  const found = await askAt("completions", state, pos);
  if (!found) return null;
  return {
    from: spanOf(state.doc, found.range).from,
    validFor: /^\w*$/,
    options: found.items.map(({ label, kind, detail, documentation }) => ({
      label,
      // The program's own names come before the keywords.
      boost: kind === "keyword" ? 0 : 1,
      info: detail || documentation ? (): Node => helpBox(detail, documentation) : undefined,
    })),
  };
}

function acceptFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

export const completion = [
  // A variable needs no declaration, so any word may be meant as typed. Enter therefore takes only a chosen offer.
  autocompletion({ override: [completionsFor], selectOnOpen: false, icons: false, interactionDelay: 0 }),
  keymap.of([{ key: "Tab", run: acceptFirst }]),
];
