// A clip is what a recording plays, and copies of the recording share it. It holds samples if they can be had
// without the host: unsigned for 8 bits, signed for 16, and floats for 32, with the channels interleaved.
//
//   | frames: f64 | frame rate | channels | bits | samples | users | lock | is blank | player | file | digest |
import { lengthOf, startOf, Str, view } from "../base/view";
import { releaseLock } from "../language/locks";
import { allocateZeros, free, tryAllocateZeros } from "../memory/heap";
import { LOAD_SAMPLES, RATE } from "../output/speaker";
import { handleOf, OWN_FIELDS, Sound } from "./handles";
import { hasSpeaker, tellSpeaker } from "./speaker";

export type Clip = usize;

/** The offset, in a recording's record, of its clip. */
export const CLIP = OWN_FIELDS;

export const FRAMES = 0;
export const FRAME_RATE = 8;
export const CHANNELS = 12;
export const BITS = 16;
export const SAMPLES = 20;
const USERS = 24;
/** The lock of the _MEM blocks on the samples, or 0 until _MEMSOUND is first used. */
export const LOCK = 28;
/** A bool: whether the clip was made by _SNDNEW. */
export const IS_BLANK = 32;
/** A byte that tells the host how to play the file: MIDI_PLAYER, TRACKER_PLAYER, or 0 for sampled audio. */
export const PLAYER = 33;
/** A copy of the compressed file, which is kept until _MEMSOUND decodes it. */
export const FILE = 40;
/** A digest of the samples as they were decoded, or 0. While it still matches, the host need not be sent them. */
export const DIGEST = 48;
const CLIP_SIZE = 56;

export const MIDI_PLAYER = 1;
export const TRACKER_PLAYER = 2;

/** A clip with no samples. Returns 0 if it would have no length. */
export function createClip(frames: f64, rate: u32): Clip {
  if (!(frames >= 1) || !rate) return 0;
  const clip = allocateZeros(CLIP_SIZE);
  store<f64>(clip, frames, FRAMES);
  store<u32>(clip, rate, FRAME_RATE);
  return clip;
}

/** A clip whose samples are all zeros. Returns 0 if it would have no length, or there is no room. */
export function createSampledClip(frames: u32, rate: u32, channels: u32, bits: u32): Clip {
  const size = <u64>frames * channels * (bits >> 3);
  const samples = size && rate ? tryAllocateZeros(size) : 0;
  if (!samples) return 0;
  const clip = createClip(frames, rate);
  store<u32>(clip, channels, CHANNELS);
  store<u32>(clip, bits, BITS);
  store<usize>(clip, samples, SAMPLES);
  return clip;
}

export function frameSizeOf(clip: Clip): i32 {
  return load<i32>(clip, CHANNELS) * (load<i32>(clip, BITS) >> 3);
}

export function samplesOf(clip: Clip): Str {
  return view(load<usize>(clip, SAMPLES), <i32>load<f64>(clip, FRAMES) * frameSizeOf(clip));
}

/** The clip's length in frames at the speaker's RATE. */
export function lengthOfClip(clip: Clip): f64 {
  return ceil((load<f64>(clip, FRAMES) * RATE) / load<u32>(clip, FRAME_RATE));
}

export function attachClip(sound: Sound, clip: Clip): void {
  store<Clip>(sound, clip, CLIP);
  store<i32>(clip, load<i32>(clip, USERS) + 1, USERS);
}

export function discardFile(clip: Clip): void {
  if (load<Str>(clip, FILE)) free(startOf(load<Str>(clip, FILE)));
  store<Str>(clip, 0, FILE);
}

export function releaseClip(clip: Clip): void {
  store<i32>(clip, load<i32>(clip, USERS) - 1, USERS);
  if (load<i32>(clip, USERS) > 0) return;
  releaseLock(load<usize>(clip, LOCK));
  if (lengthOf(samplesOf(clip))) free(load<usize>(clip, SAMPLES));
  discardFile(clip);
  free(clip);
}

export function tellSamples(sound: Sound): void {
  const clip = load<Clip>(sound, CLIP);
  const rate = load<u32>(clip, FRAME_RATE);
  tellSpeaker(LOAD_SAMPLES, handleOf(sound), rate, load<i32>(clip, CHANNELS), load<i32>(clip, BITS), samplesOf(clip));
}

/** A hash of a clip of floats. It is never 0. */
export function digestOf(clip: Clip): u64 {
  const samples = samplesOf(clip);
  let digest: u64 = 0;
  for (let at = 0; at < lengthOf(samples); at += 4)
    digest = rotl<u64>(digest, 7) * 33 + load<u32>(startOf(samples) + at);
  return digest | ((<u64>1) << 63);
}

/** Sends the samples again if the program may have changed them. */
export function refreshClip(sound: Sound): void {
  const clip = load<Clip>(sound, CLIP);
  if (!load<usize>(clip, LOCK) || !hasSpeaker()) return;
  if (load<u64>(clip, DIGEST) && load<u64>(clip, DIGEST) == digestOf(clip)) return;
  store<u64>(clip, 0, DIGEST);
  tellSamples(sound);
}
