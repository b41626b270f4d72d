// Errors and warnings: checks the project as it changes, lists what is found, and has the editor mark it.

import { element } from "../../src/browser-host/page/dom.ts";
import { languageService } from "../compiler/client.ts";
import { editor } from "../editor/editor.ts";
import type { Problem, Remark } from "../projects/problems.ts";
import { isSource, type Project } from "../projects/project.ts";
import { button, byId, counted } from "../widgets/dom.ts";
import { iconNamed } from "../widgets/icons.ts";
import { workspace } from "../workspace.ts";
import { showOutline } from "./outline.ts";

/** What was found, and in which state of the project. */
type Findings = { project?: Project; problems: Problem[] };

/** In milliseconds. A line that is still being typed should not be called wrong. */
const PAUSE_BEFORE_CHECKING = 400;
const MOST_LISTED = 100;
/** More warnings than this start folded away, since a program that works may have many. */
const MOST_WARNINGS_UNFOLDED = 2;

const pane = byId("problems");
let checked: Findings = { problems: [] };
/** A build finds more than a check, such as files that are missing. */
let built: Findings = { problems: [] };
let runTimeError: Problem | undefined;
let timer: number | undefined;
let isChecking = false;

const isCurrent = (project?: Project): boolean =>
  project?.files === workspace.project.files && project.entry === workspace.project.entry;

function currentProblems(): Problem[] {
  const [ofCheck, ofBuild] = [checked, built].map(({ project, problems }) => (isCurrent(project) ? problems : []));
  const keyOf = ({ file, line, message }: Problem): string => `${file}:${line}:${message}`;
  const known = new Set(ofCheck.map(keyOf));
  return [...ofCheck, ...ofBuild.filter((problem) => !known.has(keyOf(problem)))];
}

function linkTo(remark: Remark, className: string, ...details: Node[]): HTMLElement {
  const link = button("", () => editor.reveal(remark, { focus: true }), className);
  const place = element("span", { className: "place" }, `${remark.file}:${remark.line}`);
  link.append(element("span", { className: "text" }, remark.message, " ", place, ...details));
  return link;
}

function rowsOf(problem: Problem): HTMLElement[] {
  const { severity, hint, notes } = problem;
  const row = linkTo(problem, `problem ${severity}`, ...(hint ? [element("small", {}, hint)] : []));
  row.prepend(iconNamed(severity === "error" ? "error" : "warning"));
  return [row, ...notes.map((note) => linkTo(note, "problem note"))];
}

function draw(): void {
  const problems = currentProblems();
  const all = runTimeError ? [runTimeError, ...problems] : problems;
  const [errors, warnings] = ["error", "warning"].map((wanted) => all.filter(({ severity }) => severity === wanted));
  const counts = [errors, warnings].flatMap((list) => (list.length > 0 ? counted(list.length, list[0].severity) : []));
  const open = errors.length > 0 || (pane.querySelector("details")?.open ?? warnings.length <= MOST_WARNINGS_UNFOLDED);
  const rows = [...errors, ...warnings].slice(0, MOST_LISTED).flatMap(rowsOf);
  pane.hidden = rows.length === 0;
  pane.replaceChildren();
  if (!pane.hidden) pane.append(element("details", { open }, element("summary", {}, counts.join(", ")), ...rows));
  editor.mark(problems, runTimeError);
}

async function check(): Promise<void> {
  if (isChecking) return checkSoon();
  const { project } = workspace;
  const path = isSource(project.shown) ? project.shown : project.entry;
  isChecking = true;
  const answers = await Promise.all([
    languageService.ask(project, "problems", path),
    path === project.shown ? languageService.ask(project, "outline", path) : [],
    // If the compiler cannot load, Run says so.
  ]).catch(() => undefined);
  isChecking = false;
  if (!answers || !isCurrent(project) || project.shown !== workspace.project.shown) return;
  const [problems, outline] = answers;
  showOutline(outline);
  const isNews = !isCurrent(checked.project) || JSON.stringify(problems) !== JSON.stringify(checked.problems);
  checked = { project, problems };
  if (isNews) draw();
}

function checkSoon(pause = PAUSE_BEFORE_CHECKING): void {
  clearTimeout(timer);
  timer = window.setTimeout(check, pause);
}

export function showBuildProblems(project: Project, problems: Problem[]): void {
  if (!isCurrent(project)) return;
  built = { project, problems };
  runTimeError = undefined;
  draw();
  const firstError = problems.find(({ severity }) => severity === "error");
  if (firstError) editor.reveal(firstError, { focus: true });
}

/** The keyboard stays with the program, since a key that its player is holding would be typed into the source. */
export function showRunTimeError(error: Problem): void {
  runTimeError = error;
  editor.reveal(error, { focus: false });
  draw();
}

export function mountProblems(): void {
  workspace.watch((project, before) => {
    const isEdited = !isCurrent(before);
    const showsAnother = project.shown !== before?.shown;
    // While the user types, the rows stay until the next check, and the editor moves its marks along with the text.
    if (!before || (isEdited && runTimeError)) {
      runTimeError = undefined;
      draw();
    } else if (showsAnother) {
      editor.mark(currentProblems(), runTimeError);
    }
    if (showsAnother || isEdited) checkSoon(showsAnother ? 0 : undefined);
  });
}
