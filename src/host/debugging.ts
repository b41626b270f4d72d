// Puts the debugger's agent between a program and its platform. Each host adds the waiting, which only it can do.

import { type Agent, CANNOT_WAIT } from "../debug/agent/agent.ts";
import type { Device } from "./devices.ts";
import type { Clock, Platform, Streams } from "./wasi/platform.ts";

/**
 * `poll` is called as the program runs, and lets the host hand the agent its messages. It returns true if the program
 * must wait for that to happen.
 */
export function underDebugger(platform: Platform, agent: Agent, poll: () => boolean): Platform {
  const { streams, clock } = platform;
  const decoder = new TextDecoder();

  function unlessWatching<Args extends unknown[], Result>(wait: (...args: Args) => Result): (...args: Args) => Result {
    return (...args) => {
      if (agent.isWatching) throw new Error(CANNOT_WAIT);
      return wait(...args);
    };
  }

  // wasm-runtime/debug/ reads this device before a statement, and waits if it is given a byte.
  const device: Device = {
    write() {},
    read() {
      const mustWait = !agent.isWatching && poll();
      agent.beforeStatement();
      return Number(!agent.isWatching && (mustWait || agent.isHeld));
    },
  };
  const watchedStreams: Streams = {
    isTerminal: (descriptor) => streams.isTerminal(descriptor),
    write(descriptor, bytes) {
      const isHidden = descriptor === 2 && agent.noteStderr(decoder.decode(bytes, { stream: true }));
      if (!isHidden) streams.write(descriptor, bytes);
    },
    read: unlessWatching((target) => streams.read(target)),
    waitForInput: unlessWatching((milliseconds) => streams.waitForInput(milliseconds)),
  };
  const watchedClock: Clock = {
    now: () => clock.now(),
    elapsed: () => clock.elapsed(),
    sleep: unlessWatching((milliseconds) => clock.sleep(milliseconds)),
  };
  return {
    ...platform,
    devices: { ...platform.devices, DEBUGGER: device },
    streams: watchedStreams,
    clock: watchedClock,
    onInstance: (exports) => agent.attach(exports),
  };
}
