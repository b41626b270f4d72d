// Blocking standard streams and the clock, for the thread that runs the program.

import { fstatSync, writeSync } from "node:fs";
import { receiveMessageOnPort } from "node:worker_threads";
import { Unread } from "../unread.ts";
import type { Clock, Streams } from "../wasi/platform.ts";
import { ProgramExit } from "../wasi/process-calls.ts";
import type { InputChannel, InputRequest } from "./stdin-server.ts";

/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE_STATUS = 141;
const SHORTEST_RETRY_MILLISECONDS = 0.05;
const LONGEST_RETRY_MILLISECONDS = 50;

const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

export const nodeClock: Clock = {
  now: () => Date.now(),
  elapsed: () => process.uptime() * 1000,
  sleep: (milliseconds) => void Atomics.wait(neverSignalled, 0, 0, milliseconds),
};

export function isTerminal(descriptor: number): boolean {
  // node:tty is slow to load, so it is asked only about devices.
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor);
}

export class NodeStreams implements Streams {
  private readonly unread = new Unread();
  private ended = false;
  private answersTaken = 0;
  private unanswered?: InputRequest;

  constructor(private readonly input: InputChannel) {}

  readonly isTerminal = isTerminal;

  write(descriptor: number, bytes: Uint8Array): void {
    let pause = SHORTEST_RETRY_MILLISECONDS;
    for (let done = 0; done < bytes.length;) {
      try {
        done += writeSync(descriptor, bytes, done);
        pause = SHORTEST_RETRY_MILLISECONDS;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === "EPIPE" || code === "ECONNRESET") throw new ProgramExit(CLOSED_PIPE_STATUS);
        if (code !== "EAGAIN") throw error;
        // A full pipe that does not block. Node has no way to wait for room, so sleep, longer each time.
        nodeClock.sleep(pause);
        pause = Math.min(pause * 2, LONGEST_RETRY_MILLISECONDS);
      }
    }
  }

  private receive(request: InputRequest, milliseconds: number): boolean {
    if (!this.unread.isEmpty || this.ended) return true;
    const { port, answers } = this.input;
    if (this.unanswered !== request && Atomics.load(answers, 0) === this.answersTaken) {
      port.postMessage(request);
      this.unanswered = request;
    }
    // A wake-up may be the late signal of an answer that was already taken.
    while (Atomics.load(answers, 0) === this.answersTaken) {
      if (milliseconds === 0 || Atomics.wait(answers, 0, this.answersTaken, milliseconds) === "timed-out") return false;
    }
    this.answersTaken++;
    this.unanswered = undefined;
    this.unread.bytes = receiveMessageOnPort(port)?.message as Uint8Array;
    this.ended = this.unread.isEmpty;
    return true;
  }

  read(target: Uint8Array): number {
    this.receive("lines", Infinity);
    return this.unread.moveInto(target);
  }

  waitForInput(milliseconds: number): boolean {
    return this.receive("keys", milliseconds);
  }
}
