// What the user can do with a file or a folder of the project.

import { editor } from "../editor/editor.ts";
import { uncoverCode } from "../panels/layout.ts";
import { creating, deleting, isFolder, isProgram, leafOf, renaming } from "../projects/project.ts";
import { askForText, confirmThat } from "../widgets/dialog.ts";
import { download } from "../widgets/dom.ts";
import type { MenuItem } from "../widgets/menu.ts";
import { workspace } from "../workspace.ts";
import { addFiles, pickFiles } from "./importing.ts";

async function newFile(folder: string): Promise<void> {
  const accept = (path: string): void => workspace.change(creating(workspace.project, path));
  const label = "Its name, such as library.bm or data/words.txt";
  if (!(await askForText({ title: "New file", label, value: folder, verb: "Create", accept }))) return;
  uncoverCode();
  editor.focus();
}

function newFolder(folder: string): Promise<boolean> {
  const accept = (path: string): void => workspace.change(creating(workspace.project, `${path}/`));
  return askForText({ title: "New folder", label: "Its name", value: folder, verb: "Create", accept });
}

export function renameFile(path: string): Promise<boolean> {
  return askForText({
    title: `Rename ${leafOf(path)}`,
    label: "Its new name. Put a folder in front to move it.",
    value: path.replace(/\/$/, ""),
    verb: "Rename",
    accept: (name) => workspace.change(renaming(workspace.project, path, name)),
  });
}

export async function deleteFile(path: string): Promise<void> {
  // If it cannot be deleted, that is said before the question.
  deleting(workspace.project, path);
  const message = `${path}${isFolder(path) ? " and all that it holds" : ""} will be gone for good.`;
  if (await confirmThat(`Delete ${leafOf(path)}?`, message, "Delete"))
    workspace.change(deleting(workspace.project, path));
}

export const makeMain = (entry: string): void => workspace.change({ ...workspace.project, entry });

/** `folder` ends in a slash, or is empty for the top of the project. */
export function additionsMenu(folder: string): MenuItem[] {
  return [
    { label: "New file…", perform: () => newFile(folder) },
    { label: "New folder…", perform: () => newFolder(folder) },
    { label: "Add files…", perform: async () => addFiles(await pickFiles("files"), folder) },
    { label: "Add a folder…", perform: async () => addFiles(await pickFiles("folder"), folder) },
  ];
}

export function fileMenu(path: string): MenuItem[][] {
  const { entry, files } = workspace.project;
  const forFile = [
    ...(isProgram(path) && path !== entry ? [{ label: "Make this the main file", perform: () => makeMain(path) }] : []),
    { label: "Download", perform: () => download(leafOf(path), files.get(path)!.bytes) },
  ];
  return [
    isFolder(path) ? additionsMenu(path) : forFile,
    [
      { label: "Rename or move…", shortcut: "F2", perform: () => renameFile(path) },
      { label: "Delete…", shortcut: "Del", perform: () => deleteFile(path) },
    ],
  ];
}
