// Plays pieces at their times. It mixes a little ahead, into buffers that start on exact frames and so meet with no gap.

import { RATE } from "../../../host/sound/commands.ts";
import { endOf, mixPieces, type Piece } from "../../../host/sound/pieces.ts";
import { LONGEST_WAIT, type Timeline } from "./timeline.ts";

/** How many frames ahead to mix. It must outlast the timers of a hidden tab, which fire once a second. */
const LOOK_AHEAD = 1.5 * RATE;
const MILLISECONDS_BETWEEN_REFILLS = 200;

export class Queue {
  private pieces: Piece[] = [];
  /** The frame up to which the pieces have been mixed, by the program's clock. */
  private mixedUntil = -Infinity;
  /** What to add to the program's clock to get the output's. It does not change while anything sounds. */
  private offset = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly timeline: Timeline,
    private readonly output: AudioNode,
  ) {}

  /** Queues pieces, which must start no earlier than the end of those already queued. */
  add(pieces: Piece[]): void {
    for (const piece of pieces) this.pieces.push(piece);
    this.refill();
  }

  private skipTo(time: number): void {
    this.mixedUntil = Math.max(this.mixedUntil, time);
    if (this.pieces.length && endOf(this.pieces[0]) <= time)
      this.pieces = this.pieces.filter((piece) => endOf(piece) > time);
  }

  private get nextStart(): number {
    return Math.max(this.mixedUntil, this.pieces[0]?.start ?? Infinity);
  }

  private play(start: number, end: number): void {
    const { context } = this.timeline;
    const buffer = context.createBuffer(2, end - start, RATE);
    mixPieces(this.pieces, start, buffer.getChannelData(0), buffer.getChannelData(1));
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(this.output);
    source.start((start + this.offset) / RATE);
  }

  private mixAhead(): void {
    const { earliest, programTime } = this.timeline;
    if (this.mixedUntil + this.offset < earliest) {
      if (this.nextStart < programTime - LONGEST_WAIT) this.skipTo(programTime);
      if (!this.pieces.length) return;
      this.offset = Math.max(this.timeline.usualOffset(), earliest - this.nextStart);
    }
    const [start, horizon] = [this.nextStart, earliest + LOOK_AHEAD - this.offset];
    if (start >= horizon) return;
    const end = Math.min(
      horizon,
      this.pieces.reduce((last, piece) => Math.max(last, endOf(piece)), start),
    );
    if (end > start) this.play(start, end);
    this.skipTo(end);
  }

  refill(): void {
    if (this.timeline.isAudible) this.mixAhead();
    else this.skipTo(this.timeline.programTime - 2 * LONGEST_WAIT);
    if (!this.pieces.length || this.timeline.context.state === "closed") return;
    this.timer ??= setTimeout(() => ((this.timer = undefined), this.refill()), MILLISECONDS_BETWEEN_REFILLS);
  }
}
