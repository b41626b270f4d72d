// Plays MIDI and tracker music. A worker renders it in short buffers, which are scheduled end to end.

import { RATE } from "../../../host/sound/commands.ts";
import type { Clip, Span } from "./clips.ts";
import type { FromMusicWorker, ToMusicWorker } from "./music-worker.ts";
import type { Timeline } from "./timeline.ts";

/** The frames in each buffer that the worker renders. */
const BUFFER_SIZE = RATE / 5;
const MOST_BUFFERS_AHEAD = 8;

/** One playing of a song. The end of each buffer asks for another, since timers run late in a hidden tab. */
class Performance {
  private readonly sources = new Set<AudioBufferSourceNode>();
  private isWaiting = false;
  private nextStart = 0;

  constructor(
    private readonly timeline: Timeline,
    private readonly output: AudioNode,
    private framesLeft: number,
    private readonly ask: (frames: number) => void,
    private readonly release: () => void,
  ) {}

  refill(): void {
    if (this.framesLeft <= 0) return this.release();
    if (this.isWaiting || this.sources.size >= MOST_BUFFERS_AHEAD) return;
    this.isWaiting = true;
    this.ask(Math.min(BUFFER_SIZE, this.framesLeft));
  }

  schedule(channels: Float32Array<ArrayBuffer>[]): void {
    const { context, earliest } = this.timeline;
    const buffer = context.createBuffer(2, channels[0].length, RATE);
    channels.forEach((samples, index) => buffer.copyToChannel(samples, index));
    const source = new AudioBufferSourceNode(context, { buffer });
    source.onended = () => (this.sources.delete(source), this.refill());
    source.connect(this.output);
    this.nextStart = Math.max(this.nextStart, earliest);
    source.start(this.nextStart / RATE);
    this.sources.add(source);
    this.nextStart += buffer.length;
    this.framesLeft -= buffer.length;
    this.isWaiting = false;
    this.refill();
  }

  stop(): void {
    this.framesLeft = 0;
    for (const source of this.sources) source.stop();
    this.release();
  }
}

/** The worker for one kind of music. */
export class MusicPlayer {
  private readonly url: string;
  private readonly worker: Worker;
  private readonly performances = new Map<number, Performance>();
  private lastId = 0;
  /** The bank that the worker has. It can be large, so it is sent only when a song wants another. */
  private bank?: ArrayBuffer;

  constructor(
    script: string,
    private readonly timeline: Timeline,
    onFailure: () => void,
  ) {
    this.url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    this.worker = new Worker(this.url);
    this.worker.onerror = onFailure;
    this.worker.onmessage = ({ data: { id, channels } }: MessageEvent<FromMusicWorker>) => {
      if (channels) return this.performances.get(id)?.schedule(channels);
      this.performances.get(id)?.stop();
      onFailure();
    };
  }

  private send(message: ToMusicWorker): void {
    this.worker.postMessage(message);
  }

  private perform(
    file: ArrayBuffer,
    length: number,
    output: AudioNode,
    { position, frames, loops }: Span,
  ): Performance {
    const id = ++this.lastId;
    const performance = new Performance(
      this.timeline,
      output,
      frames,
      (count) => this.send({ kind: "render", id, frames: count }),
      () => this.performances.delete(id) && this.send({ kind: "stop", id }),
    );
    this.performances.set(id, performance);
    this.send({ kind: "start", id, file, length, position: loops ? position % length : position });
    performance.refill();
    return performance;
  }

  /** Makes a clip of a song's file. `length` is in frames. */
  clipOf(file: ArrayBuffer, length: number, bank?: ArrayBuffer): Clip {
    return async () => (output, span) => {
      if (bank && bank !== this.bank) this.send({ kind: "bank", bank: (this.bank = bank) });
      return this.perform(file, length, output, span);
    };
  }

  close(): void {
    this.worker.terminate();
    URL.revokeObjectURL(this.url);
  }
}
