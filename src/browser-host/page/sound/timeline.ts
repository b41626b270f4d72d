// Relates the program's clock to that of the audio output. Both count frames.

import { RATE } from "../../../host/sound/commands.ts";

/** How far the output runs behind the program. That absorbs the time which a command takes to get here. */
const LEAST_LAG = 0.02 * RATE;
const USUAL_LAG = 0.06 * RATE;
const MOST_LAG = 0.15 * RATE;
/** A sound that is more than this many frames late skips what it has missed. Any other plays from its start. */
export const LONGEST_WAIT = 0.3 * RATE;

const pageTime = (): number => Math.floor((performance.now() * RATE) / 1000);

export class Timeline {
  private programOffset = 0;
  private outputOffset = -Infinity;

  /** All sound goes through this, so that it can be muted. */
  readonly output: GainNode;

  constructor(readonly context: AudioContext) {
    this.output = new GainNode(context);
    this.output.connect(context.destination);
  }

  /** A browser keeps a page silent until someone has touched it. */
  get isAudible(): boolean {
    return this.context.state === "running";
  }

  async untilAudible(): Promise<void> {
    while (!this.isAudible)
      await new Promise((resolve) => this.context.addEventListener("statechange", resolve, { once: true }));
  }

  noteProgramTime(time: number): void {
    this.programOffset = time - pageTime();
  }

  get programTime(): number {
    return pageTime() + this.programOffset;
  }

  /** The first frame of output that can still be changed. */
  get earliest(): number {
    return Math.round((this.context.currentTime + (this.context.baseLatency || 0)) * RATE) + LEAST_LAG;
  }

  /**
   * What to add to the program's clock to get the output's. It seldom changes, so voices that start together stay
   * together.
   */
  usualOffset(): number {
    const least = this.earliest - this.programTime;
    if (this.outputOffset < least || this.outputOffset > least + MOST_LAG)
      this.outputOffset = least + USUAL_LAG - LEAST_LAG;
    return this.outputOffset;
  }
}
