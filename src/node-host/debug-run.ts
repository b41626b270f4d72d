// Runs a console program for a debug adapter, whose own streams carry its protocol. ./debug-worker.ts is the other half.

import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { DebuggerLink } from "../debug/protocol.ts";
import { startNetwork } from "./run-in-worker.ts";
import type { Job } from "./job.ts";
import { environmentOf, grantsOf, type Permissions } from "./permissions.ts";
import type { Printed, Relay } from "./relayed-streams.ts";
import type { RequestChannel } from "./request-channel.ts";
import { startThread } from "./thread.ts";

export type ToProgram = { kind: "debugger"; text: string } | { kind: "input"; bytes: Uint8Array };

export interface DebugJob extends Job {
  /** `sent` counts the port's messages, in shared memory, so that the program's thread can sleep until the next. */
  mailbox: { port: MessagePort; sent: Int32Array };
  input: Relay;
  isDebugged: boolean;
  network?: RequestChannel;
}

export interface DebugRunOptions extends Permissions {
  args: string[];
  /** Absent for a module that is only to be run. */
  debugger?: DebuggerLink;
  onOutput(stream: Printed["stream"], bytes: Uint8Array): void;
}

export interface DebugRun {
  /** The exit code. */
  ended: Promise<number>;
  /** Adds to standard input. No bytes end it. */
  type(bytes: Uint8Array): void;
  stop(): void;
}

const sharedCounter = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export async function startDebugRun(binary: Uint8Array, options: DebugRunOptions): Promise<DebugRun> {
  const { programPath, allowJs, allowShell, debugger: link } = options;
  const network = options.allowNet ? await startNetwork() : undefined;
  const { port1: port, port2 } = new MessageChannel();
  const [sent, backlog] = [sharedCounter(), sharedCounter()];
  const job: DebugJob = {
    ...{ binary, allowJs, allowShell, args: [programPath, ...options.args] },
    environment: environmentOf(options),
    grants: grantsOf(options),
    mailbox: { port: port2, sent },
    input: { bytes: new Uint8Array(), backlog },
    isDebugged: link !== undefined,
    network: network?.channel,
  };
  const thread = startThread(job, [port2, ...(network ? [network.channel.port] : [])], "debug-worker.cjs");

  function send(message: ToProgram): void {
    port.postMessage(message);
    Atomics.add(sent, 0, 1);
    Atomics.notify(sent, 0);
  }
  link?.connect((text) => send({ kind: "debugger", text }));

  const ended = new Promise<number>((resolve, reject) => {
    thread.once("error", reject).once("exit", resolve);
    thread.on("message", (message: number | Printed | { text: string }) => {
      if (typeof message === "number") return resolve(message);
      if ("text" in message) return link?.receive(message.text);
      Atomics.sub(backlog, 0, 1);
      Atomics.notify(backlog, 0);
      options.onOutput(message.stream, message.bytes);
    });
  });
  function tidy(): void {
    link?.disconnect();
    network?.stop();
    port.close();
  }
  return {
    ended: ended.finally(tidy),
    type: (bytes) => send({ kind: "input", bytes }),
    stop: () => void thread.terminate(),
  };
}
