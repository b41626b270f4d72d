// The files and devices of the machine that serves the page (../../host/remote.ts). The WASI layer is synchronous, and so
// are these requests, which only a worker may make.

import type { Device } from "../../host/devices.ts";
import { type Answer, decodeMessage, encodeMessage, type MachineCalls } from "../../host/remote.ts";
import { SystemError } from "../../host/wasi/errno.ts";
import type { FileStatus, FileSystem, Grant, OpenFile, Path, Platform } from "../../host/wasi/platform.ts";

type Caller = <Name extends keyof MachineCalls>(
  name: Name,
  ...args: Parameters<MachineCalls[Name]>
) => ReturnType<MachineCalls[Name]>;

const FOLDER: FileStatus = { kind: "folder", device: 0n, inode: 0n, size: 0n };

function post(url: string, message: Uint8Array<ArrayBuffer>): Answer {
  const request = new XMLHttpRequest();
  request.open("POST", url, false);
  request.responseType = "arraybuffer";
  try {
    request.send(message);
  } catch {
    return { failure: "EIO" }; // the command has ended
  }
  return request.status === 200 ? decodeMessage(new Uint8Array(request.response)) : { failure: "EIO" };
}

function copyInto(target: Uint8Array, bytes: Uint8Array): number {
  target.set(bytes);
  return bytes.length;
}

function remoteFile(call: Caller, file: number): OpenFile {
  return {
    read: (target, position) => copyInto(target, call("read", file, target.length, position)),
    write: (source, position) => call("write", file, position, source),
    status: () => call("statusOf", file),
    close: () => call("close", file),
  };
}

function remoteFiles(call: Caller, grants: Grant[]): FileSystem {
  // The sandbox walks every path from the root, and the machine tells nothing of what is above its grants.
  const leadsToGrant = (path: Path): boolean => grants.some(({ realPath }) => `${realPath}/`.startsWith(`${path}/`));
  return {
    status: (path) => (path === "/" || leadsToGrant(path) ? FOLDER : call("status", path)),
    readLink: (path) => call("readLink", path),
    open: (path, options) => remoteFile(call, call("open", path, options)),
    list: (path) => call("list", path),
    makeFolder: (path) => call("makeFolder", path),
    removeFolder: (path) => call("removeFolder", path),
    removeFile: (path) => call("removeFile", path),
    rename: (from, to) => call("rename", from, to),
  };
}

function remoteDevice(call: Caller, name: string): Device {
  return {
    write: (source) => call("writeDevice", name, source),
    read: (target) => copyInto(target, call("readDevice", name, target.length)),
  };
}

export function remoteMachine(url: string): Pick<Platform, "environment" | "grants" | "files" | "devices"> {
  const call: Caller = (name, ...args) => {
    const { result, failure } = post(url, encodeMessage([name, ...args]));
    if (failure) throw new SystemError(failure);
    return result as never;
  };
  const { environment, grants, devices } = call("start");
  return {
    environment,
    grants,
    files: remoteFiles(call, grants),
    devices: Object.fromEntries(devices.map((name) => [name, remoteDevice(call, name)])),
  };
}
