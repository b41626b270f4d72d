// Devices whose work needs an event loop, as sockets do. The program's thread never reaches one, so another thread
// answers its requests, and it sleeps until each reply.

import type { MessagePort } from "node:worker_threads";
import type { Reply, Request } from "../host/requests.ts";

/** One end of a channel. */
export interface RequestChannel {
  port: MessagePort;
  /** Counts the replies, in shared memory. */
  replies: Int32Array;
}

const FEATURE_UNAVAILABLE = 73;

/** Loads worker_threads on demand, since most programs need no thread and start sooner without it. */
const threads = (): typeof import("node:worker_threads") => process.getBuiltinModule("node:worker_threads");

export function openChannel(): [RequestChannel, RequestChannel] {
  const { port1, port2 } = new (threads().MessageChannel)();
  const replies = new Int32Array(new SharedArrayBuffer(4));
  return [
    { port: port1, replies },
    { port: port2, replies },
  ];
}

export function answerRequests({ port, replies }: RequestChannel, answer: (request: Request) => Promise<Reply>): void {
  port.on("message", async (request: Request) => {
    port.postMessage(await answer(request).catch((): Reply => ({ error: FEATURE_UNAVAILABLE })));
    Atomics.add(replies, 0, 1);
    Atomics.notify(replies, 0);
  });
}

export function ask({ port, replies }: RequestChannel, request: Request): Reply {
  const before = Atomics.load(replies, 0);
  port.postMessage(request);
  while (Atomics.load(replies, 0) === before) Atomics.wait(replies, 0, before);
  return threads().receiveMessageOnPort(port)?.message as Reply;
}

/** Starts a script of dist/ that answers requests. It does not keep the process running. */
export function startAnswering(script: string): RequestChannel {
  const [asking, answering] = openChannel();
  // Without `stdout` and `stderr`, Node opens the process's own streams, which makes their pipes non-blocking.
  const options = { workerData: answering, transferList: [answering.port], execArgv: [], stdout: true, stderr: true };
  new (threads().Worker)(new URL(script, import.meta.url), options).unref();
  return asking;
}
