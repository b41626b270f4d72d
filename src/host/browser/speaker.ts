// Carries out a program's sound commands through Web Audio.

import { type Command, RATE, readCommand } from "../sound/commands.ts";
import { samplePiece } from "../sound/pieces.ts";
import { Voice } from "../sound/tones.ts";
import { Channel } from "./sound/channel.ts";
import { fileClip, sampleClip } from "./sound/clips.ts";
import { Queue } from "./sound/queue.ts";
import { Timeline } from "./sound/timeline.ts";

export class Speaker {
  /** Made by the first command, so a program with no sound never opens the output. */
  private timeline?: Timeline;
  private readonly voices: { voice: Voice; queue: Queue }[] = [];
  private readonly channels: (Channel | undefined)[] = [];

  constructor(private readonly warn: (message: string) => void) {}

  private open(): Timeline {
    const context = new AudioContext({ sampleRate: RATE });
    context.addEventListener("statechange", () => {
      for (const each of [...this.voices, ...this.channels]) each?.queue.refill();
    });
    return new Timeline(context);
  }

  private obeyForVoice(timeline: Timeline, { kind, target, values, data }: Command): void {
    this.voices[target] ??= { voice: new Voice(), queue: new Queue(timeline, timeline.context.destination) };
    const { voice, queue } = this.voices[target];
    if (kind === "setWave") voice.wave = new Int8Array(data);
    else queue.add(voice.piecesOf(data, values[0]));
  }

  private obeyForHandle(timeline: Timeline, { kind, target, time, values, data }: Command): void {
    const channel = (this.channels[target] ??= new Channel(timeline));
    const [a, b, c] = values;
    if (kind === "queueSamples") channel.queue.add([samplePiece(a, new Float32Array(data))]);
    else if (kind === "loadFile") channel.clip = fileClip(timeline.context, data, this.warn);
    else if (kind === "loadSamples") channel.clip = sampleClip(timeline.context, data, values);
    else if (kind === "loadCopy") channel.clip = this.channels[a]?.clip;
    else if (kind === "start") void channel.start({ start: time, position: a, frames: b, loops: c !== 0 });
    else if (kind === "stop") channel.stop();
    else if (kind === "setMix") channel.setMix(a, b);
    else if (kind === "close") this.channels[target] = undefined;
  }

  obey(bytes: Uint8Array): void {
    const command = readCommand(bytes);
    const timeline = (this.timeline ??= this.open());
    timeline.noteProgramTime(command.time);
    if (command.kind === "queueTones" || command.kind === "setWave") this.obeyForVoice(timeline, command);
    else this.obeyForHandle(timeline, command);
  }

  /** Call it during a user's gesture. */
  unlock(): void {
    const context = this.timeline?.context;
    if (context && context.state !== "closed") void context.resume();
  }

  /** Silences everything for good, and gives the output back. */
  close(): void {
    const context = this.timeline?.context;
    if (context && context.state !== "closed") void context.close();
  }
}
