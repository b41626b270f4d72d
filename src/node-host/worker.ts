// The thread that runs the program.

import { parentPort, workerData } from "node:worker_threads";
import { requestDevice } from "../host/requests.ts";
import { type Job, runJob } from "./job.ts";
import { type Relay, relayedStreams } from "./relayed-streams.ts";
import { ask, type RequestChannel } from "./request-channel.ts";
import { servedStreams } from "./served-streams.ts";
import type { InputChannel } from "./stdin-server.ts";

export interface ThreadJob extends Job {
  input: InputChannel | Relay;
  network?: RequestChannel;
}

const { input, network, ...job } = workerData as ThreadJob;
const streams = "port" in input ? servedStreams(input) : relayedStreams(input, parentPort!);
const devices = network && { NETWORK: requestDevice((request) => ask(network, request)) };
void runJob(job, streams, devices).then((status) => parentPort?.postMessage(status));
