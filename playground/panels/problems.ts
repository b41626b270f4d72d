// Errors and warnings: checks the project as it changes, lists what is found, and has the editor mark it.

import { element } from "../../src/host/browser/dom.ts";
import type { Diagnostic } from "../../src/source/diagnostics.ts";
import { languageService } from "../compiler/client.ts";
import { editor } from "../editor/editor.ts";
import type { Place } from "../editor/marks.ts";
import type { Project } from "../projects/project.ts";
import { button, byId, counted } from "../widgets/dom.ts";
import { iconNamed } from "../widgets/icons.ts";
import { workspace } from "../workspace.ts";

type Remark = Place & { message: string };

/** A diagnostic, or an error at run time. */
export interface Problem extends Remark {
  severity: Diagnostic["severity"];
  hint?: string;
  notes: Remark[];
}

/** In milliseconds. A line that is still being typed should not be called wrong. */
const PAUSE_BEFORE_CHECKING = 400;
const MOST_LISTED = 100;

const pane = byId("problems");
/** What was last found, and in which state of the project. A build finds all that a check does, and more. */
let found: { project?: Project; diagnostics: Diagnostic[]; isFromBuild?: boolean } = { diagnostics: [] };
let runTimeError: Problem | undefined;
let timer: number | undefined;
let isChecking = false;

const isCurrent = (project?: Project): boolean =>
  project?.files === workspace.project.files && project.entry === workspace.project.entry;

function linkTo(remark: Remark, className: string, ...details: Node[]): HTMLElement {
  const link = button("", () => editor.reveal(remark, { focus: true }), className);
  const place = element("span", { className: "place" }, `${remark.file}:${remark.line}`);
  link.append(element("span", { className: "text" }, remark.message, " ", place, ...details));
  return link;
}

function rowsOf(problem: Problem): HTMLElement[] {
  const { severity, hint, notes } = problem;
  const row = linkTo(problem, `problem ${severity}`, ...(hint ? [element("small", {}, hint)] : []));
  row.prepend(iconNamed(severity));
  return [row, ...notes.map((note) => linkTo(note, "problem note"))];
}

function draw(): void {
  const all: Problem[] = runTimeError ? [runTimeError, ...found.diagnostics] : found.diagnostics;
  const [errors, warnings] = ["error", "warning"].map((wanted) => all.filter(({ severity }) => severity === wanted));
  const counts = [errors, warnings].flatMap((list) => (list.length > 0 ? counted(list.length, list[0].severity) : []));
  // Warnings alone may be many, in a program that works. They start folded away.
  const open = errors.length > 0 || (pane.querySelector("details")?.open ?? warnings.length <= 2);
  const list = element("div", {}, ...[...errors, ...warnings].slice(0, MOST_LISTED).flatMap(rowsOf));
  pane.replaceChildren(
    ...(all.length > 0 ? [element("details", { open }, element("summary", {}, counts.join(", ")), list)] : []),
  );
  pane.hidden = all.length === 0;
  mark();
}

function mark(): void {
  // Until the next check, the editor moves its marks along with the text.
  if (isCurrent(found.project)) editor.mark(found.diagnostics, runTimeError);
}

async function check(): Promise<void> {
  if (isChecking) return;
  const { project } = workspace;
  isChecking = true;
  // If the compiler cannot load, Run says so.
  const diagnostics = await languageService.ask(project, "diagnose").catch(() => undefined);
  isChecking = false;
  if (!isCurrent(project)) return checkSoon();
  if (!diagnostics || (found.isFromBuild && isCurrent(found.project))) return;
  found = { project, diagnostics };
  draw();
}

function checkSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(check, PAUSE_BEFORE_CHECKING);
}

export function showBuildProblems(project: Project, diagnostics: Diagnostic[]): void {
  runTimeError = undefined;
  if (isCurrent(project)) found = { project, diagnostics, isFromBuild: true };
  draw();
  const firstError = diagnostics.find(({ severity }) => severity === "error");
  if (firstError && isCurrent(project)) editor.reveal(firstError, { focus: true });
}

/** The keyboard stays with the program, since a key that its player is holding would be typed into the source. */
export function showRunTimeError(error: Problem): void {
  runTimeError = error;
  editor.reveal(error, { focus: false });
  draw();
}

export function mountProblems(): void {
  workspace.watch((project, before) => {
    if (before && isCurrent(before)) return project.shown === before.shown || mark();
    const hasStaleRows = !before || runTimeError;
    runTimeError = undefined;
    if (!before) found = { diagnostics: [] };
    if (hasStaleRows) draw();
    checkSoon();
  });
}
