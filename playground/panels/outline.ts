// The SUBs, FUNCTIONs, TYPEs and labels of the file in the editor.

import { element } from "../../src/browser-host/page/dom.ts";
import type { OutlineItem } from "../../src/service/types.ts";
import { editor } from "../editor/editor.ts";
import { placeOf } from "../editor/positions.ts";
import { button, byId, itemFor } from "../widgets/dom.ts";
import { workspace } from "../workspace.ts";

const BADGES: Partial<Record<OutlineItem["kind"], string>> = {
  sub: "SUB",
  function: "FUNCTION",
  type: "TYPE",
  label: "label",
};

const pane = byId("outline");
const list = element("div");
let items: OutlineItem[] = [];

/** A row looks up its item when it is pressed, since lines move more often than the rows need drawing. */
function rowOf({ name, kind }: OutlineItem, index: number): HTMLElement {
  const reveal = (): void =>
    editor.reveal(placeOf(workspace.project.shown, items[index].nameRange.start), { focus: true });
  const row = button("", reveal, "row");
  row.append(element("span", { className: "name" }, name), element("span", { className: "badge" }, BADGES[kind]!));
  return Object.assign(row, { title: name, tabIndex: index === 0 ? 0 : -1 });
}

export function showOutline(outline: OutlineItem[]): void {
  const summaryOf = (each: OutlineItem[]): string => each.map(({ name, kind }) => `${kind} ${name}`).join();
  const drawn = summaryOf(items);
  items = outline.filter(({ kind }) => kind in BADGES);
  if (summaryOf(items) !== drawn) list.replaceChildren(...items.map(rowOf));
  pane.hidden = items.length === 0;
}

export function mountOutline(): void {
  pane.append(element("h3", {}, "Outline"), list);
  list.onkeydown = (event) => {
    const next = itemFor(event.key, Array.from(list.children) as HTMLElement[], ["ArrowUp", "ArrowDown"]);
    if (next) event.preventDefault();
    next?.focus();
  };
  workspace.watch(({ shown }, before) => shown === before?.shown || showOutline([]));
}
