// The WASI calls for arguments, the environment, clocks, waiting and exit.

import { SystemError } from "./errno.ts";
import type { GuestMemory } from "./guest-memory.ts";
import type { Platform } from "./platform.ts";

/** Thrown through the module to end it. */
export class ProgramExit {
  constructor(readonly status: number) {}
}

interface Subscription {
  userData: bigint;
  type: number;
  /** The time limit in milliseconds. It is infinite for a subscription that waits for input. */
  timeout: number;
}

const REAL_TIME_CLOCK = 0;
const CLOCK_EVENT = 0;
const READ_EVENT = 1;
const ABSOLUTE_TIME = 1;
const SUBSCRIPTION_SIZE = 48;
const EVENT_SIZE = 32;
const NANOSECONDS_PER_MILLISECOND = 1e6;

function encodeList(list: string[]): Uint8Array[] {
  const encoder = new TextEncoder();
  return list.map((text) => encoder.encode(`${text}\0`));
}

export class ProcessCalls {
  constructor(
    private readonly platform: Platform,
    private readonly memory: GuestMemory,
  ) {}

  private storeSizes(list: string[], countOut: number, sizeOut: number): void {
    const size = encodeList(list).reduce((total, item) => total + item.length, 0);
    this.memory.setSize(countOut, list.length);
    this.memory.setSize(sizeOut, size);
  }

  private storeList(list: string[], pointers: number, next: number): void {
    for (const [index, item] of encodeList(list).entries()) {
      this.memory.setSize(pointers + 4 * index, next);
      this.memory.bytes(next, item.length).set(item);
      next += item.length;
    }
  }

  private timeOf(clock: number): number {
    return clock === REAL_TIME_CLOCK ? this.platform.clock.now() : this.platform.clock.elapsed();
  }

  private readSubscription(address: number): Subscription {
    const { view } = this.memory;
    const userData = view.getBigUint64(address, true);
    const type = view.getUint8(address + 8);
    const clockOrDescriptor = view.getUint32(address + 16, true);
    if (type === READ_EVENT && clockOrDescriptor === 0) return { userData, type, timeout: Infinity };
    if (type !== CLOCK_EVENT) throw new SystemError("EINVAL");
    const time = Number(view.getBigUint64(address + 24, true)) / NANOSECONDS_PER_MILLISECOND;
    const origin = view.getUint16(address + 40, true) & ABSOLUTE_TIME ? this.timeOf(clockOrDescriptor) : 0;
    return { userData, type, timeout: Math.max(0, time - origin) };
  }

  /** Waits until a subscription is ready, and returns all that are. */
  private waitFor(subscriptions: Subscription[]): Subscription[] {
    const timeout = Math.min(...subscriptions.map((subscription) => subscription.timeout));
    const readers = subscriptions.filter(({ type }) => type === READ_EVENT);
    if (readers.length === 0) this.platform.clock.sleep(timeout);
    else if (this.platform.streams.waitForInput(timeout)) return readers;
    return subscriptions.filter((subscription) => subscription.timeout === timeout);
  }

  readonly calls = {
    args_sizes_get: (countOut: number, sizeOut: number): void => this.storeSizes(this.platform.args, countOut, sizeOut),

    args_get: (pointers: number, text: number): void => this.storeList(this.platform.args, pointers, text),

    environ_sizes_get: (countOut: number, sizeOut: number): void =>
      this.storeSizes(this.platform.environment, countOut, sizeOut),

    environ_get: (pointers: number, text: number): void => this.storeList(this.platform.environment, pointers, text),

    clock_time_get: (clock: number, _precision: bigint, out: number): void => {
      // In two halves, since a BigInt would cost more than the rest of this call, which each printed line makes.
      const nanoseconds = this.timeOf(clock) * NANOSECONDS_PER_MILLISECOND;
      this.memory.setSize(out, nanoseconds >>> 0);
      this.memory.setSize(out + 4, nanoseconds / 2 ** 32);
    },

    poll_oneoff: (list: number, events: number, count: number, countOut: number): void => {
      if (count === 0) throw new SystemError("EINVAL");
      const subscriptions = Array.from({ length: count }, (_, i) =>
        this.readSubscription(list + i * SUBSCRIPTION_SIZE),
      );
      const happened = this.waitFor(subscriptions);
      this.memory.bytes(events, happened.length * EVENT_SIZE).fill(0);
      for (const [index, { userData, type }] of happened.entries()) {
        this.memory.view.setBigUint64(events + index * EVENT_SIZE, userData, true);
        this.memory.view.setUint8(events + index * EVENT_SIZE + 10, type);
      }
      this.memory.setSize(countOut, happened.length);
    },

    sched_yield: (): void => this.platform.clock.sleep(0),

    proc_exit: (status: number): void => {
      throw new ProgramExit(status);
    },
  };
}
