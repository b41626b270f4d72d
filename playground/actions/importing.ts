// Files, folders and zips that the user picks or drops.

import { element } from "../../src/browser-host/page/dom.ts";
import { DropTarget } from "../../src/browser-host/page/drops.ts";
import { pathAt } from "../panels/file-tree.ts";
import { type Import, importOf, type Incoming, programsAmong, withoutWrapper } from "../projects/importing.ts";
import { adding, isFolder, isProgram, newProject, parentOf, stemOf } from "../projects/project.ts";
import { formerOwnerOf } from "../projects/saves.ts";
import { askWith, confirmThat, labelled } from "../widgets/dialog.ts";
import { byId, counted, someOf } from "../widgets/dom.ts";
import { complain, reporting, toast } from "../widgets/toast.ts";
import { workspace } from "../workspace.ts";

/** Undefined if the user cancels. */
export async function pickFiles(kind: "files" | "folder"): Promise<Import | undefined> {
  const input = element("input", { type: "file", multiple: true, webkitdirectory: kind === "folder" });
  await new Promise((resolve) => Object.assign(input, { onchange: resolve, oncancel: resolve }).click());
  const incoming: Incoming = [];
  for (const file of Array.from(input.files!))
    incoming.push([file.webkitRelativePath || file.name, new Uint8Array(await file.arrayBuffer())]);
  return incoming.length > 0 ? importOf(incoming) : undefined;
}

function report(verb: string, { files, refused }: Import): void {
  const count = counted([...files.keys()].filter((path) => !isFolder(path)).length, "file");
  if (refused.length === 0) toast(`${verb} ${count}.`);
  else complain(`${verb} ${count}. These were left out, since a project cannot have such names: ${someOf(refused)}`);
}

export async function addFiles(imported: Import | undefined, folder: string): Promise<void> {
  if (!imported) return;
  const added = new Map([...imported.files].map(([path, file]) => [folder + path, file]));
  const replaced = [...added.keys()].filter((path) => !isFolder(path) && workspace.project.files.has(path));
  const question = `The project already has ${someOf(replaced)}.`;
  if (replaced.length > 0 && !(await confirmThat("Replace files?", question, "Replace"))) return;
  workspace.change(adding(workspace.project, added));
  report("Added", imported);
}

async function chooseEntry(programs: string[]): Promise<string | undefined> {
  if (programs.length === 0) throw new Error("There is no .bas file among those, so they make no project.");
  if (programs.length === 1) return programs[0];
  const menu = element("select", {}, ...programs.map((path) => new Option(path, path)));
  const field = labelled("Run starts this file. You can change that later.", menu);
  return (await askWith("Which is the main file?", [field], "Open")) ? menu.value : undefined;
}

export async function openAsProject(imported: Import | undefined): Promise<void> {
  if (!imported) return;
  const { files, name } = withoutWrapper(imported);
  const entry = await chooseEntry(programsAmong(files, name));
  if (!entry) return;
  workspace.create({ ...newProject(name ?? stemOf(entry), entry, files), formerOwner: formerOwnerOf(entry) });
  report("Opened", imported);
}

/** What is dropped on the files joins the project. Elsewhere, anything with a program in it starts a new one. */
function takeDrop(incoming: Incoming, target: Element): Promise<void> {
  const imported = importOf(incoming);
  const { entry } = workspace.project;
  if (!byId("sidebar").contains(target))
    return [...imported.files.keys()].some(isProgram) ? openAsProject(imported) : addFiles(imported, parentOf(entry));
  const path = pathAt(target) ?? "";
  return addFiles(imported, isFolder(path) ? path : parentOf(path));
}

export function mountDrops(): void {
  const page = document.documentElement;
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes("Files") ?? false;
  let target: Element = page;
  const dropped = reporting((files: Map<string, Uint8Array | "folder">) => {
    const incoming: Incoming = [...files].map(([path, contents]) =>
      contents === "folder" ? [`${path}/`, new Uint8Array()] : [path, contents],
    );
    return takeDrop(incoming, target);
  });
  const unreadable = (name: string): void => complain(`${name} could not be read. Open it from Projects instead.`);
  new DropTarget(page, { dropped, unreadable }, new AbortController().signal).accepts = true;

  const highlight = (on: boolean): boolean => page.classList.toggle("dropping", on);
  page.addEventListener("dragover", (event) => highlight(hasFiles(event)));
  page.addEventListener("dragleave", () => highlight(false));
  page.addEventListener("drop", (event) => (highlight(false), (target = event.target as Element)), { capture: true });
  // A running program that has asked for drops keeps those that land on it.
  for (const type of ["dragover", "drop"] as const) {
    byId("screen").addEventListener(type, (event) => {
      if (event.defaultPrevented && event.dataTransfer?.dropEffect === "copy") event.stopPropagation();
    });
  }
}
