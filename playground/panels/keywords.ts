// The dialog that explains every keyword.

import { element } from "../../src/browser-host/page/dom.ts";
import { languageService } from "../compiler/client.ts";
import type { KeywordEntry } from "../compiler/language.ts";
import { helpBox } from "../editor/colours.ts";
import { editor } from "../editor/editor.ts";
import { openDialog } from "../widgets/dialog.ts";
import { workspace } from "../workspace.ts";

/** Those whose names match come first, the closest leading, and then those whose sentences do. */
function matching(entries: KeywordEntry[], query: string): KeywordEntry[] {
  const rankOf = ({ spelling, summary }: KeywordEntry): number => {
    const name = spelling.toLowerCase();
    const bare = name.replace(/^[_$]|\$$/g, "");
    const tests = [name === query, bare === query, bare.startsWith(query), name.includes(query)];
    return [...tests, summary.toLowerCase().includes(query)].indexOf(true);
  };
  return entries.filter((entry) => rankOf(entry) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
}

const boxOf = ({ spelling, forms, summary }: KeywordEntry): Node => helpBox(forms.join("\n") || spelling, summary);

function byTopic(entries: KeywordEntry[]): Node[] {
  return entries.flatMap((entry, index) =>
    entry.topic === entries[index - 1]?.topic ? boxOf(entry) : [element("h3", {}, entry.topic), boxOf(entry)],
  );
}

/** It opens at the word under the cursor, if a keyword is like it. */
export async function showKeywords(): Promise<void> {
  const { state } = editor.view;
  const range = state.wordAt(state.selection.main.head);
  const word = range ? state.sliceDoc(range.from, range.to) : "";
  const entries = await languageService.ask(workspace.project, "keywords");
  const isKnown = entries.some(({ spelling }) => spelling.toUpperCase().includes(word.toUpperCase()));
  const field = element("input", { value: isKnown ? word : "", ariaLabel: "Search", spellcheck: false });
  field.placeholder = "A keyword, or what you want to do";
  const list = element("div", { className: "keyword-list", tabIndex: 0 });
  function draw(): void {
    const query = field.value.trim().toLowerCase();
    const found = query ? matching(entries, query).map(boxOf) : byTopic(entries);
    list.replaceChildren(...(found.length > 0 ? found : [element("p", {}, "No keyword is like that.")]));
    list.scrollTop = 0;
  }
  field.oninput = draw;
  draw();
  openDialog("Keywords", [field, list], "medium");
  field.select();
}
