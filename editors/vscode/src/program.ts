// Finds the program that a command is about.

import { type Uri, window, workspace } from "vscode";
import { LANGUAGE } from "./compiler.ts";
import type { Server } from "./server.ts";

function fileBeingEdited(): Uri | undefined {
  // The Debug Console and the Output panel are editors too, and may have the focus.
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  return editors.find((editor) => editor?.document.languageId === LANGUAGE)?.document.uri;
}

/** Saves the edited files, since the compiler reads them from the disk. Undefined if there is none, or the user declines. */
export async function findProgram(server: Server, file = fileBeingEdited()): Promise<Uri | undefined> {
  if (!file) return void window.showInformationMessage("Open a QB64 program first.");
  const saved = file.scheme === "untitled" ? await workspace.save(file) : file;
  if (!saved || !(await workspace.saveAll(false))) return undefined;
  return server.mainFileOf(saved);
}
