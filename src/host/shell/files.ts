// The shell's view of the files. Only the module knows which files it carries, so each operation is a step that the
// module is asked to take: wasm-runtime/services/shell-in-page.ts. Names and contents have one character for each byte.

export const STEPS = ["find", "list", "read", "write", "remove", "makeFolder", "removeFolder", "rename"] as const;

export interface Step {
  kind: (typeof STEPS)[number];
  name: string;
  /** A file's contents, or its new name. */
  data?: string;
}

export interface Outcome {
  /** For `find`, WASI's file type. For a change, WASI's error number. */
  number: number;
  text: string;
}

/** Work that stops at each step, and goes on with its outcome. */
export type Work<Result> = Generator<Step, Result, Outcome>;

export interface Entry {
  /** The absolute path, in the letter case that the file has. */
  path: string;
  /** The name for a command to print. */
  name: string;
  kind?: "file" | "folder";
}

const KINDS: Record<number, Entry["kind"]> = { 3: "folder", 4: "file" };

const startOfLeaf = (name: string): number => Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1;
export const leafOf = (name: string): string => name.slice(startOfLeaf(name));
/** The folder part of a name, with its final slash. Empty if it has none. */
export const folderOf = (name: string): string => name.slice(0, startOfLeaf(name));
export const hasWildcard = (name: string): boolean => /[*?]/.test(leafOf(name));

/** Matches a name against wildcards, in any letter case. As in DOS, `*.*` matches a name with no extension too. */
export function matches(wildcards: string, leaf: string): boolean {
  const [pattern, name] = [wildcards.toLowerCase(), leaf.toLowerCase()];
  if (pattern.endsWith(".*") && !name.includes(".")) return matches(pattern.slice(0, -2), name);
  // For each length, whether the pattern so far can match that much of the name.
  let reached = Array.from({ length: name.length + 1 }, (_, length) => length === 0);
  for (const sign of pattern) {
    const [before, first] = [reached, reached.indexOf(true)];
    if (first < 0) return false;
    reached = before.map((_, length) =>
      sign === "*" ? length >= first : length > 0 && before[length - 1] && (sign === "?" || sign === name[length - 1]),
    );
  }
  return reached[name.length];
}

export function* find(name: string): Work<Entry> {
  const { number, text } = yield { kind: "find", name: name || "." };
  return { path: text || "/", name, kind: KINDS[number] };
}

/** Lists a folder in order of name. Each entry's `name` is its base name. */
export function* entriesIn({ path }: Entry, pattern = "*"): Work<Entry[]> {
  const { text } = yield { kind: "list", name: path };
  const names = text.split("\0").filter((name) => !/^\.{0,2}$/.test(name) && matches(pattern, name));
  const entries: Entry[] = [];
  for (const name of names.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1)))
    entries.push({ ...(yield* find(`${path}/${name}`)), name });
  return entries;
}

/** The files and folders that a name matches. Only its last part may have wildcards. */
export function* expand(name: string): Work<Entry[]> {
  if (!hasWildcard(name)) return name ? [yield* find(name)].filter(({ kind }) => kind) : [];
  const found = yield* entriesIn(yield* find(folderOf(name)), leafOf(name));
  return found.map((entry) => ({ ...entry, name: folderOf(name) + entry.name }));
}

export function* read({ path }: Entry): Work<string> {
  return (yield { kind: "read", name: path }).text;
}

/** Has the module make one change to a file or a folder, and returns whether it succeeded. */
export function* change(kind: Step["kind"], name: string, data?: string): Work<boolean> {
  return (yield { kind, name, data }).number === 0;
}

/** Writes or appends to a file, and returns whether it succeeded. */
export function* write(name: string, text: string, appends = false): Work<boolean> {
  if (/^(nul|\/dev\/null)$/i.test(name)) return true;
  const file = yield* find(name);
  if (file.kind === "folder" || (yield* find(folderOf(file.path))).kind !== "folder") return false;
  return yield* change("write", file.path, appends && file.kind ? (yield* read(file)) + text : text);
}
