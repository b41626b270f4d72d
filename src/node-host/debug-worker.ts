// The thread that runs a console program for a debug adapter. ./debug-run.ts is the other half.
//
// Every wait of the program, for time or for input, is a wait for the main thread's messages. So a program can be paused
// and looked at in the middle of an INPUT or a SLEEP.

import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { Agent } from "../debug/agent/agent.ts";
import { underDebugger } from "../host/debugging.ts";
import { requestDevice } from "../host/requests.ts";
import { Unread } from "../host/unread-bytes.ts";
import type { Platform, Streams } from "../host/wasi/platform.ts";
import type { DebugJob, ToProgram } from "./debug-run.ts";
import { runJob } from "./job.ts";
import { relayedStreams } from "./relayed-streams.ts";
import { ask } from "./request-channel.ts";
import { createShell } from "./shell.ts";
import { nodeClock } from "./streams.ts";

const { mailbox, input, isDebugged, network, ...job } = workerData as DebugJob;
const agent = isDebugged ? new Agent((text) => parentPort!.postMessage({ text })) : undefined;
const unread = new Unread(input.bytes);
const lines: Uint8Array[] = [];
let taken = 0;

function takeMessages(): void {
  for (; taken < Atomics.load(mailbox.sent, 0); taken++) {
    const message = receiveMessageOnPort(mailbox.port)!.message as ToProgram;
    if (message.kind === "debugger") agent?.receive(message.text);
    else lines.push(message.bytes);
  }
}

/** Waits this long, or until `isOver`, and then for as long as the program is stopped. */
function wait(milliseconds: number, isOver: () => boolean = () => false): void {
  const end = nodeClock.elapsed() + milliseconds;
  for (takeMessages(); ; takeMessages()) {
    const left = agent?.isHeld ? Infinity : isOver() ? 0 : end - nodeClock.elapsed();
    if (left <= 0) return;
    Atomics.wait(mailbox.sent, 0, taken, left);
  }
}

const hasInput = (): boolean => !unread.isEmpty || lines.length > 0;

const streams: Streams = {
  ...relayedStreams(input, parentPort!),
  read(target) {
    wait(Infinity, hasInput);
    // An empty message is the end of the input, and stays to be read again.
    if (unread.isEmpty && lines[0].length > 0) unread.bytes = lines.shift()!;
    return unread.moveInto(target);
  },
  waitForInput(milliseconds) {
    wait(milliseconds, hasInput);
    return hasInput();
  },
};

function adapt(plain: Platform): Platform {
  const platform = { ...plain, clock: { ...nodeClock, sleep: (milliseconds: number) => wait(milliseconds) } };
  return agent ? underDebugger(platform, agent, () => (takeMessages(), false)) : platform;
}

const devices = {
  ...(network && { NETWORK: requestDevice((request) => ask(network, request)) }),
  ...(job.allowShell && { SHELL: createShell(streams.write) }),
};
void runJob(job, streams, devices, adapt).then((status) => {
  agent?.afterExit(status);
  wait(0);
  parentPort!.postMessage(status);
});
