// What the WASI layer needs from the place where it runs. Every call is synchronous, and fails by throwing an
// error whose `code` is a POSIX name.

import type { Devices } from "../devices.ts";
import type { JavaScriptLibraries } from "../javascript.ts";
import type { ProgramWindow } from "../window.ts";

/** Absolute, with `/` between its parts, and one character for each byte: file names need not be UTF-8. */
export type Path = string;

export type FileKind = "file" | "folder" | "link" | "other";

export interface FileStatus {
  kind: FileKind;
  /** With `inode`, tells whether two open files are the same one. */
  device: bigint;
  inode: bigint;
  size: bigint;
}

export interface OpenOptions {
  read: boolean;
  write: boolean;
  create: boolean;
  exclusive: boolean;
  truncate: boolean;
  append: boolean;
}

/** A null position is the file's own. Both transfers return a count of bytes. */
export interface OpenFile {
  read(target: Uint8Array, position: number | null): number;
  write(source: Uint8Array, position: number | null): number;
  status(): FileStatus;
  close(): void;
}

/** Raw access to files. It confines nothing, which is the sandbox's job, and follows no link at the end of a path. */
export interface FileSystem {
  /** Undefined when nothing has that name. */
  status(path: Path): FileStatus | undefined;
  readLink(path: Path): string;
  open(path: Path, options: OpenOptions): OpenFile;
  list(path: Path): { name: string; kind: FileKind }[];
  makeFolder(path: Path): void;
  removeFolder(path: Path): void;
  removeFile(path: Path): void;
  rename(from: Path, to: Path): void;
}

export interface Streams {
  isTerminal(descriptor: number): boolean;
  /** Writes all the bytes to descriptor 1 or 2. */
  write(descriptor: number, bytes: Uint8Array): void;
  /** Waits for input, which a terminal gives a line at a time. Returns 0 at its end. */
  read(target: Uint8Array): number;
  /** Whether `read` would now return at once. A terminal gives single keys while it is asked this way. */
  waitForInput(milliseconds: number): boolean;
}

export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** Milliseconds since any fixed moment. */
  elapsed(): number;
  sleep(milliseconds: number): void;
}

export interface Grant {
  /** The folder's path as the program may spell it. */
  name: Path;
  /** The same folder's path with all links resolved. */
  realPath: Path;
}

export interface Platform {
  /** Present where the user has let the program run its JavaScript libraries. */
  javascript?: JavaScriptLibraries;
  /** The program's name, then its arguments. */
  args: string[];
  /** Each is `NAME=value`. */
  environment: string[];
  grants: Grant[];
  files: FileSystem;
  streams: Streams;
  clock: Clock;
  window?: ProgramWindow;
  /** The devices other than the window. */
  devices?: Devices;
  /** Called with the module's exports before it starts. */
  onInstance?(exports: WebAssembly.Exports): void;
}
