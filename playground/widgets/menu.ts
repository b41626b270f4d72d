// A menu that opens below an element. It is a popover, so the browser closes it on Esc or a click elsewhere.

import { element } from "../../src/browser-host/page/dom.ts";
import { button, itemFor } from "./dom.ts";

export interface MenuItem {
  label: string;
  /** As it is shown. */
  shortcut?: string;
  perform(anchor: HTMLElement): unknown;
}

/** In pixels. */
const MARGIN = 6;

/** A line is drawn between the groups. */
export function openMenu(anchor: HTMLElement, ...groups: MenuItem[][]): void {
  const menu = element("div", { className: "menu", role: "menu", popover: "auto" });
  function itemOf({ label, shortcut, perform }: MenuItem): HTMLElement {
    const item = button(label, () => (menu.hidePopover(), anchor.focus(), perform(anchor)));
    if (shortcut) item.append(element("kbd", { ariaHidden: "true" }, shortcut));
    return Object.assign(item, { role: "menuitem", tabIndex: -1 });
  }
  const sections = groups.filter((group) => group.length > 0).map((group) => group.map(itemOf));
  const items = sections.flat();
  menu.append(...sections.flatMap((section, index) => (index > 0 ? [element("hr"), ...section] : section)));
  menu.onkeydown = (event) => {
    const next = itemFor(event.key, items, ["ArrowUp", "ArrowDown"]);
    if (next) event.preventDefault();
    next?.focus();
    if (event.key === "Tab" || event.key === "Escape") anchor.focus();
    if (event.key === "Tab") menu.hidePopover();
  };
  menu.addEventListener("toggle", () => menu.matches(":popover-open") || menu.remove());
  document.body.append(menu);
  menu.showPopover();
  const { left, bottom } = anchor.getBoundingClientRect();
  const within = (wanted: number, room: number): string => `${Math.max(MARGIN, Math.min(wanted, room - MARGIN))}px`;
  menu.style.left = within(left, innerWidth - menu.offsetWidth);
  menu.style.top = within(bottom + MARGIN, innerHeight - menu.offsetHeight);
  items[0].focus();
}
