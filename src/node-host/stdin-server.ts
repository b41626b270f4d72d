// The main thread's half of standard input. Node can wait for input with a time limit, and switch a terminal
// between lines and single keys, only through its event loop, so the program's thread asks this one to do it.

import { MessageChannel, type MessagePort } from "node:worker_threads";
import { IS_WINDOWS } from "./system.ts";
import { oneByteForEnter } from "./windows/console.ts";

/** What the program wants next. The answer is some bytes, or none at the end of the input. */
export type InputRequest = "lines" | "keys";

export interface InputChannel {
  port: MessagePort;
  /** Counts the answers, in shared memory, so that the program's thread can sleep until the next. */
  answers: Int32Array;
}

const CONTROL_C = 3;

/** Leaves stdin alone until it is first asked for. */
export function serveStdin(): { channel: InputChannel; stop(): void } {
  const { port1: port, port2 } = new MessageChannel();
  const answers = new Int32Array(new SharedArrayBuffer(4));
  let stdin: typeof process.stdin | undefined;
  const fromConsole = oneByteForEnter();

  function answer(bytes: Uint8Array): void {
    port.postMessage(new Uint8Array(bytes));
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  }

  function onData(received: Buffer): void {
    const bytes = IS_WINDOWS && stdin?.isTTY ? fromConsole(received) : received;
    if (bytes.length === 0) return;
    // In raw mode Ctrl-C sends no signal, so the terminal must be read at all times to notice it.
    if (!stdin?.isRaw) stdin?.pause();
    // Windows would end the process on a real signal, before the terminal is put back.
    else if (bytes.includes(CONTROL_C)) return void process.emit("SIGINT", "SIGINT");
    answer(bytes);
  }

  const onEnd = (): void => answer(new Uint8Array(0));

  port.on("message", (request: InputRequest) => {
    stdin ??= process.stdin.on("data", onData).on("end", onEnd).on("error", onEnd);
    if (stdin.readableEnded) return onEnd();
    if (stdin.isTTY) stdin.setRawMode(request === "keys");
    stdin.resume();
  });

  function stop(): void {
    port.close();
    if (stdin?.isRaw) stdin.setRawMode(false);
    stdin?.off("data", onData).off("end", onEnd).off("error", onEnd).pause();
    // A paused pipe goes on filling its buffer, which would keep Node running.
    stdin?.unref?.();
  }

  return { channel: { port: port2, answers }, stop };
}
