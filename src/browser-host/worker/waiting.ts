// The worker's clock. The WASI layer is synchronous, so a wait is first only noted. The module is then suspended for
// that long, and the call is made again to see what has happened meanwhile.

import type { Clock } from "../../host/wasi/platform.ts";
import type { WaitingCall } from "./suspending.ts";

/** A wait of fewer milliseconds than this is too short for a timer. */
const SHORTEST_TIMER = 1;
const LONGEST_TIMER = 2 ** 30;
const LONGEST_DEAFNESS = 8;

export class WorkerClock implements Clock {
  /** When the worker last took in messages. */
  lastWait = 0;
  /** A debugger makes each wait last until this settles. */
  hold?: () => Promise<void>;
  private wanted?: { milliseconds: number; endsAtInput: boolean };
  private wakeEarly?: () => void;
  private readonly channel = new MessageChannel();

  constructor(private readonly beforeWaiting: (milliseconds: number) => void) {}

  now(): number {
    return performance.timeOrigin + performance.now();
  }

  elapsed(): number {
    return performance.now();
  }

  sleep(milliseconds: number): void {
    this.wanted = { milliseconds, endsAtInput: false };
  }

  sleepUntilInput(milliseconds: number): void {
    this.wanted = { milliseconds, endsAtInput: true };
  }

  inputArrived(): void {
    this.wakeEarly?.();
  }

  /** Lets waiting messages in. It also breaks the chain of nested timers, which browsers would slow to 4 ms each. */
  private nextTask(): Promise<unknown> {
    return new Promise((resolve) => {
      this.channel.port1.onmessage = resolve;
      this.channel.port2.postMessage(0);
    });
  }

  private async wait(milliseconds: number, endsAtInput: boolean): Promise<void> {
    let end = performance.now() + milliseconds;
    this.beforeWaiting(milliseconds);
    let stopTimer: (() => void) | undefined;
    if (endsAtInput) this.wakeEarly = () => ((end = 0), stopTimer?.());
    do {
      await this.nextTask();
      const left = Math.min(end - performance.now(), LONGEST_TIMER);
      if (left < SHORTEST_TIMER) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, left);
        stopTimer = () => (clearTimeout(timer), resolve());
      });
    } while (performance.now() < end);
    this.wakeEarly = undefined;
    if (this.hold) await this.hold();
    this.lastWait = performance.now();
  }

  waitingIn(poll: (...args: number[]) => number): WaitingCall {
    return (...args) => {
      this.wanted = undefined;
      const errno = poll(...args);
      const wanted = this.wanted as WorkerClock["wanted"];
      return wanted ? this.wait(wanted.milliseconds, wanted.endsAtInput).then(() => poll(...args)) : errno;
    };
  }

  /** Whether a program that is polling should now pause, so that input can reach it. */
  get isOverdue(): boolean {
    return performance.now() - this.lastWait > LONGEST_DEAFNESS;
  }
}
