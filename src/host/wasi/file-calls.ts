// The WASI calls on descriptors and paths. Descriptors 0 to 2 are the streams, then come the granted folders.

import { type Device, devicesByDescriptor } from "../devices.ts";
import { SystemError } from "./errno.ts";
import { type GuestMemory, textToBytes } from "./guest-memory.ts";
import type { FileKind, FileStatus, OpenFile, Path, Platform } from "./platform.ts";
import { Sandbox } from "./sandbox.ts";

interface Descriptor {
  file?: OpenFile;
  folder?: Path;
  grantedAs?: Path;
  listing?: Uint8Array[];
}

const STREAM_COUNT = 3;
const FILE_TYPES: Record<FileKind, number> = { other: 0, folder: 3, file: 4, link: 7 };
const CHARACTER_DEVICE = 2;
const FOLLOW_LINKS = 1;
const OPEN = { create: 1, folder: 2, exclusive: 4, truncate: 8 };
const RIGHTS = { read: 2n, write: 64n };
const APPEND = 1;
const ENTRY_HEADER = 24;

/** | next cookie: u64 | inode: u64 | name length: u32 | type: u8, padded | name | */
function encodeEntry({ name, kind }: { name: string; kind: FileKind }, index: number): Uint8Array {
  const entry = new Uint8Array(ENTRY_HEADER + name.length);
  const header = new DataView(entry.buffer);
  header.setBigUint64(0, BigInt(index + 1), true);
  header.setUint32(16, name.length, true);
  header.setUint8(20, FILE_TYPES[kind]);
  entry.set(textToBytes(name), ENTRY_HEADER);
  return entry;
}

function toPosition(offset: bigint): number {
  if (offset < 0n || offset > Number.MAX_SAFE_INTEGER) throw new SystemError("EINVAL");
  return Number(offset);
}

export class FileCalls {
  private readonly sandbox: Sandbox;
  private readonly descriptors: (Descriptor | undefined)[];
  private readonly devices: Map<number, Device>;

  constructor(
    private readonly platform: Platform,
    private readonly memory: GuestMemory,
  ) {
    this.sandbox = new Sandbox(platform.files, platform.grants);
    const granted = platform.grants.map(({ name, realPath }) => ({ folder: realPath, grantedAs: name }));
    this.descriptors = [{}, {}, {}, ...granted];
    this.devices = devicesByDescriptor(platform.devices ?? {});
  }

  private partOf<Part extends keyof Descriptor>(fd: number, part: Part): NonNullable<Descriptor[Part]> {
    const value = this.descriptors[fd]?.[part];
    if (value === undefined) throw new SystemError("EBADF");
    return value;
  }

  private resolve(fd: number, path: number, length: number, flags: number): Path {
    return this.sandbox.resolve(this.partOf(fd, "folder"), this.memory.text(path, length), !!(flags & FOLLOW_LINKS));
  }

  private resolveEntry(fd: number, path: number, length: number): Path {
    return this.sandbox.resolveEntry(this.partOf(fd, "folder"), this.memory.text(path, length));
  }

  private storeStatus(out: number, status: FileStatus | undefined): void {
    if (!status) throw new SystemError("ENOENT");
    this.memory.bytes(out, 64).fill(0);
    this.memory.view.setBigUint64(out, status.device, true);
    this.memory.view.setBigUint64(out + 8, status.inode, true);
    this.memory.view.setUint8(out + 16, FILE_TYPES[status.kind]);
    this.memory.view.setBigUint64(out + 32, status.size, true);
  }

  readonly calls = {
    fd_read: (fd: number, vectors: number, count: number, out: number): void => {
      const read = (buffer: Uint8Array): number => {
        const device = this.devices.get(fd);
        if (device) return device.read?.(buffer) ?? 0;
        return fd === 0 ? this.platform.streams.read(buffer) : this.partOf(fd, "file").read(buffer, null);
      };
      this.memory.setSize(out, this.memory.transfer(vectors, count, read));
    },

    fd_write: (fd: number, vectors: number, count: number, out: number): void => {
      const device = this.devices.get(fd);
      if (device) {
        const message = this.memory.gather(vectors, count);
        // A device may call back into the module, which can reuse `out` or grow the memory.
        const { length } = message;
        device.write(message);
        return this.memory.setSize(out, length);
      }
      const write = (buffer: Uint8Array): number => {
        if (fd !== 1 && fd !== 2) return this.partOf(fd, "file").write(buffer, null);
        this.platform.streams.write(fd, buffer);
        return buffer.length;
      };
      this.memory.setSize(out, this.memory.transfer(vectors, count, write));
    },

    fd_pread: (fd: number, vectors: number, count: number, offset: bigint, out: number): void => {
      const file = this.partOf(fd, "file");
      const read = (buffer: Uint8Array, done: number): number => file.read(buffer, toPosition(offset) + done);
      this.memory.setSize(out, this.memory.transfer(vectors, count, read));
    },

    fd_pwrite: (fd: number, vectors: number, count: number, offset: bigint, out: number): void => {
      const file = this.partOf(fd, "file");
      const write = (buffer: Uint8Array, done: number): number => file.write(buffer, toPosition(offset) + done);
      this.memory.setSize(out, this.memory.transfer(vectors, count, write));
    },

    fd_close: (fd: number): void => {
      const descriptor = this.descriptors[fd];
      if (!descriptor || fd < STREAM_COUNT) throw new SystemError("EBADF");
      this.descriptors[fd] = undefined;
      descriptor.file?.close();
    },

    fd_fdstat_get: (fd: number, out: number): void => {
      const descriptor = this.descriptors[fd];
      if (!descriptor) throw new SystemError("EBADF");
      const isTerminal = fd < STREAM_COUNT && this.platform.streams.isTerminal(fd);
      const kind = descriptor.folder ? "folder" : (descriptor.file?.status().kind ?? "other");
      this.memory.bytes(out, 24).fill(0)[0] = isTerminal ? CHARACTER_DEVICE : FILE_TYPES[kind];
    },

    fd_filestat_get: (fd: number, out: number): void => {
      const folder = this.descriptors[fd]?.folder;
      this.storeStatus(out, folder ? this.platform.files.status(folder) : this.partOf(fd, "file").status());
    },

    fd_prestat_get: (fd: number, out: number): void => {
      this.memory.setSize(out + 4, this.partOf(fd, "grantedAs").length);
      this.memory.setSize(out, 0);
    },

    fd_prestat_dir_name: (fd: number, out: number, length: number): void => {
      const name = this.partOf(fd, "grantedAs");
      if (name.length > length) throw new SystemError("ENAMETOOLONG");
      this.memory.bytes(out, length).set(textToBytes(name));
    },

    fd_readdir: (fd: number, start: number, length: number, cookie: bigint, out: number): void => {
      const folder = this.sandbox.resolve(this.partOf(fd, "folder"), ".", true);
      const descriptor = this.descriptors[fd] as Descriptor;
      if (cookie === 0n || !descriptor.listing) descriptor.listing = this.platform.files.list(folder).map(encodeEntry);
      const target = this.memory.bytes(start, length);
      let used = 0;
      for (let index = Number(cookie); index < descriptor.listing.length && used < length; index++) {
        const part = descriptor.listing[index].subarray(0, length - used);
        target.set(part, used);
        used += part.length;
      }
      this.memory.setSize(out, used);
    },

    path_open: (
      fd: number,
      lookupFlags: number,
      pathStart: number,
      pathLength: number,
      openFlags: number,
      rights: bigint,
      _inheritedRights: bigint,
      descriptorFlags: number,
      out: number,
    ): void => {
      const path = this.resolve(fd, pathStart, pathLength, lookupFlags);
      const kind = this.platform.files.status(path)?.kind;
      const options = {
        read: !!(rights & RIGHTS.read),
        write: !!(rights & RIGHTS.write),
        create: !!(openFlags & OPEN.create),
        exclusive: !!(openFlags & OPEN.exclusive),
        truncate: !!(openFlags & OPEN.truncate),
        append: !!(descriptorFlags & APPEND),
      };
      if (kind === "link") throw new SystemError("ELOOP");
      if (kind === "folder" && (options.write || options.create)) throw new SystemError("EISDIR");
      if (kind !== "folder" && openFlags & OPEN.folder) throw new SystemError(kind ? "ENOTDIR" : "ENOENT");
      const unused = this.descriptors.indexOf(undefined);
      const opened = unused < 0 ? this.descriptors.length : unused;
      this.descriptors[opened] =
        kind === "folder" ? { folder: path } : { file: this.platform.files.open(path, options) };
      this.memory.setSize(out, opened);
    },

    path_filestat_get: (fd: number, lookupFlags: number, path: number, length: number, out: number): void =>
      this.storeStatus(out, this.platform.files.status(this.resolve(fd, path, length, lookupFlags))),

    path_create_directory: (fd: number, path: number, length: number): void =>
      this.platform.files.makeFolder(this.resolve(fd, path, length, 0)),

    path_remove_directory: (fd: number, path: number, length: number): void =>
      this.platform.files.removeFolder(this.resolveEntry(fd, path, length)),

    path_unlink_file: (fd: number, path: number, length: number): void =>
      this.platform.files.removeFile(this.resolveEntry(fd, path, length)),

    path_rename: (fd: number, from: number, fromLength: number, toFd: number, to: number, toLength: number): void =>
      this.platform.files.rename(this.resolveEntry(fd, from, fromLength), this.resolveEntry(toFd, to, toLength)),
  };
}
