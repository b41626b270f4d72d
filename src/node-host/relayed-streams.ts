// Standard streams for ./run-confined.ts: the input is given whole, and output goes to the main thread as messages.

import type { MessagePort } from "node:worker_threads";
import { Unread } from "../host/unread-bytes.ts";
import type { Streams } from "../host/wasi/platform.ts";

export interface Relay {
  bytes: Uint8Array;
  /** Counts the messages that the main thread has yet to take, in shared memory. */
  backlog: Int32Array;
}

export interface Printed {
  stream: "stdout" | "stderr";
  bytes: Uint8Array;
}

/** A program that prints in a flood waits, so that the main thread still has time for its timers. */
const LONGEST_BACKLOG = 16;

export function relayedStreams({ bytes: input, backlog }: Relay, port: MessagePort): Streams {
  const unread = new Unread(input);
  return {
    isTerminal: () => false,
    write(descriptor, bytes) {
      const printed: Printed = { stream: descriptor === 2 ? "stderr" : "stdout", bytes: new Uint8Array(bytes) };
      while (Atomics.load(backlog, 0) >= LONGEST_BACKLOG) Atomics.wait(backlog, 0, LONGEST_BACKLOG);
      Atomics.add(backlog, 0, 1);
      port.postMessage(printed);
    },
    read: (target) => unread.moveInto(target),
    waitForInput: () => true,
  };
}
