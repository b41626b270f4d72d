// Standard streams for a program on the main thread, whose input is a file or a Unix pipe. No event loop runs there,
// so it waits for input by asking again and again.

import { readSync } from "node:fs";
import { Unread } from "../host/unread-bytes.ts";
import type { Streams } from "../host/wasi/platform.ts";
import { blockingStreams, nodeClock } from "./streams.ts";

/** A program may look for a key millions of times a second, and a read that finds nothing throws, which is slow. */
const POLL_MILLISECONDS = 2;
const CHUNK_SIZE = 65536;

export function polledStreams(): Streams {
  const unread = new Unread();
  let chunk: Uint8Array | undefined;
  let ended = false;
  let nextPoll = 0;

  function poll(): boolean {
    if (!unread.isEmpty || ended) return true;
    if (nodeClock.elapsed() < nextPoll) return false;
    try {
      // As Node opens its stream, it makes a pipe stop blocking. The stream reads nothing until the event loop runs.
      if (!chunk) void process.stdin;
      chunk ??= new Uint8Array(CHUNK_SIZE);
      unread.bytes = chunk.subarray(0, readSync(0, chunk));
    } catch (error) {
      nextPoll = nodeClock.elapsed() + POLL_MILLISECONDS;
      if ((error as NodeJS.ErrnoException).code === "EAGAIN") return false;
    }
    ended = unread.isEmpty;
    return true;
  }

  return {
    ...blockingStreams,
    read: (target) => (unread.isEmpty ? blockingStreams.read(target) : unread.moveInto(target)),
    waitForInput(milliseconds) {
      const deadline = nodeClock.elapsed() + milliseconds;
      while (!poll()) {
        const left = deadline - nodeClock.elapsed();
        if (left <= 0) return false;
        nodeClock.sleep(Math.min(left, POLL_MILLISECONDS));
      }
      return true;
    },
  };
}
