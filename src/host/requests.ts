// A device that answers each request with one reply. wasm-runtime/host/requests.ts gives their layout.

import type { Device } from "./devices.ts";
import { Unread } from "./unread-bytes.ts";

export interface Request {
  what: number;
  number: number;
  count: number;
  bytes: Uint8Array;
}

export interface Reply {
  value?: number;
  /** The BASIC error to raise. */
  error?: number;
  bytes?: Uint8Array;
}

const REQUEST_SIZE = 12;
const REPLY_SIZE = 16;

function encode({ value = 0, error = 0, bytes = new Uint8Array(0) }: Reply): Uint8Array {
  const message = new Uint8Array(REPLY_SIZE + bytes.length);
  const view = new DataView(message.buffer);
  view.setBigInt64(0, BigInt(value), true);
  view.setInt32(8, error, true);
  view.setInt32(12, bytes.length, true);
  message.set(bytes, REPLY_SIZE);
  return message;
}

/**
 * Makes a device of `answer`. While a promise is pending the program pauses and asks again, so only a host whose event
 * loop runs during a pause may return one.
 */
export function requestDevice(answer: (request: Request) => Reply | Promise<Reply>): Device {
  const unread = new Unread();
  const keep = (reply: Reply): void => void (unread.bytes = encode(reply));
  return {
    write(source) {
      const [what, number, count] = new Int32Array(Uint8Array.from(source.subarray(0, REQUEST_SIZE)).buffer);
      const reply = answer({ what, number, count, bytes: new Uint8Array(source.subarray(REQUEST_SIZE)) });
      if (reply instanceof Promise) void reply.then(keep);
      else keep(reply);
    },
    read: (target) => unread.moveInto(target),
  };
}

/** The texts of a request, between zero bytes. */
export const textsOf = ({ bytes }: Request): string[] => new TextDecoder().decode(bytes).split("\0");
