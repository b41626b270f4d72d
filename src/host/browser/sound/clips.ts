// What a recording plays, as Web Audio wants it.

import { RATE } from "../../sound/commands.ts";

/** Resolves to nothing if the browser cannot decode it. */
export type Clip = () => Promise<AudioBuffer | undefined>;

/** In bytes. A larger file is likely to be music, which takes 23 MB a minute once decoded, and may never be played. */
const LARGEST_DECODED_AT_ONCE = 300_000;
/** The sample rates that every browser takes for a buffer. */
const [LOWEST_RATE, HIGHEST_RATE] = [8000, 96000];

export function fileClip(context: AudioContext, file: ArrayBuffer, warn: (message: string) => void): Clip {
  let decoded: ReturnType<Clip> | undefined;
  const format = new TextDecoder().decode(file.slice(0, 32)).includes("MThd") ? "MIDI" : "its format";
  const staySilent = (): undefined => void warn(`a sound file is silent, since this browser cannot play ${format}`);
  const clip: Clip = () => (decoded ??= context.decodeAudioData(file).catch(staySilent));
  if (file.byteLength <= LARGEST_DECODED_AT_ONCE) void clip();
  return clip;
}

/** Channels after the second are left out. */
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
  let converted: ReturnType<Clip> | undefined;
  return () => (converted ??= convert().catch((error: unknown) => void console.warn("A sound is too long:", error)));
}
