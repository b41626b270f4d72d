// Everything that a button, the menu or a shortcut can do. index.html names a button's command in `data-command`.

import type { Step } from "../src/debug/protocol.ts";
import { element } from "../src/browser-host/page/dom.ts";
import { downloadPage, saveZip, share } from "./actions/exporting.ts";
import { additionsMenu } from "./actions/files.ts";
import { chooseProject, createProject, forgetSaves, renameProject } from "./actions/projects.ts";
import { toggleBreakpoint } from "./editor/breakpoints.ts";
import { editor } from "./editor/editor.ts";
import { formatFile } from "./editor/format.ts";
import { goToDefinition } from "./editor/names.ts";
import { chooseExample } from "./examples/gallery.ts";
import { showKeywords } from "./panels/keywords.ts";
import { areFilesShown, isDark, isPlaying, setPlaying, showFiles, toggleTheme, uncoverCode } from "./panels/layout.ts";
import { runner } from "./runner.ts";
import { openDialog } from "./widgets/dialog.ts";
import { byId } from "./widgets/dom.ts";
import { type IconName, iconNamed } from "./widgets/icons.ts";
import { type MenuItem, openMenu } from "./widgets/menu.ts";
import { reporting, toast } from "./widgets/toast.ts";
import { workspace } from "./workspace.ts";

interface Command extends MenuItem {
  icon?: IconName;
  /** A second shortcut. Ctrl also stands for a Mac's Command key. */
  otherShortcut?: string;
  /** A running program that has the keyboard gets every key but the shortcuts of these. */
  overridesProgram?: boolean;
  /** By default it always is. Of two commands with one shortcut, the first that is available gets it. */
  isAvailable?(): boolean;
}

/** Keys that the editor and the tree handle themselves. They are listed in the help. */
const OTHER_KEYS = [
  ["Leave the editor", "Esc, then Tab"],
  ["Offer words, and take the first", "Ctrl+Space, and Tab"],
  ["Find and replace", "Ctrl+F"],
  ["Comment lines out, or back in", "Ctrl+/"],
  ["Rename, or delete, the file in the tree", "F2, or Del"],
];

const programHasKeyboard = (): boolean => runner.state === "running" && byId("screen").contains(document.activeElement);

function switchPane(): void {
  if (!editor.hasFocus) uncoverCode();
  if (editor.hasFocus) runner.takeKeyboard();
  else editor.focus();
}

function showHelp(): void {
  const shortcuts = Object.values(COMMANDS).flatMap(({ label, shortcut, otherShortcut }: Command) =>
    shortcut ? [[label, otherShortcut ? `${shortcut}, or ${otherShortcut}` : shortcut]] : [],
  );
  const rows = [...shortcuts, ...OTHER_KEYS].flatMap(([what, keys]) => [
    element("dt", {}, what),
    element("dd", {}, keys),
  ]);
  const notices = ["NOTICES.md", "NOTICES-playground.md"].map((href) => element("a", { href, target: "_blank" }, href));
  openDialog("Keys and credits", [
    element("dl", { className: "shortcuts", tabIndex: 0 }, ...rows),
    element(
      "p",
      {},
      "qbwasm is under the MIT licence. The work of others is credited in ",
      notices[0],
      " and ",
      notices[1],
      ".",
    ),
  ]);
}

function showMore(anchor: HTMLElement): void {
  const { newProject, format, definition, keywords, help } = COMMANDS;
  openMenu(
    anchor,
    [format, definition, keywords],
    [
      { ...newProject, label: "New project…" },
      { label: "Rename the project…", perform: renameProject },
    ],
    [
      { label: "Download as a page", perform: downloadPage },
      { label: "Save as a zip", perform: saveZip },
      { label: "Forget the program's saved files…", perform: forgetSaves },
    ],
    [{ label: isDark() ? "Light theme" : "Dark theme", perform: toggleTheme }, help],
  );
}

function save(): void {
  workspace.change(workspace.project);
  toast("Your work is saved in this browser as you type.");
}

const isPaused = (): boolean => runner.state === "paused";

/** It is available while the program runs too, or a key that is held to step would reach the browser between stops. */
function stepCommand(step: Step, label: string, icon: IconName, shortcut: string): Command {
  return { label, icon, shortcut, isAvailable: () => runner.session !== undefined, perform: () => runner.resume(step) };
}

const COMMANDS = {
  resume: { ...stepCommand("continue", "Continue", "run", "F5"), isAvailable: isPaused },
  run: { label: "Run", icon: "run", shortcut: "F5", otherShortcut: "Ctrl+Enter", perform: () => runner.run() },
  stop: {
    label: "Stop",
    icon: "stop",
    shortcut: "Shift+F5",
    overridesProgram: true,
    isAvailable: () => runner.isBusy,
    perform: () => runner.stop(),
  },
  debug: { label: "Debug", icon: "debug", shortcut: "F8", perform: () => runner.run({ debugs: true }) },
  breakpoint: { label: "Set or clear a breakpoint", shortcut: "F9", perform: () => toggleBreakpoint(editor.view) },
  pause: { label: "Pause", icon: "pause", isAvailable: () => !isPaused(), perform: () => runner.session?.pause() },
  stepOver: stepCommand("over", "Step over", "stepOver", "F10"),
  stepIn: stepCommand("in", "Step in", "stepIn", "F11"),
  stepOut: stepCommand("out", "Step out", "stepOut", "Shift+F11"),
  switchPane: {
    label: "Go between the editor and the program",
    shortcut: "F6",
    overridesProgram: true,
    perform: switchPane,
  },
  save: { label: "Keep as a project", shortcut: "Ctrl+S", perform: save },
  format: { label: "Format this file", shortcut: "Ctrl+Shift+F", perform: formatFile },
  definition: { label: "Go to the definition", shortcut: "F12", perform: () => goToDefinition() },
  keywords: { label: "Keywords", icon: "help", shortcut: "F1", perform: showKeywords },
  examples: { label: "Examples", icon: "examples", perform: chooseExample },
  projects: { label: "Projects", icon: "folder", perform: chooseProject },
  newProject: { label: "New", icon: "add", perform: createProject },
  share: { label: "Share", icon: "share", perform: share },
  more: { label: "More", icon: "more", perform: showMore },
  help: { label: "Keys and credits", perform: showHelp },
  addToProject: { label: "Add a file", icon: "add", perform: (anchor) => openMenu(anchor, additionsMenu("")) },
  toggleFiles: { label: "Show the files", icon: "sidebar", perform: () => showFiles(!areFilesShown()) },
  togglePlaying: {
    label: "Hide the code",
    icon: "enlarge",
    perform: () => (setPlaying(!isPlaying()), runner.takeKeyboard()),
  },
} satisfies Record<string, Command>;

const isAvailable = (command: Command): boolean => command.isAvailable?.() ?? true;

function shortcutOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const modifiers = [(ctrlKey || metaKey) && "Ctrl", shiftKey && "Shift", altKey && "Alt"];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join("+");
}

function obeyShortcut(event: KeyboardEvent): unknown {
  const pressed = shortcutOf(event);
  const commands: Command[] = Object.values(COMMANDS);
  const command = commands.find((each) => [each.shortcut, each.otherShortcut].includes(pressed) && isAvailable(each));
  if (
    !command ||
    !workspace.project ||
    document.querySelector("dialog[open]") ||
    (programHasKeyboard() && !command.overridesProgram)
  )
    return;
  event.preventDefault();
  event.stopPropagation();
  return command.perform(document.body);
}

export function mountCommands(): void {
  for (const button of Array.from(document.querySelectorAll<HTMLElement>("[data-command]"))) {
    const command: Command = COMMANDS[button.dataset.command as keyof typeof COMMANDS];
    const { label, icon, shortcut, perform } = command;
    button.classList.add("button");
    button.append(iconNamed(icon!), element("span", { className: "label" }, label));
    Object.assign(button, { ariaLabel: label, title: shortcut ? `${label} (${shortcut})` : label });
    button.onclick = reporting(() => perform(button));
    runner.watch(() => (button.ariaDisabled = String(!isAvailable(command))));
  }
  addEventListener("keydown", reporting(obeyShortcut), { capture: true });
}
