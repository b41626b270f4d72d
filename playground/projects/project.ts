// A project is a value: each change makes a new one, which shares the files that did not change. So comparing two
// files by identity tells what has to be stored, or sent to the compiler.

import { normalizePath } from "../../src/source/files.ts";

export interface ProjectFile {
  bytes: Uint8Array;
  /** Known once the file has been edited. Until then it is guessed from the bytes. */
  isUtf8?: boolean;
}

/** By path. A path that ends in a slash is a folder, which needs an entry only while it is empty. */
export type ProjectFiles = ReadonlyMap<string, ProjectFile>;

/** A path that has no file has been deleted. */
export type FileChange = [path: string, file: ProjectFile | undefined];

export interface Project {
  id: string;
  name: string;
  /** The path of the file that runs. */
  entry: string;
  files: ProjectFiles;
  /** The paths of the open files, and of the one in the editor. */
  tabs: string[];
  shown: string;
  /** Whether Run builds at -O2. */
  optimize: boolean;
  /** The example that it began as. A link need not hold that example's pictures, sounds and fonts. */
  example?: string;
  /** The name under which the playground kept this program's saved files before it had projects. */
  formerOwner?: string;
}

export const EMPTY_FOLDER: ProjectFile = { bytes: new Uint8Array() };

export const isFolder = (path: string): boolean => path.endsWith("/");
export const isProgram = (path: string): boolean => /\.bas$/i.test(path);
export const isSource = (path: string): boolean => /\.(bas|bi|bm|frm|inc)$/i.test(path);
export const leafOf = (path: string): string => path.split("/").findLast(Boolean) ?? "";
export const stemOf = (path: string): string => leafOf(path).replace(/(?<=.)\.\w+$/, "");
/** With its final slash, or empty at the top of the project. */
export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);
/** Whether `path` is `target`, or lies in it. */
const isWithin = (path: string, target: string): boolean =>
  isFolder(target) ? path.startsWith(target) : path === target;

/** Outermost first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = parentOf(path); folder; folder = parentOf(folder)) folders.push(folder);
  return folders.reverse();
}

const LONGEST_PATH = 1000;

/** The path as a project spells it. Throws if it could not be unpacked into a folder on every system. */
export function checkedPath(spelling: string): string {
  if (spelling.length > LONGEST_PATH) throw new Error(`A path may have ${LONGEST_PATH} characters.`);
  const path = normalizePath(spelling);
  if (path === "") throw new Error("A name is needed.");
  if (/^(\/|\.\.(\/|$))/.test(path)) throw new Error(`${spelling} lies outside the project.`);
  if (/[<>:"|?*\p{Cc}]/u.test(path)) throw new Error(`${spelling} has one of < > : " | ? *, which a name may not.`);
  return /[\\/]$/.test(spelling) ? `${path}/` : path;
}

export function newProject(name: string, entry: string, files: ProjectFiles): Project {
  const id = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  return { id, name, entry, files, tabs: [entry], shown: entry, optimize: false };
}

export function changesBetween(before: ProjectFiles, after: ProjectFiles): FileChange[] {
  if (before === after) return [];
  const deleted = [...before.keys()].filter((path) => !after.has(path)).map((path): FileChange => [path, undefined]);
  return [...deleted, ...[...after].filter(([path, file]) => before.get(path) !== file)];
}

export function withFiles(project: Project, added: Iterable<[string, ProjectFile]>): Project {
  return { ...project, files: new Map([...project.files, ...added]) };
}

export function showing(project: Project, path: string): Project {
  return { ...project, shown: path, tabs: project.tabs.includes(path) ? project.tabs : [...project.tabs, path] };
}

/** Closes the tabs of a file, or of all in a folder. The main file opens if no other tab is left. */
export function closing(project: Project, target: string): Project {
  const kept = project.tabs.filter((path) => !isWithin(path, target));
  const tabs = kept.length > 0 ? kept : [project.entry];
  const neighbour = tabs[Math.min(project.tabs.indexOf(project.shown), tabs.length - 1)];
  return { ...project, tabs, shown: tabs.includes(project.shown) ? project.shown : neighbour };
}

/** Letter case does not count, since the compiler finds files as Windows does. */
function requireFree(paths: string[], path: string): void {
  const bare = (each: string): string => each.toLowerCase().replace(/\/$/, "");
  const above = foldersAbove(path).map(bare);
  const clash = paths.find(
    (each) => `${bare(each)}/`.startsWith(`${bare(path)}/`) || (!isFolder(each) && above.includes(bare(each))),
  );
  if (clash !== undefined) throw new Error(`The project already has ${clash}.`);
}

/** Adds an empty file, or a folder if the path ends in a slash. */
export function creating(project: Project, spelling: string): Project {
  const path = checkedPath(spelling);
  requireFree([...project.files.keys()], path);
  if (isFolder(path)) return withFiles(project, [[path, EMPTY_FOLDER]]);
  return showing(withFiles(project, [[path, { bytes: new Uint8Array() }]]), path);
}

/** Adds files, in place of any that have the same paths. */
export function adding(project: Project, added: ProjectFiles): Project {
  const { files } = withFiles(project, added);
  const folders = new Set([...files.keys()].flatMap((path) => [...foldersAbove(path), path]).filter(isFolder));
  const clash = [...files.keys()].find((path) => folders.has(`${path}/`));
  if (clash) throw new Error(`${clash} cannot be both a file and a folder.`);
  return { ...project, files };
}

/** Renames or moves a file, or a folder with all that it holds. */
export function renaming(project: Project, from: string, spelling: string): Project {
  const to = checkedPath(spelling).replace(/\/?$/, isFolder(from) ? "/" : "");
  const others = [...project.files.keys()].filter((path) => !isWithin(path, from));
  requireFree(others, to);
  const moved = (path: string): string => (isWithin(path, from) ? to + path.slice(from.length) : path);
  return {
    ...project,
    files: new Map([...project.files].map(([path, file]) => [moved(path), file])),
    entry: moved(project.entry),
    tabs: project.tabs.map(moved),
    shown: moved(project.shown),
  };
}

export function deleting(project: Project, target: string): Project {
  if (isWithin(project.entry, target))
    throw new Error(`${project.entry} is the main file. Make another file the main one first.`);
  const files = new Map([...project.files].filter(([path]) => !isWithin(path, target)));
  if (parentOf(target)) files.set(parentOf(target), EMPTY_FOLDER);
  return closing({ ...project, files }, target);
}
