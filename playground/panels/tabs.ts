// The tabs of the open files.

import { element } from "../../src/browser-host/page/dom.ts";
import { closing, leafOf, type Project, showing } from "../projects/project.ts";
import { byId, iconButton, itemFor } from "../widgets/dom.ts";
import { workspace } from "../workspace.ts";

const strip = byId("tabs");

function makeTab(path: string, { tabs, shown, entry }: Project): HTMLElement {
  const close = (): void => workspace.arrange(closing(workspace.project, path));
  const isAmbiguous = tabs.some((other) => other !== path && leafOf(other) === leafOf(path));
  const label = isAmbiguous ? path : leafOf(path);
  const tab = element("div", { role: "tab", className: "tab", title: path, ariaLabel: label }, label);
  Object.assign(tab, { ariaSelected: path === shown, tabIndex: path === shown ? 0 : -1 });
  tab.onclick = () => workspace.arrange(showing(workspace.project, path));
  tab.onauxclick = ({ button }) => button === 1 && close();
  tab.onkeydown = ({ key }) => {
    if (key === "Delete") close();
    else itemFor(key, Array.from(strip.children) as HTMLElement[], ["ArrowLeft", "ArrowRight"])?.click();
  };
  if (tabs.length > 1 || path !== entry) {
    const closer = iconButton("close", `Close ${label}`, (event) => (event.stopPropagation(), close()));
    tab.append(Object.assign(closer, { tabIndex: -1 }));
  }
  return tab;
}

export function mountTabs(): void {
  workspace.watch((project, before) => {
    if (project.tabs === before?.tabs && project.shown === before.shown && project.entry === before.entry) return;
    const hadFocus = strip.contains(document.activeElement);
    strip.replaceChildren(...project.tabs.map((path) => makeTab(path, project)));
    const current = strip.querySelector<HTMLElement>('[aria-selected="true"]')!;
    current.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (hadFocus) current.focus();
  });
}
