// Says what is open and whether it is kept: the page's title, the project's name, and the banner above the editor.

import { element } from "../../src/browser-host/page/dom.ts";
import { makeMain } from "../actions/files.ts";
import { saveZip } from "../actions/exporting.ts";
import { goTo } from "../address.ts";
import { EXAMPLES, WELCOME } from "../examples/catalogue.ts";
import { chooseExample } from "../examples/gallery.ts";
import { isProgram, type Project } from "../projects/project.ts";
import { formerOwnerOf, hasSaves, type Origin } from "../projects/saves.ts";
import { button, byId } from "../widgets/dom.ts";
import { workspace } from "../workspace.ts";

const banner = byId("banner");
/** The banner stays when an edit makes the project the visitor's own, or the text would jump at the first key. */
let openedAs: Origin;

function showBanner(kind: string, message: string, ...buttons: HTMLElement[]): void {
  banner.className = kind;
  banner.replaceChildren(element("p", {}, message), ...buttons);
}

function showExampleBanner({ example }: Project): void {
  const index = EXAMPLES.findIndex(({ id }) => id === example);
  const next = example === WELCOME.id ? undefined : EXAMPLES[index + 1];
  const onwards = next
    ? button("Next example", () => goTo("example", next.id), "outlined")
    : button("More examples", chooseExample, "outlined");
  showBanner("", EXAMPLES[index].about, onwards);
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
  } else if (openedAs === "example") {
    showExampleBanner(project);
  } else if (openedAs === "link") {
    showBanner("", "This is now your own copy, among your projects.");
  }
  banner.hidden = banner.childElementCount === 0;
}

/** In milliseconds. Most saves are quicker, and are not shown, or the words would flicker at each key. */
const SLOW_SAVE = 400;
let savingTimer: number | undefined;

function drawSaving(): void {
  const { origin, storageFailure, isSaved } = workspace;
  const line = byId("saving");
  const say = (words: string): void => void (line.textContent = words);
  clearTimeout(savingTimer);
  line.ariaBusy = String(origin === "own" && !isSaved && !storageFailure);
  if (origin !== "own") say("Change anything, and it becomes a project of your own.");
  else if (storageFailure) say("Not saved");
  else if (isSaved) say("Saved in this browser");
  else savingTimer = window.setTimeout(say, SLOW_SAVE, "Saving…");
}

export function mountNotices(): void {
  let drawnFor = "";
  workspace.watch((project, before) => {
    if (!before) openedAs = workspace.origin;
    const { id, name, shown, entry } = project;
    document.title = `${name} - qbwasm playground`;
    Object.assign(byId("project-name"), { textContent: name, title: name });
    drawSaving();
    const state = JSON.stringify([id, shown, entry, workspace.origin, workspace.storageFailure?.name]);
    if (!before || state !== drawnFor) drawBanner(project);
    drawnFor = state;
  });
}
