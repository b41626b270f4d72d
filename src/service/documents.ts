// The files as the user sees them: the editor's text for those that are open, and the workspace's for the rest.

import { normalizePath } from "../source/files.ts";
import { MOST_SOURCE_BYTES } from "../source/limits.ts";
import { Document } from "./document.ts";
import type { Workspace } from "./types.ts";

/** What an analysis reads its files through. */
export interface DocumentReader {
  get(path: string): Document | undefined;
  list(folder: string): string[] | undefined;
}

/** A path with a drive or a share is Windows's, where letter case does not count. */
const WINDOWS_PATH = /^(?:[a-z]:\/|\/\/)/i;

const folderOf = (key: string): string => key.replace(/\/?[^/]*$/, "");

function haveSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a === b || (a.length === b.length && a.every((byte, index) => byte === b[index]));
}

export class Documents implements DocumentReader {
  /** Goes up whenever any file may have changed. Within one generation each file is read once. */
  generation = 0;
  private readonly opened = new Map<string, Document>();
  private readonly madeUp = new Map<string, Document>();
  private readonly closed = new Map<string, { document?: Document; generation: number }>();
  private readonly keys = new Map<string, string>();

  constructor(private readonly workspace: Workspace) {}

  get open(): Document[] {
    return [...this.opened.values()];
  }

  isOpen({ key }: Document): boolean {
    return this.opened.has(key);
  }

  keyOf(path: string): string {
    let key = this.keys.get(path);
    if (key === undefined) {
      const real = normalizePath(this.workspace.realPath?.(path) ?? path);
      this.keys.set(path, (key = WINDOWS_PATH.test(real) ? real.toLowerCase() : real));
    }
    return key;
  }

  setText(path: string, text: string): void {
    const key = this.keyOf(path);
    if (this.opened.get(key)?.text !== text) this.opened.set(key, Document.fromText(path, key, text));
    this.generation++;
  }

  close(path: string): void {
    this.opened.delete(this.keyOf(path));
    this.generation++;
  }

  /** Adds a file that exists nowhere else. */
  makeUp(path: string, text: string): void {
    const key = this.keyOf(path);
    if (this.madeUp.get(key)?.text !== text) this.madeUp.set(key, Document.fromText(path, key, text));
  }

  isMadeUp(path: string): boolean {
    return this.madeUp.has(this.keyOf(path));
  }

  /** Files may have come or gone, so a path may now lead elsewhere. An open file keeps its key. */
  forgetPaths(): void {
    this.keys.clear();
    for (const { path, key } of this.open) this.keys.set(path, key);
    this.generation++;
  }

  /** A file that has not changed is the same object each time. */
  get(path: string): Document | undefined {
    const key = this.keyOf(path);
    const held = this.opened.get(key) ?? this.madeUp.get(key);
    if (held) return held;
    const known = this.closed.get(key);
    if (known?.generation === this.generation) return known.document;
    const bytes = this.workspace.read(path, MOST_SOURCE_BYTES);
    const isUnchanged = bytes && known?.document && haveSameBytes(bytes, known.document.bytes);
    const document = isUnchanged ? known.document : bytes && Document.fromBytes(path, key, bytes);
    this.closed.set(key, { document, generation: this.generation });
    return document;
  }

  /** An open file may not have been saved yet, so its name is added. */
  list(folder: string): string[] | undefined {
    const key = this.keyOf(folder).replace(/\/$/, "");
    const unsaved = this.open.filter((each) => folderOf(each.key) === key).map(({ path }) => path.replace(/.*\//, ""));
    const names = this.workspace.list?.(folder);
    return unsaved.length > 0 ? [...new Set([...(names ?? []), ...unsaved])] : names;
  }

  /** The workspace's BASIC files, and those that are open. */
  sources(near?: string): Document[] {
    const found = this.workspace.sources(near).flatMap((path) => this.get(path) ?? []);
    return [...new Set([...this.open, ...found])];
  }
}
