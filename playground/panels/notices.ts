// Says what is open and whether it is kept: the page's title, the project's name, and the banner above the editor.

import { element } from "../../src/host/browser/dom.ts";
import { makeMain } from "../actions/files.ts";
import { saveZip } from "../actions/exporting.ts";
import { goTo } from "../address.ts";
import { EXAMPLES } from "../examples/catalogue.ts";
import { isProgram, type Project } from "../projects/project.ts";
import { formerOwnerOf, hasSaves } from "../projects/saves.ts";
import { button, byId } from "../widgets/dom.ts";
import { workspace } from "../workspace.ts";

const banner = byId("banner");

function showBanner(kind: string, message: string, ...buttons: HTMLElement[]): void {
  banner.className = kind;
  banner.replaceChildren(element("p", {}, message), ...buttons);
}

function showExampleBanner({ example }: Project): void {
  const index = EXAMPLES.findIndex(({ id }) => id === example);
  const next = EXAMPLES[index + 1];
  const buttons = next ? [button("Next example", () => goTo("example", next.id), "outlined")] : [];
  showBanner("", EXAMPLES[index].about, ...buttons);
}

async function showLinkBanner({ id, entry }: Project): Promise<void> {
  const keep = (formerOwner?: string): void => workspace.change({ ...workspace.project, formerOwner });
  const message = "This program came in a link. It cannot reach your projects or saved files.";
  const keeper = button("Keep a copy", () => keep(), "outlined");
  showBanner("", message, keeper);
  // A bookmark from before there were projects looks just like a stranger's link. Only the visitor can tell which it is.
  const owner = formerOwnerOf(entry);
  if (location.hash.startsWith("#v1=") && (await hasSaves(owner)) && workspace.project.id === id)
    keeper.after(button("It is mine: keep it with its saved files", () => keep(owner), "outlined"));
}

function drawBanner(project: Project): void {
  const { origin, storageFailure } = workspace;
  const { shown, entry } = project;
  banner.replaceChildren();
  if (storageFailure) {
    const reason = storageFailure.name === "QuotaExceededError" ? "has no room for" : "will not store";
    const message = `This browser ${reason} your changes, so they last only until this tab closes.`;
    showBanner("failure", message, button("Save as a zip", saveZip, "outlined"));
  } else if (origin === "link") {
    void showLinkBanner(project);
  } else if (isProgram(shown) && shown !== entry) {
    const switcher = button("Make this the main file", () => makeMain(shown), "outlined");
    showBanner("", `Run starts ${entry}.`, switcher);
  } else if (origin === "example") {
    showExampleBanner(project);
  }
  banner.hidden = banner.childElementCount === 0;
}

function savingState(): string {
  if (workspace.origin !== "own") return "Change anything, and it becomes a project of your own.";
  if (workspace.storageFailure) return "Not saved";
  return workspace.isSaved ? "Saved in this browser" : "Saving…";
}

export function mountNotices(): void {
  let drawnFor = "";
  workspace.watch((project) => {
    const { id, name, shown, entry } = project;
    document.title = `${name} - qbwasm playground`;
    Object.assign(byId("project-name"), { textContent: name, title: name });
    byId("saving").textContent = savingState();
    const state = JSON.stringify([id, shown, entry, workspace.origin, workspace.storageFailure?.name]);
    if (state !== drawnFor) drawBanner(project);
    drawnFor = state;
  });
}
