// The commands that make, copy, move and delete files and folders.

import { type Call, type Commands, Unsupported } from "./call.ts";
import { change, entriesIn, type Entry, find, folderOf, hasWildcard, leafOf, read, type Work, write } from "./files.ts";

/** Makes a folder and any missing parents, and returns whether it then exists. */
function* makeFolders(name: string): Work<boolean> {
  const { path, kind } = yield* find(name);
  if (kind) return kind === "folder";
  return (yield* makeFolders(folderOf(path))) && (yield* change("makeFolder", path));
}

function* removeTree(entry: Entry): Work<boolean> {
  if (entry.kind === "file") return yield* change("remove", entry.path);
  for (const inner of yield* entriesIn(entry)) yield* removeTree(inner);
  return yield* change("removeFolder", entry.path);
}

function* copyTree(from: Entry, name: string): Work<boolean> {
  const to = yield* find(name);
  if (`${to.path}/`.startsWith(from.path === "/" ? "/" : `${from.path}/`)) return false;
  if (from.kind === "file") return yield* write(name, yield* read(from));
  let isWhole = yield* makeFolders(name);
  for (const inner of yield* entriesIn(from)) isWhole &&= yield* copyTree(inner, `${to.path}/${inner.name}`);
  return isWhole;
}

/** Pairs each source with its new name. The last argument is that name, or a folder to put them all in. */
function* destinations(call: Call): Work<[Entry, string][]> {
  const target = call.args.length > 1 ? call.args.pop()! : ".";
  if (hasWildcard(target)) throw new Unsupported();
  const sources = yield* call.entries(call.args);
  if ((yield* find(target)).kind === "folder") return sources.map((each) => [each, `${target}/${leafOf(each.name)}`]);
  const isOneName = sources.length === 1 && leafOf(target) !== "";
  call.expect(isOneName);
  return isOneName ? [[sources[0], target]] : [];
}

function* copy(call: Call): Work<void> {
  call.takeSwitches(/[abvy]/);
  const isDeep = /[ar]/i.test(call.takeOptions("Rafprv"));
  if (call.name === "copy" && call.args.some((word) => word.includes("+"))) throw new Unsupported();
  for (const [from, to] of yield* destinations(call))
    call.expect((isDeep || from.kind === "file") && (yield* copyTree(from, to)));
}

function* move(call: Call): Work<void> {
  call.takeSwitches(/y/);
  call.takeOptions("fv");
  for (const [from, to] of yield* destinations(call)) call.expect(yield* change("rename", from.path, to));
}

/** `ren`, whose new name is in the same folder as the old one, and must not be taken. */
function* rename(call: Call): Work<void> {
  if (call.args.length !== 2 || hasWildcard(call.args[1])) throw new Unsupported();
  for (const { path } of yield* call.entries([call.args[0]])) {
    const to = yield* find(folderOf(path) + call.args[1]);
    call.expect((!to.kind || to.path === path) && (yield* change("rename", path, to.name)));
  }
}

/** `del`. Given a folder, it deletes the files in it and leaves the folders. */
function* del(call: Call): Work<void> {
  if (call.takeSwitches(/[fqs]/).includes("s")) throw new Unsupported();
  for (const name of call.args) {
    const isFolder = name !== "" && (yield* find(name)).kind === "folder";
    for (const { kind, path } of yield* call.entries([isFolder ? `${name}/*` : name]))
      if (kind === "file") call.expect(yield* change("remove", path));
  }
}

function* rm(call: Call): Work<void> {
  const options = call.takeOptions("Rfrv");
  const entries = yield* call.entries(call.args);
  if (options.includes("f")) call.hasFailed = false;
  for (const entry of entries) call.expect((entry.kind === "file" || /r/i.test(options)) && (yield* removeTree(entry)));
}

function* mkdir(call: Call): Work<void> {
  const mayExist = call.takeOptions("p") !== "";
  for (const name of call.args) call.expect((mayExist || !(yield* find(name)).kind) && (yield* makeFolders(name)));
}

function* rmdir(call: Call): Work<void> {
  const isDeep = call.takeSwitches(/[qs]/).includes("s");
  for (const entry of yield* call.entries(call.args))
    call.expect(entry.kind === "folder" && (yield* isDeep ? removeTree(entry) : change("removeFolder", entry.path)));
}

function* touch(call: Call): Work<void> {
  call.takeOptions("");
  for (const name of call.args) call.expect((yield* find(name)).kind || (yield* write(name, "")));
}

export const CHANGING: Commands = {
  ...{ copy, move, rename, del, rm, mkdir, rmdir, touch },
  ...{ cp: copy, mv: move, ren: rename, erase: del, md: mkdir, rd: rmdir },
};
