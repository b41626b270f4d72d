// A file system that is all in memory, and that remembers which paths have changed so that a host can save them.

import { SystemError } from "./wasi/errno.ts";
import type { FileKind, FileStatus, FileSystem, OpenFile, OpenOptions, Path } from "./wasi/platform.ts";

/** A file's bytes, or "folder". */
export type Contents = Uint8Array | "folder";
/** Undefined stands for a path that has been removed. */
export type FileChanges = Map<Path, Contents | undefined>;

interface Entry {
  kind: FileKind;
  inode: bigint;
  /** The file's bytes, with room to grow. All beyond `size` are zero. */
  buffer: Uint8Array;
  size: number;
}

const LARGEST_FILE = 2 ** 30;

const parentOf = (path: Path): Path => path.slice(0, path.lastIndexOf("/")) || "/";
const statusOf = ({ kind, inode, size }: Entry): FileStatus => ({ kind, device: 0n, inode, size: BigInt(size) });

function writeInto(entry: Entry, source: Uint8Array, position: number): void {
  const end = position + source.length;
  if (end > LARGEST_FILE) throw new SystemError("ENOSPC");
  if (end > entry.buffer.length) {
    const larger = new Uint8Array(Math.min(Math.max(end, 2 * entry.buffer.length), LARGEST_FILE));
    larger.set(entry.buffer);
    entry.buffer = larger;
  }
  entry.buffer.set(source, position);
  entry.size = Math.max(entry.size, end);
}

export class MemoryFileSystem implements FileSystem {
  private readonly entries = new Map<Path, Entry>();
  private readonly changedEntries = new Set<Entry>();
  private readonly removedPaths = new Set<Path>();
  private inodes = 0n;

  constructor(
    initial: Iterable<[Path, Contents]>,
    private readonly afterClose: () => void = () => {},
  ) {
    this.add("/", "folder");
    for (const [path, contents] of initial) this.add(path, contents);
    this.changedEntries.clear();
  }

  private add(path: Path, contents: Contents): Entry {
    if (path !== "/" && !this.entries.has(parentOf(path))) this.add(parentOf(path), "folder");
    const buffer = contents === "folder" ? new Uint8Array() : contents;
    const kind = contents === "folder" ? "folder" : "file";
    const entry: Entry = { kind, inode: ++this.inodes, buffer, size: buffer.length };
    this.entries.set(path, entry);
    this.changedEntries.add(entry);
    return entry;
  }

  private existing(path: Path): Entry {
    const entry = this.entries.get(path);
    if (!entry) throw new SystemError("ENOENT");
    return entry;
  }

  private remove(path: Path): void {
    this.entries.delete(path);
    this.removedPaths.add(path);
  }

  /** Adds a file or a folder on the host's behalf, without recording it as a change to save. */
  provide(path: Path, contents: Contents): void {
    this.changedEntries.delete(this.add(path, contents));
  }

  get hasChanges(): boolean {
    return this.changedEntries.size + this.removedPaths.size > 0;
  }

  /** Returns the changes since the last call. The bytes are copies. */
  takeChanges(): FileChanges {
    const changes: FileChanges = new Map([...this.removedPaths].map((path) => [path, undefined]));
    for (const [path, entry] of this.entries) {
      if (!this.changedEntries.has(entry)) continue;
      changes.set(path, entry.kind === "folder" ? "folder" : entry.buffer.slice(0, entry.size));
    }
    this.changedEntries.clear();
    this.removedPaths.clear();
    return changes;
  }

  status(path: Path): FileStatus | undefined {
    const entry = this.entries.get(path);
    return entry && statusOf(entry);
  }

  readLink(): string {
    throw new SystemError("EINVAL");
  }

  open(path: Path, { create, exclusive, truncate, append, write }: OpenOptions): OpenFile {
    if (exclusive && this.entries.has(path)) throw new SystemError("EEXIST");
    const entry = create && !this.entries.has(path) ? this.add(path, new Uint8Array()) : this.existing(path);
    if (truncate) this.changedEntries.add(Object.assign(entry, { buffer: new Uint8Array(), size: 0 }));
    let ownPosition = 0;
    return {
      read(target, position) {
        const start = position ?? ownPosition;
        const part = entry.buffer.subarray(start, Math.min(entry.size, start + target.length));
        target.set(part);
        if (position === null) ownPosition += part.length;
        return part.length;
      },
      write: (source, position) => {
        if (!write) throw new SystemError("EBADF");
        writeInto(entry, source, append ? entry.size : (position ?? ownPosition));
        this.changedEntries.add(entry);
        if (position === null) ownPosition += source.length;
        return source.length;
      },
      status: () => statusOf(entry),
      close: this.afterClose,
    };
  }

  list(folder: Path): { name: string; kind: FileKind }[] {
    const inside = [...this.entries].filter(([path]) => path !== "/" && parentOf(path) === folder);
    return inside.map(([path, { kind }]) => ({ name: path.slice(path.lastIndexOf("/") + 1), kind }));
  }

  makeFolder(path: Path): void {
    if (this.entries.has(path)) throw new SystemError("EEXIST");
    this.add(path, "folder");
  }

  removeFolder(path: Path): void {
    if (this.existing(path).kind !== "folder") throw new SystemError("ENOTDIR");
    if (this.list(path).length > 0) throw new SystemError("ENOTEMPTY");
    this.remove(path);
  }

  removeFile(path: Path): void {
    if (this.existing(path).kind === "folder") throw new SystemError("EISDIR");
    this.remove(path);
  }

  rename(from: Path, to: Path): void {
    const { kind } = this.existing(from);
    if (from === to) return;
    if (to.startsWith(`${from}/`)) throw new SystemError("EINVAL");
    if (this.entries.has(to) && kind === "folder") this.removeFolder(to);
    else if (this.entries.has(to)) this.removeFile(to);
    for (const [path, entry] of [...this.entries]) {
      if (path !== from && !path.startsWith(`${from}/`)) continue;
      this.remove(path);
      this.entries.set(to + path.slice(from.length), entry);
      this.changedEntries.add(entry);
    }
  }
}
