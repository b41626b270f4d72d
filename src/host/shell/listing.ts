// `dir` and `ls`. A page keeps no dates, so every file is dated now, and an order by date is the order by name.

import type { Call, Commands } from "./call.ts";
import { entriesIn, type Entry, find, folderOf, hasWildcard, leafOf, read, type Work } from "./files.ts";

const DIR_SWITCHES = /[blnpsw]|-c|[ao]:?(?:-?[adeghnrs])*/;

const twoDigits = (number: number): string => String(number).padStart(2, "0");
const onWindows = (path: string): string => path.replaceAll("/", "\\");

function* sizeOf(entry: Entry): Work<number> {
  return entry.kind === "file" ? (yield* read(entry)).length : 0;
}

/** One line of `dir`, in the columns of American Windows, where programs look for each field. */
function* dirLine(entry: Entry, now: Date): Work<string> {
  const date = `${twoDigits(now.getMonth() + 1)}/${twoDigits(now.getDate())}/${now.getFullYear()}`;
  const time = `${twoDigits(now.getHours() % 12 || 12)}:${twoDigits(now.getMinutes())} ${now.getHours() < 12 ? "AM" : "PM"}`;
  const size = entry.kind === "folder" ? "<DIR>".padEnd(14) : (yield* sizeOf(entry)).toLocaleString("en-US");
  return `${date}  ${time}${size.padStart(18)} ${entry.name}`;
}

/** Prints `dir`'s listing of a folder, and with /s of those below it. Returns how many entries it listed. */
function* dirOfFolder(call: Call, folder: Entry, pattern: string, switches: string[]): Work<number> {
  const valueOf = (letter: string): string => switches.find((each) => each[0] === letter)?.slice(1) ?? "";
  const attributes = valueOf("a");
  const unwanted = attributes.includes("-d") ? "folder" : attributes.includes("d") ? "file" : undefined;
  const entries = (yield* entriesIn(folder, pattern)).filter(({ kind }) => kind !== unwanted);
  if (valueOf("o").startsWith("-")) entries.reverse();
  const lines: string[] = [];
  for (const entry of entries) {
    if (switches.includes("b")) lines.push(switches.includes("s") ? onWindows(entry.path) : entry.name);
    else lines.push(yield* dirLine(entry, new Date()));
  }
  if (lines.length > 0 && !switches.includes("b")) lines.unshift("", ` Directory of ${onWindows(folder.path)}`, "");
  call.printLines(switches.includes("l") ? lines.map((line) => line.toLowerCase()) : lines, "\r\n");
  let count = entries.length;
  for (const inner of switches.includes("s") ? yield* entriesIn(folder) : [])
    if (inner.kind === "folder") count += yield* dirOfFolder(call, inner, pattern, switches);
  return count;
}

function* dir(call: Call): Work<void> {
  // A switch needs no space before it, as in `dir *.sav/b`.
  call.args = call.args.flatMap((word) => /^([^/]*[*?][^/]*)(\/.*)$/.exec(word)?.slice(1) ?? word);
  const switches = call.takeSwitches(DIR_SWITCHES);
  for (const name of call.args.length > 0 ? call.args : ["."]) {
    const isFolder = !hasWildcard(name) && (yield* find(name)).kind === "folder";
    const folder = yield* find(isFolder ? name : folderOf(name));
    call.expect(yield* dirOfFolder(call, folder, isFolder ? "*" : leafOf(name), switches));
  }
}

function* lsLines(entries: Entry[], options: string): Work<string[]> {
  if (options.includes("r")) entries.reverse();
  const names = entries.map(({ name, kind }) => (kind === "folder" && /[pF]/.test(options) ? `${name}/` : name));
  if (!options.includes("l")) return names;
  const sizes: string[] = [];
  for (const entry of entries) sizes.push(String(yield* sizeOf(entry)));
  const width = sizes.reduce((widest, { length }) => Math.max(widest, length), 0);
  const now = new Date();
  const date = `${now.toDateString().slice(4, 7)} ${String(now.getDate()).padStart(2)} ${now.toTimeString().slice(0, 5)}`;
  return entries.map(({ kind }, index) => {
    const mode = kind === "folder" ? "drwxr-xr-x" : "-rw-r--r--";
    return `${mode} 1 user user ${sizes[index].padStart(width)} ${date} ${names[index]}`;
  });
}

function* ls(call: Call): Work<void> {
  const options = call.takeOptions("1AFadlprt");
  const named = yield* call.entries(call.args.length > 0 ? call.args : ["."]);
  const isOpened = ({ kind }: Entry): boolean => kind === "folder" && !options.includes("d");
  const shownAsNamed = named.filter((entry) => !isOpened(entry));
  call.printLines(yield* lsLines(shownAsNamed, options));
  for (const folder of named.filter(isOpened)) {
    if (named.length > 1) call.printLines([...(call.output ? [""] : []), `${folder.name}:`]);
    const dots = options.includes("a") ? [".", ".."].map((name) => ({ ...folder, name })) : [];
    const entries = (yield* entriesIn(folder)).filter(({ name }) => /a/i.test(options) || !name.startsWith("."));
    if (options.includes("l")) call.printLines([`total ${entries.length}`]);
    call.printLines(yield* lsLines([...dots, ...entries], options));
  }
}

export const LISTING: Commands = { dir, ls };
