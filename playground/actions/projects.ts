// Making, choosing, renaming and deleting projects.

import { element } from "../../src/browser-host/page/dom.ts";
import { goTo } from "../address.ts";
import { editor } from "../editor/editor.ts";
import { uncoverCode } from "../panels/layout.ts";
import { newProject } from "../projects/project.ts";
import { deleteSaves, ownerOf, projectOwner } from "../projects/saves.ts";
import type { ProjectSummary } from "../projects/store.ts";
import { encodeText } from "../projects/text.ts";
import { runner } from "../runner.ts";
import { askForText, buttonRow, closingFirst, confirmThat, openDialog } from "../widgets/dialog.ts";
import { button, iconButton } from "../widgets/dom.ts";
import { toast } from "../widgets/toast.ts";
import { workspace } from "../workspace.ts";
import { openAsProject, pickFiles } from "./importing.ts";

const FIRST_FILE = "main.bas";
const FIRST_TEXT = 'PRINT "Hello, world!"\n';

export async function createProject(): Promise<void> {
  const files = new Map([[FIRST_FILE, encodeText({ text: FIRST_TEXT, isUtf8: false })]]);
  const accept = (name: string): void => workspace.create(newProject(name, FIRST_FILE, files));
  if (!(await askForText({ title: "New project", label: "Its name", value: "My program", verb: "Create", accept })))
    return;
  uncoverCode();
  editor.reveal({ file: FIRST_FILE, line: 2, column: 1 }, { focus: true });
}

export function renameProject(): Promise<boolean> {
  const accept = (name: string): void => workspace.change({ ...workspace.project, name });
  const value = workspace.project.name;
  return askForText({ title: "Rename the project", label: "Its name", value, verb: "Rename", accept });
}

export async function forgetSaves(): Promise<void> {
  const message = "What this program has written as it ran, such as its high scores, will be gone for good.";
  if (!(await confirmThat("Forget the saved files?", message, "Forget"))) return;
  const { project, origin } = workspace;
  runner.stop();
  // Otherwise the next run would take over the former owner's files again.
  workspace.arrange({ ...project, formerOwner: undefined });
  const owner = ownerOf(project, origin);
  if (owner) deleteSaves(owner);
  toast("The next run starts afresh.");
}

/** Resolves to whether it was deleted. */
async function deleteProject({ id, name }: ProjectSummary): Promise<boolean> {
  const message = "Its files, and what its program has saved, will be gone for good.";
  if (!(await confirmThat(`Delete ${name}?`, message, "Delete"))) return false;
  if (workspace.project.id === id) await goTo("example");
  await workspace.delete(id);
  deleteSaves(projectOwner(id));
  return true;
}

export async function chooseProject(): Promise<void> {
  function rowOf(summary: ProjectSummary): HTMLElement {
    const { id, name, changedAt } = summary;
    const opener = button(
      "",
      closingFirst(() => goTo("project", id)),
      "card",
    );
    const time = new Date(changedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    opener.append(element("strong", {}, name), element("span", {}, time));
    opener.ariaCurrent = String(id === workspace.project.id);
    const remover = iconButton("delete", `Delete ${name}`, async () => (await deleteProject(summary)) && row.remove());
    const row: HTMLElement = element("li", {}, opener, remover);
    return row;
  }
  // Without storage there are no projects to list, but files can still be opened.
  const summaries = await workspace.store.list().catch(() => []);
  const open = (kind: "files" | "folder"): ((event: Event) => unknown) =>
    closingFirst(async () => openAsProject(await pickFiles(kind)));
  openDialog("Projects", [
    element("p", {}, "Your projects are kept in this browser. You can also drop a folder or a zip on this page."),
    element("ul", { className: "project-list" }, ...summaries.map(rowOf)),
    buttonRow(
      button("Open files or a zip…", open("files"), "outlined"),
      button("Open a folder…", open("folder"), "outlined"),
      button("New project…", closingFirst(createProject), "filled"),
    ),
  ]);
}
