// Clips: sounds that can be played through Web Audio, from any position.

import { RATE } from "../../../host/sound/commands.ts";

/** The stretch of a clip to play, in frames. */
export interface Span {
  position: number;
  /** The number of frames to play, which is infinite for an endless loop. */
  frames: number;
  loops: boolean;
}

export interface Sounding {
  stop(): void;
}

/** Gets ready to play, and resolves to the function that starts it, or to nothing if it cannot be played. */
export type Clip = () => Promise<((output: AudioNode, span: Span) => Sounding) | undefined>;

/** The sample rates that every browser takes for a buffer. */
const [LOWEST_RATE, HIGHEST_RATE] = [8000, 96000];

function playBuffer(buffer: AudioBuffer, output: AudioNode, { position, frames, loops }: Span): Sounding {
  const source = new AudioBufferSourceNode(output.context, { buffer, loop: loops });
  source.connect(output);
  const offset = position / RATE;
  source.start(0, loops ? offset % buffer.duration : offset, frames === Infinity ? undefined : frames / RATE);
  return source;
}

export function bufferClip(load: () => Promise<AudioBuffer | undefined>): Clip {
  return async () => {
    const buffer = await load();
    return buffer && ((output, span) => playBuffer(buffer, output, span));
  };
}

/** Makes a clip of raw samples. Channels after the second are left out. */
export function sampleClip(context: AudioContext, data: ArrayBuffer, [rate, channels, bits]: number[]): Clip {
  const samples = bits === 8 ? new Uint8Array(data) : bits === 16 ? new Int16Array(data) : new Float32Array(data);
  const [middle, peak] = bits === 8 ? [128, 128] : [0, bits === 16 ? 32768 : 1];
  const bufferRate = rate >= LOWEST_RATE && rate <= HIGHEST_RATE ? rate : RATE;
  const convert = async (): Promise<AudioBuffer> => {
    const frames = Math.ceil(((samples.length / channels) * bufferRate) / rate);
    const buffer = context.createBuffer(Math.min(channels, 2), frames, bufferRate);
    for (let channel = 0; channel < buffer.numberOfChannels; channel++) {
      const levels = buffer.getChannelData(channel);
      for (let frame = 0; frame < frames; frame++)
        levels[frame] = (samples[Math.floor((frame * rate) / bufferRate) * channels + channel] - middle) / peak || 0;
    }
    return buffer;
  };
  let converted: Promise<AudioBuffer | undefined> | undefined;
  const staySilent = (error: unknown): undefined => void console.warn("A sound is too long:", error);
  return bufferClip(() => (converted ??= convert().catch(staySilent)));
}
