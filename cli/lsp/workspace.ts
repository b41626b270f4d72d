// The disk, as the language service sees it.

import { readdirSync, statSync } from "node:fs";
import { disk, unlessUnreadable } from "../../src/node-host/disk.ts";
import type { Workspace } from "../../src/service/types.ts";
import { besideFile } from "../../src/source/files.ts";

/** A library's modules for Append end in .txt. */
const SOURCE_FILE = /\.(?:bas|bi|bm|inc|frm|ui)$|\/library\/.*\.txt$/i;
/** A search looks at the nearest files first, and stops at these, so that a home folder can be a workspace. */
const MOST_SOURCES = 3000;
const MOST_FOLDERS = 5000;
/** Outside the workspace, the main file is sought only in the file's own folder and in this many above it. */
const FOLDERS_ABOVE = 3;

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
const isWithin = (path: string, folder: string): boolean =>
  `${path.toLowerCase()}/`.startsWith(`${folder.toLowerCase()}/`);

/** Gathers BASIC files, each folder's before those of the folders in it. Links to folders are not followed. */
class SourceSearch {
  readonly found: string[] = [];
  private readonly subfolders = new Map<string, string[]>();

  /** Returns the folders in it. */
  addFolder(folder: string): string[] {
    const known = this.subfolders.get(folder);
    if (known || this.found.length >= MOST_SOURCES || this.subfolders.size >= MOST_FOLDERS) return known ?? [];
    const inner: string[] = [];
    for (const entry of unlessUnreadable(() => readdirSync(`${folder}/`, { withFileTypes: true })) ?? []) {
      const path = `${folder}/${entry.name}`;
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      if (entry.isDirectory()) inner.push(path);
      else if (SOURCE_FILE.test(path)) this.found.push(path);
    }
    this.subfolders.set(folder, inner);
    return inner;
  }

  addTree(top: string): void {
    const folders = [top];
    for (const folder of folders) for (const inner of this.addFolder(folder)) folders.push(inner);
  }
}

export class DiskWorkspace implements Workspace {
  private readonly contents = new Map<string, { stamp: string; bytes?: Uint8Array }>();
  /** Those that the editor has open. */
  folders: string[] = [];

  /** `root` is the folder that relative paths start from. */
  constructor(private readonly root: string) {}

  private absolute(path: string): string {
    return besideFile(`${this.root}/`, path);
  }

  /** A file is read again only when it has changed. One that cannot be read counts as absent. */
  read(path: string, most?: number): Uint8Array | undefined {
    const file = this.absolute(path);
    const status = unlessUnreadable(() => statSync(file, { throwIfNoEntry: false }));
    if (!status) return void this.contents.delete(file);
    const stamp = [status.ino, status.size, status.mtimeMs, status.ctimeMs].join();
    if (this.contents.get(file)?.stamp !== stamp)
      this.contents.set(file, { stamp, bytes: unlessUnreadable(() => disk.read(file, most)) });
    return this.contents.get(file)!.bytes;
  }

  list(folder: string): string[] | undefined {
    return disk.list!(this.absolute(folder));
  }

  readonly realPath = (path: string): string | undefined => disk.realPath!(this.absolute(path));

  sources(near?: string): string[] {
    const search = new SourceSearch();
    if (near === undefined) {
      for (const folder of this.folders) search.addTree(folder);
      return search.found;
    }
    const isInWorkspace = (folder: string): boolean => this.folders.some((each) => isWithin(folder, each));
    const above = [parentOf(this.absolute(near))];
    while (above.at(-1)!.includes("/") && (above.length <= FOLDERS_ABOVE || isInWorkspace(parentOf(above.at(-1)!))))
      above.push(parentOf(above.at(-1)!));
    for (const folder of above) search.addFolder(folder);
    for (const folder of [...above.filter(isInWorkspace), ...this.folders]) search.addTree(folder);
    return search.found;
  }
}
