// Carries out a program's sound commands through Web Audio.

import type { Parts } from "../../page/parts.ts";
import { type Command, RATE, readCommand } from "../../host/sound/commands.ts";
import { samplePiece } from "../../host/sound/pieces.ts";
import { Voice } from "../../host/sound/tones.ts";
import { Channel } from "./sound/channel.ts";
import { sampleClip } from "./sound/clips.ts";
import { SoundFiles } from "./sound/files.ts";
import { Queue } from "./sound/queue.ts";
import { Timeline } from "./sound/timeline.ts";

/** Safari lets an output start only during a gesture. Other browsers remember that there has been one. */
const forgetsGestures = (): boolean => navigator.vendor.startsWith("Apple");

/** An iPhone's mute switch silences a page's sound unless the page calls it playback. */
function claimPlayback(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = "playback";
}

export class Speaker {
  /** The optional parts, which hold the music players. Set this before the program starts. */
  parts: Parts = {};
  /** Called at the program's first command. */
  onFirstSound?: () => void;
  /** Made when it is first needed, so a program with no sound need not open the output. */
  private timeline?: Timeline;
  /** Made by the first command. */
  private files?: SoundFiles;
  private isMuted = false;
  private isClosed = false;
  private readonly voices: { voice: Voice; queue: Queue }[] = [];
  private readonly channels: (Channel | undefined)[] = [];

  constructor(private readonly warn: (message: string) => void) {}

  private open(): Timeline {
    const context = new AudioContext({ sampleRate: RATE });
    context.addEventListener("statechange", () => {
      for (const each of [...this.voices, ...this.channels]) each?.queue.refill();
    });
    const timeline = new Timeline(context);
    timeline.output.gain.value = Number(!this.isMuted);
    return timeline;
  }

  /** While it is set, sounds run their course unheard. */
  get muted(): boolean {
    return this.isMuted;
  }

  set muted(isMuted: boolean) {
    this.isMuted = isMuted;
    if (this.timeline) this.timeline.output.gain.value = Number(!isMuted);
  }

  private obeyForVoice(timeline: Timeline, { kind, target, values, data }: Command): void {
    this.voices[target] ??= { voice: new Voice(), queue: new Queue(timeline, timeline.output) };
    const { voice, queue } = this.voices[target];
    if (kind === "setWave") voice.wave = new Int8Array(data);
    else queue.add(voice.piecesOf(data, values[0]));
  }

  private obeyForHandle(timeline: Timeline, files: SoundFiles, { kind, target, time, values, data }: Command): void {
    const channel = (this.channels[target] ??= new Channel(timeline));
    const [a, b, c] = values;
    if (kind === "queueSamples") channel.queue.add([samplePiece(a, new Float32Array(data))]);
    else if (kind === "loadFile") channel.clip = files.clipOf(data, values);
    else if (kind === "loadSamples") channel.clip = sampleClip(timeline.context, data, values);
    else if (kind === "loadCopy") channel.clip = this.channels[a]?.clip;
    else if (kind === "start") void channel.start({ start: time, position: a, frames: b, loops: c !== 0 });
    else if (kind === "stop") channel.stop();
    else if (kind === "setMix") channel.setMix(a, b);
    else if (kind === "close") this.channels[target] = undefined;
  }

  obey(bytes: Uint8Array): void {
    if (this.isClosed) return;
    const timeline = (this.timeline ??= this.open());
    if (!this.files) {
      this.files = new SoundFiles(timeline, this.parts, this.warn);
      claimPlayback();
      this.onFirstSound?.();
    }
    const command = readCommand(bytes);
    timeline.noteProgramTime(command.time);
    if (command.kind === "queueTones" || command.kind === "setWave") this.obeyForVoice(timeline, command);
    else if (command.kind === "setBank") this.files.bank = command.data;
    else this.obeyForHandle(timeline, this.files, command);
  }

  /** Starts the audio output. Browsers allow that only during a user's gesture. */
  unlock(): void {
    if (this.isClosed) return;
    if (forgetsGestures()) this.timeline ??= this.open();
    void this.timeline?.context.resume();
  }

  /** Silences everything for good, and releases the audio output. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.files?.close();
    void this.timeline?.context.close();
  }
}
