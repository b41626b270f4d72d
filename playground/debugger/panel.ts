// Shows where a debugged program has stopped: its line, the calls that led there, and its variables.

import type { Debugger, Frame } from "../../src/debug/debugger.ts";
import { element } from "../../src/browser-host/page/dom.ts";
import { editor } from "../editor/editor.ts";
import { pausedLine } from "../editor/marks.ts";
import { setPlaying } from "../panels/layout.ts";
import { runner } from "../runner.ts";
import { button, byId } from "../widgets/dom.ts";
import { complain } from "../widgets/toast.ts";
import { workspace } from "../workspace.ts";
import { VariableList, watches } from "./variables.ts";

const MOST_FRAMES_LISTED = 50;

const panel = byId("debugger");
/** The frame whose variables are shown. */
let chosen: Frame | undefined;
/** The values that were last shown, and the frame that they were of. */
let seen: { frame: Frame; values: Map<string, string> } | undefined;

function markLine(): void {
  editor.view.dispatch({ effects: pausedLine.at(chosen?.file === workspace.project.shown ? chosen.line : undefined) });
}

function frameRow(session: Debugger, frames: Frame[], frame: Frame): HTMLElement {
  const row = button("", () => draw(session, frames, frame), "row");
  row.append(
    element("span", { className: "name" }, frame.name),
    element("span", { className: "badge" }, `line ${frame.line}`),
  );
  return Object.assign(row, { title: frame.file, ariaCurrent: String(frame === chosen) });
}

async function draw(session: Debugger, frames: Frame[], frame: Frame): Promise<void> {
  chosen = frame;
  editor.reveal(frame, { focus: false });
  markLine();
  const earlier = seen?.frame.name === frame.name ? seen.values : undefined;
  const list = new VariableList(session, frame.id, () => draw(session, frames, frame), earlier);
  const rows = await list.rows();
  if (chosen !== frame) return;
  seen = { frame, values: list.values };
  const hadFocus = panel.contains(document.activeElement);
  byId("variables").replaceChildren(...rows);
  byId("calls").replaceChildren(element("h4", {}, "Calls"), ...frames.map((each) => frameRow(session, frames, each)));
  if (hadFocus && !panel.contains(document.activeElement)) panel.focus();
}

async function showStop(session: Debugger, frameId?: number): Promise<void> {
  const { stop } = session;
  try {
    const { frames } = await session.stack({ count: MOST_FRAMES_LISTED });
    await draw(session, frames, frames.find(({ id }) => id === frameId) ?? frames[0]);
  } catch (error) {
    // A quick user may step again before the answers for this stop have come.
    if (session.stop === stop) complain(error);
  }
}

function follow(): void {
  const { session, state } = runner;
  panel.hidden = !session;
  for (const id of ["variables", "calls", "watch"]) byId(id).inert = state !== "paused";
  chosen = undefined;
  markLine();
  if (!session) {
    seen = undefined;
    for (const id of ["variables", "calls"]) byId(id).replaceChildren();
  }
  if (!session || state !== "paused") return;
  setPlaying(false);
  // Not the editor, where a key that the player is holding would be typed into the source.
  if (byId("screen").contains(document.activeElement)) panel.focus();
  void showStop(session);
}

/** The value of a name in the chosen frame, if the program is stopped and the name has one. */
export async function valueOf(name: string): Promise<string | undefined> {
  const shown = chosen && (await runner.session?.hover(name, chosen.id).catch(() => undefined));
  return shown && `${name} = ${shown.value}`;
}

export function mountDebugger(): void {
  runner.watch(follow);
  workspace.watch(({ shown }, before) => shown === before?.shown || markLine());
  const field = byId("watch") as HTMLInputElement;
  field.onkeydown = ({ key }) => {
    if (key !== "Enter" || !field.value.trim() || !runner.session) return;
    watches.add(field.value.trim());
    field.value = "";
    void showStop(runner.session, chosen?.id);
  };
}
