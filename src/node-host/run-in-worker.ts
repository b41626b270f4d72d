// Runs a program on a thread of its own, while this one attends to its input, its connections and signals.

import type { Job } from "./job.ts";
import { answerRequests, openChannel, type RequestChannel } from "./request-channel.ts";
import { serveStdin } from "./stdin-server.ts";
import { startThread } from "./thread.ts";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Has `tidy` called before a signal ends the process. Returns a function that cancels that. */
function beforeEndingSignal(tidy: () => void): () => void {
  function stopWatching(): void {
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  }
  function onSignal(signal: NodeJS.Signals): void {
    stopWatching();
    tidy();
    process.kill(process.pid, signal);
  }
  for (const signal of ENDING_SIGNALS) process.on(signal, onSignal);
  return stopWatching;
}

export async function startNetwork(): Promise<{ channel: RequestChannel; stop(): void }> {
  const { Connections } = await import("./connections.ts");
  const connections = new Connections();
  const [channel, answering] = openChannel();
  answerRequests(answering, (request) => connections.answer(request));
  function stop(): void {
    answering.port.close();
    connections.closeAll();
  }
  return { channel, stop };
}

/** `onInterrupt` is called before a signal ends the process. Returns the exit code. */
export async function runAttended(job: Job, allowNet: boolean, onInterrupt: () => void): Promise<number> {
  const network = allowNet ? await startNetwork() : undefined;
  const stdin = serveStdin();
  const stopWatching = beforeEndingSignal(() => {
    stdin.stop();
    onInterrupt();
  });
  try {
    const ports = [stdin.channel.port, ...(network ? [network.channel.port] : [])];
    const thread = startThread({ ...job, input: stdin.channel, network: network?.channel }, ports);
    return await new Promise((resolve, reject) => thread.once("message", resolve).once("error", reject));
  } finally {
    stopWatching();
    stdin.stop();
    network?.stop();
  }
}
