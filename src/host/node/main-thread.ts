// Devices whose work needs an event loop, as sockets do. The program's thread never reaches one, so the main thread
// answers its requests, and it sleeps until each reply.

import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Device } from "../devices.ts";
import { type Reply, type Request, requestDevice } from "../requests.ts";

export interface RequestChannel {
  port: MessagePort;
  /** Counts the replies, in shared memory. */
  replies: Int32Array;
}

const FEATURE_UNAVAILABLE = 73;

/** The main thread's half. */
export function serveRequests(answer: (request: Request) => Promise<Reply>): { channel: RequestChannel; stop(): void } {
  const { port1: port, port2 } = new MessageChannel();
  const replies = new Int32Array(new SharedArrayBuffer(4));
  port.on("message", async (request: Request) => {
    port.postMessage(await answer(request).catch((): Reply => ({ error: FEATURE_UNAVAILABLE })));
    Atomics.add(replies, 0, 1);
    Atomics.notify(replies, 0);
  });
  return { channel: { port: port2, replies }, stop: () => port.close() };
}

/** The half in the program's thread. */
export function mainThreadDevice({ port, replies }: RequestChannel): Device {
  return requestDevice((request) => {
    const before = Atomics.load(replies, 0);
    port.postMessage(request);
    while (Atomics.load(replies, 0) === before) Atomics.wait(replies, 0, before);
    return receiveMessageOnPort(port)?.message as Reply;
  });
}
