// Standard streams for the program's thread. Its input comes from ./stdin-server.ts.

import { receiveMessageOnPort } from "node:worker_threads";
import { Unread } from "../host/unread-bytes.ts";
import type { Streams } from "../host/wasi/platform.ts";
import type { InputChannel, InputRequest } from "./stdin-server.ts";
import { blockingStreams } from "./streams.ts";

export function servedStreams({ port, answers }: InputChannel): Streams {
  const unread = new Unread();
  let ended = false;
  let answersTaken = 0;
  let unanswered: InputRequest | undefined;

  function receive(request: InputRequest, milliseconds: number): boolean {
    if (!unread.isEmpty || ended) return true;
    if (unanswered !== request && Atomics.load(answers, 0) === answersTaken) {
      port.postMessage(request);
      unanswered = request;
    }
    // A wake-up may be the late signal of an answer that was already taken.
    while (Atomics.load(answers, 0) === answersTaken) {
      if (milliseconds === 0 || Atomics.wait(answers, 0, answersTaken, milliseconds) === "timed-out") return false;
    }
    answersTaken++;
    unanswered = undefined;
    unread.bytes = receiveMessageOnPort(port)?.message as Uint8Array;
    ended = unread.isEmpty;
    return true;
  }

  return {
    ...blockingStreams,
    read(target) {
      receive("lines", Infinity);
      return unread.moveInto(target);
    },
    waitForInput: (milliseconds) => receive("keys", milliseconds),
  };
}
