// The network, for a program that is run with --allow-net. Node's sockets need an event loop, which the program's thread
// never reaches, so the main thread keeps the connections and that thread sleeps until each reply.

import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { Device } from "../devices.ts";
import { type Reply, type Request, requestDevice } from "../requests.ts";
import type { Connections } from "./connections.ts";

export interface NetworkChannel {
  port: MessagePort;
  /** Counts the replies, in shared memory. */
  replies: Int32Array;
}

/** The main thread's half. */
export function serveNetwork(connections: Connections): { channel: NetworkChannel; stop(): void } {
  const { port1: port, port2 } = new MessageChannel();
  const replies = new Int32Array(new SharedArrayBuffer(4));
  port.on("message", async (request: Request) => {
    port.postMessage(await connections.answer(request));
    Atomics.add(replies, 0, 1);
    Atomics.notify(replies, 0);
  });
  function stop(): void {
    port.close();
    connections.closeAll();
  }
  return { channel: { port: port2, replies }, stop };
}

/** The half in the program's thread. */
export function networkDevice({ port, replies }: NetworkChannel): Device {
  return requestDevice((request) => {
    const before = Atomics.load(replies, 0);
    port.postMessage(request);
    while (Atomics.load(replies, 0) === before) Atomics.wait(replies, 0, before);
    return receiveMessageOnPort(port)?.message as Reply;
  });
}
