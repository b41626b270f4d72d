// The project's files, as a tree. Only the rows in open folders are in the page, since a game may have thousands.

import { element } from "../../src/browser-host/page/dom.ts";
import { deleteFile, fileMenu, renameFile } from "../actions/files.ts";
import { editor } from "../editor/editor.ts";
import { foldersAbove, isFolder, isSource, leafOf, parentOf, type Project, showing } from "../projects/project.ts";
import { byId, iconButton, itemFor } from "../widgets/dom.ts";
import { type IconName, iconNamed } from "../widgets/icons.ts";
import { openMenu } from "../widgets/menu.ts";
import { reporting } from "../widgets/toast.ts";
import { workspace } from "../workspace.ts";
import { uncoverCode } from "./layout.ts";

const ICONS: [RegExp, IconName][] = [
  [/\.(png|jpe?g|gif|bmp|webp|svg|pcx|tga|qoi|ico)$/i, "picture"],
  [/\.(wav|ogg|mp3|flac|aiff?|midi?|mod|s3m|xm|it)$/i, "sound"],
  [/\.(tt[fc]|otf|woff2?)$/i, "font"],
];
const byName = new Intl.Collator("en", { numeric: true }).compare;

const tree = byId("files");
const openFolders = new Set<string>();
const rows = (): HTMLElement[] => Array.from(tree.children) as HTMLElement[];
const rowOf = (path?: string): HTMLElement | undefined => rows().find((row) => row.dataset.path === path);

/** The path of the row that holds `node`, if one does. */
export const pathAt = (node: EventTarget | null): string | undefined =>
  (node as Element | null)?.closest<HTMLElement>("#files [data-path]")?.dataset.path;

function iconOf(path: string): IconName {
  if (isFolder(path)) return "chevron";
  return isSource(path) ? "source" : (ICONS.find(([pattern]) => pattern.test(path))?.[1] ?? "file");
}

/** In the order of the rows: each folder's folders, and then its files. */
function pathsInSight({ files }: Project): string[] {
  const children = new Map<string, Set<string>>();
  for (let path of files.keys()) {
    for (; path; path = parentOf(path))
      children.set(parentOf(path), (children.get(parentOf(path)) ?? new Set<string>()).add(path));
  }
  const below = (folder: string): string[] =>
    [...(children.get(folder) ?? [])]
      .sort((a, b) => Number(isFolder(b)) - Number(isFolder(a)) || byName(a, b))
      .flatMap((path) => [path, ...(openFolders.has(path) ? below(path) : [])]);
  return below("");
}

function makeRow(path: string, { entry, shown }: Project): HTMLElement {
  const level = foldersAbove(path).length + 1;
  const row = element("div", {
    role: "treeitem",
    className: "row",
    tabIndex: -1,
    title: path,
    ariaLabel: leafOf(path),
  });
  Object.assign(row, { ariaLevel: level, ariaSelected: path === shown });
  if (isFolder(path)) row.ariaExpanded = String(openFolders.has(path));
  row.dataset.path = path;
  row.style.setProperty("--level", String(level));
  row.append(iconNamed(iconOf(path)), element("span", { className: "name" }, leafOf(path)));
  if (path === entry) row.append(element("span", { className: "badge", title: "Run starts this file" }, "main"));
  const opener = iconButton("more", `Actions for ${leafOf(path)}`, () => openMenu(row, ...fileMenu(path)));
  row.append(Object.assign(opener, { tabIndex: -1 }));
  return row;
}

function draw(): void {
  const { project } = workspace;
  const focused = pathAt(document.activeElement);
  tree.replaceChildren(...pathsInSight(project).map((path) => makeRow(path, project)));
  // Tab stops at one row only. The arrow keys reach the others.
  const current = rowOf(focused) ?? rowOf(project.shown) ?? rows()[0];
  current.tabIndex = 0;
  if (focused) current.focus();
}

function activate(path: string): void {
  if (isFolder(path)) {
    if (!openFolders.delete(path)) openFolders.add(path);
    return draw();
  }
  workspace.arrange(showing(workspace.project, path));
  uncoverCode();
}

/** A dialog gives the focus back to the row that opened it, but that row may have been drawn anew. */
function regainFocus(): void {
  if (!tree.contains(document.activeElement))
    rows()
      .find(({ tabIndex }) => tabIndex === 0)
      ?.focus();
}

function obeyKey(event: KeyboardEvent): unknown {
  const path = pathAt(event.target)!;
  const isOpen = openFolders.has(path);
  const next = itemFor(event.key, rows(), ["ArrowUp", "ArrowDown"]);
  const actions: Record<string, () => unknown> = {
    Enter: () => (activate(path), isFolder(path) || editor.focus()),
    " ": () => activate(path),
    ArrowRight: () => isFolder(path) && !isOpen && activate(path),
    ArrowLeft: () => (isOpen ? activate(path) : rowOf(parentOf(path))?.focus()),
    F2: () => renameFile(path).then(regainFocus),
    Delete: () => deleteFile(path).then(regainFocus),
  };
  const action = next ? () => next.focus() : actions[event.key];
  if (!action || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  return action();
}

function looksAlike(project: Project, before: Project): boolean {
  const { files, entry, shown } = project;
  const hasSamePaths = files.size === before.files.size && [...files.keys()].every((path) => before.files.has(path));
  return hasSamePaths && entry === before.entry && shown === before.shown;
}

export function mountFileTree(): void {
  workspace.watch((project, before) => {
    if (before && looksAlike(project, before)) return;
    if (!before) openFolders.clear();
    // What has just been opened or made is brought into sight.
    const added = before ? [...project.files.keys()].filter((path) => !before.files.has(path)) : [];
    for (const path of [project.shown, ...added.slice(0, 1)])
      foldersAbove(path).forEach((each) => openFolders.add(each));
    draw();
  });
  tree.onclick = ({ target }) => {
    const path = pathAt(target);
    if (path && !(target as Element).closest("button")) activate(path);
  };
  tree.oncontextmenu = (event) => {
    const path = pathAt(event.target);
    if (!path) return;
    event.preventDefault();
    openMenu(rowOf(path)!, ...fileMenu(path));
  };
  tree.onkeydown = reporting(obeyKey);
}
