// Answers a served page's calls for files and devices (../host/remote.ts). The page has a sandbox of its own, but each path
// is confined here again, since whatever runs in the page can make these calls.

import type { Device, Devices } from "../host/devices.ts";
import { type Answer, type Call, decodeMessage, encodeMessage, type MachineCalls } from "../host/remote.ts";
import { requestDevice } from "../host/requests.ts";
import { ERRNO, type ErrorCode, errnoOf, SystemError } from "../host/wasi/errno.ts";
import type { OpenFile, Path } from "../host/wasi/platform.ts";
import { Sandbox } from "../host/wasi/sandbox.ts";
import { Connections } from "./connections.ts";
import { nodeFileSystem as files } from "./file-system.ts";
import { createFontService } from "./fonts.ts";
import { environmentOf, grantsOf, type Permissions } from "./permissions.ts";
import { answerWithPicture } from "./pictures.ts";
import { createShell, type ShellOutput } from "./shell.ts";

function readInto(count: number, read: (target: Uint8Array) => number): Uint8Array {
  const target = new Uint8Array(count);
  return target.subarray(0, read(target));
}

function codeOf(error: unknown): ErrorCode {
  const errno = errnoOf(error);
  return (Object.keys(ERRNO) as ErrorCode[]).find((code) => ERRNO[code] === errno) ?? "EINVAL";
}

export class Machine {
  private readonly sandbox: Sandbox;
  private readonly openFiles = new Map<number, OpenFile>();
  private readonly connections = new Connections();
  private devices: Devices = {};
  private lastFile = 0;

  constructor(private readonly permissions: Permissions & { onShellOutput?: ShellOutput }) {
    this.sandbox = new Sandbox(files, grantsOf(permissions));
  }

  private confined(path: Path, followLastLink = false): Path {
    return this.sandbox.resolve("/", path.slice(1), followLastLink);
  }

  private confinedEntry(path: Path): Path {
    return this.sandbox.resolveEntry("/", path.slice(1));
  }

  private file(number: number): OpenFile {
    const file = this.openFiles.get(number);
    if (!file) throw new SystemError("EBADF");
    return file;
  }

  private device(name: string): Device {
    if (!Object.hasOwn(this.devices, name)) throw new SystemError("EBADF");
    return this.devices[name];
  }

  private readonly calls: MachineCalls = {
    start: () => {
      const { permissions, connections } = this;
      this.closeAll();
      this.devices = {
        FONTS: createFontService((notice) => process.stderr.write(notice)),
        PICTURES: requestDevice(answerWithPicture),
        ...(permissions.allowShell && { SHELL: createShell(permissions.onShellOutput) }),
        ...(permissions.allowNet && { NETWORK: requestDevice((request) => connections.answer(request)) }),
      };
      const devices = Object.keys(this.devices);
      return { environment: environmentOf(permissions), grants: grantsOf(permissions), devices };
    },
    status: (path) => files.status(this.confined(path)),
    readLink: (path) => files.readLink(this.confined(path)),
    list: (path) => files.list(this.confined(path, true)),
    makeFolder: (path) => files.makeFolder(this.confined(path)),
    removeFolder: (path) => files.removeFolder(this.confinedEntry(path)),
    removeFile: (path) => files.removeFile(this.confinedEntry(path)),
    rename: (from, to) => files.rename(this.confinedEntry(from), this.confinedEntry(to)),
    open: (path, options) => {
      this.openFiles.set(++this.lastFile, files.open(this.confined(path, true), options));
      return this.lastFile;
    },
    read: (file, count, position) => readInto(count, (target) => this.file(file).read(target, position)),
    write: (file, position, bytes) => this.file(file).write(bytes, position),
    statusOf: (file) => this.file(file).status(),
    close: (file) => {
      this.file(file).close();
      this.openFiles.delete(file);
    },
    readDevice: (name, count) => readInto(count, (target) => this.device(name).read?.(target) ?? 0),
    writeDevice: (name, bytes) => this.device(name).write(bytes),
  };

  private attempt(message: Uint8Array): Answer {
    try {
      const [name, ...args] = decodeMessage<Call>(message);
      if (!Object.hasOwn(this.calls, name)) return { failure: "ENOSYS" };
      return { result: Reflect.apply(this.calls[name], undefined, args) };
    } catch (error) {
      return { failure: codeOf(error) };
    }
  }

  answer(message: Uint8Array): Uint8Array {
    return encodeMessage(this.attempt(message));
  }

  closeAll(): void {
    for (const number of this.openFiles.keys()) this.calls.close(number);
    this.connections.closeAll();
  }
}
