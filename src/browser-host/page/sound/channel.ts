// What one handle sounds through: its volume and balance, and the recording or the stream that feeds them.

import type { Clip, Sounding, Span } from "./clips.ts";
import { Queue } from "./queue.ts";
import { LONGEST_WAIT, type Timeline } from "./timeline.ts";

export interface Playback extends Span {
  /** The start time, in frames of the program's clock. */
  start: number;
}

export class Channel {
  clip?: Clip;
  readonly queue: Queue;
  private readonly input: GainNode;
  private readonly sides: GainNode[];
  private playback?: Playback;
  private source?: Sounding;

  constructor(private readonly timeline: Timeline) {
    const { context } = timeline;
    this.input = new GainNode(context, { channelCount: 2, channelCountMode: "explicit" });
    this.sides = [new GainNode(context), new GainNode(context)];
    const splitter = this.input.connect(new ChannelSplitterNode(context, { numberOfOutputs: 2 }));
    const merger = new ChannelMergerNode(context, { numberOfInputs: 2 });
    this.sides.forEach((side, index) => splitter.connect(side, index).connect(merger, 0, index));
    merger.connect(timeline.output);
    this.queue = new Queue(timeline, this.input);
  }

  /** A balance of -1 silences the right side, and 1 the left. */
  setMix(volume: number, balance: number): void {
    const level = (value: number, most: number): number => Math.max(0, Math.min(value || 0, most));
    this.input.gain.value = level(volume, 100);
    this.sides[0].gain.value = level(1 - (balance || 0), 1);
    this.sides[1].gain.value = level(1 + (balance || 0), 1);
  }

  stop(): void {
    this.source?.stop();
    this.source = this.playback = undefined;
  }

  async start(playback: Playback): Promise<void> {
    this.stop();
    this.playback = playback;
    const play = await this.clip?.();
    await this.timeline.untilAudible();
    if (!play || this.playback !== playback) return;
    const lateness = this.timeline.programTime - playback.start;
    const skipped = lateness > LONGEST_WAIT ? lateness : 0;
    const { position, frames, loops } = playback;
    if (skipped < frames)
      this.source = play(this.input, { position: position + skipped, frames: frames - skipped, loops });
  }
}
