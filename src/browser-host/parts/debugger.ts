// The debugger's agent in a page's worker. Its messages come only while the program waits.

import { Agent } from "../../debug/agent/agent.ts";
import { underDebugger } from "../../host/debugging.ts";
import type { Platform } from "../../host/wasi/platform.ts";
import type { Post } from "../messages.ts";
import type { WorkerClock } from "../worker/waiting.ts";

/** In milliseconds: how long a busy program may go without hearing that it is to pause. */
const LONGEST_DEAFNESS = 50;

export class WorkerDebugging {
  private readonly agent: Agent;
  private release?: () => void;

  /** `showOutput` sends the page all that the program has printed and drawn. */
  constructor(post: Post, showOutput: () => void) {
    this.agent = new Agent((text) => post({ kind: "debugger", text }), showOutput);
  }

  adapt(platform: Platform, clock: WorkerClock): Platform {
    clock.hold = () => this.whileHeld();
    return underDebugger(platform, this.agent, () => performance.now() - clock.lastWait > LONGEST_DEAFNESS);
  }

  receive(text: string): void {
    this.agent.receive(text);
    if (!this.agent.isHeld) this.release?.();
  }

  private async whileHeld(): Promise<void> {
    while (this.agent.isHeld) await new Promise<void>((resolve) => (this.release = resolve));
  }

  /** Lasts until the user has finished looking at an error. */
  afterExit(status: number): Promise<void> {
    this.agent.afterExit(status);
    return this.whileHeld();
  }
}
