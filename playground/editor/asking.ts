// Asks the language service about a place in the file that is in the editor.

import type { EditorState } from "@codemirror/state";
import { type AnswerOf, languageService } from "../compiler/client.ts";
import { workspace } from "../workspace.ts";
import { positionAt } from "./positions.ts";

type AboutPlace = "completions" | "signatureHelp" | "hover" | "definition";

/** Undefined if the compiler cannot load. Help is then simply absent, and Run says why. */
export async function askAt<Name extends AboutPlace>(
  name: Name,
  { doc }: EditorState,
  offset: number,
): Promise<AnswerOf<Name> | undefined> {
  // An extension hears of an edit just before the workspace does.
  await Promise.resolve();
  const { project } = workspace;
  const answer = languageService.ask<AboutPlace>(project, name, project.shown, positionAt(doc, offset));
  return (answer as Promise<AnswerOf<Name>>).catch(() => undefined);
}
