// How a page that `qbwasm run` serves reaches the machine's files and devices. ../browser-host/worker/remote.ts makes the
// calls, and ../node-host/machine.ts answers them.
//
//   a call or an answer: | one line of JSON | bytes |

import type { ErrorCode } from "./wasi/errno.ts";
import type { FileKind, FileStatus, Grant, OpenOptions, Path } from "./wasi/platform.ts";

export interface MachineFacts {
  environment: string[];
  grants: Grant[];
  devices: string[];
}

/** Bytes are the last argument, or the result. A file is known by the number that `open` gave. */
export interface MachineCalls {
  /** Closes whatever an earlier run left open. */
  start(): MachineFacts;
  status(path: Path): FileStatus | undefined;
  readLink(path: Path): string;
  list(path: Path): { name: string; kind: FileKind }[];
  makeFolder(path: Path): void;
  removeFolder(path: Path): void;
  removeFile(path: Path): void;
  rename(from: Path, to: Path): void;
  open(path: Path, options: OpenOptions): number;
  read(file: number, count: number, position: number | null): Uint8Array;
  write(file: number, position: number | null, bytes: Uint8Array): number;
  statusOf(file: number): FileStatus;
  close(file: number): void;
  readDevice(name: string, count: number): Uint8Array;
  writeDevice(name: string, bytes: Uint8Array): void;
}

export type Call = [name: keyof MachineCalls, ...args: unknown[]];
export type Answer = { result?: unknown; failure?: ErrorCode };

const LINE_FEED = 10;

export function encodeMessage(message: Call | Answer): Uint8Array<ArrayBuffer> {
  let bytes: Uint8Array = new Uint8Array();
  const json = JSON.stringify(message, (_key, value: unknown) => {
    if (value instanceof Uint8Array) return ((bytes = value), { bytes: true });
    return typeof value === "bigint" ? { bigint: String(value) } : value;
  });
  const line = new TextEncoder().encode(`${json}\n`);
  const whole = new Uint8Array(line.length + bytes.length);
  whole.set(line);
  whole.set(bytes, line.length);
  return whole;
}

export function decodeMessage<Message extends Call | Answer>(whole: Uint8Array): Message {
  const end = whole.indexOf(LINE_FEED);
  return JSON.parse(new TextDecoder().decode(whole.subarray(0, end)), (_key, value) => {
    if (value?.bytes) return whole.slice(end + 1);
    return value?.bigint ? BigInt(value.bigint) : value;
  });
}
