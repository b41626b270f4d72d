// HTTP for a page, through the browser's `fetch`.

import type { Device } from "../../host/devices.ts";
import { Network } from "../../host/network.ts";
import { requestDevice } from "../../host/requests.ts";

/** A program that polls a connection is made to pause after this many milliseconds. */
const LONGEST_WITHOUT_PAUSE = 20;

export function networkDevice(): Device {
  const network = new Network();
  let pausedAt = 0;
  return requestDevice((request) => {
    if (performance.now() - pausedAt < LONGEST_WITHOUT_PAUSE) return network.answer(request);
    // Nothing arrives while the worker is busy, and a program may ask in a tight loop. A promise makes it pause.
    pausedAt = performance.now();
    return Promise.resolve(network.answer(request));
  });
}
