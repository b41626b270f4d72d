// Format: tidies the file in the editor, as one step that Undo takes back.

import { isolateHistory } from "@codemirror/commands";
import { languageService } from "../compiler/client.ts";
import { isSource } from "../projects/project.ts";
import { toast } from "../widgets/toast.ts";
import { workspace } from "../workspace.ts";
import { editor } from "./editor.ts";
import { spanOf } from "./positions.ts";

export async function formatFile(): Promise<void> {
  const { project } = workspace;
  if (!isSource(project.shown)) throw new Error("Only BASIC can be formatted.");
  const { view } = editor;
  const { doc } = view.state;
  const edits = await languageService.ask(project, "format", project.shown);
  if (view.state.doc !== doc) return toast("The text changed while it was being formatted, so it was left alone.");
  if (edits.length === 0) return toast("There was nothing to tidy.");
  const changes = edits.map(({ range, newText }) => ({ ...spanOf(doc, range), insert: newText }));
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
}
