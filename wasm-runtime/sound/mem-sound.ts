// _MEMSOUND. QB64-PE converts a file to the speaker's rate as it loads, and programs count on that to find their
// place in the samples. Here the conversion, and any decoding, waits until they are asked for.
import { swapBytes } from "../base/bytes";
import { EMPTY, Str } from "../base/view";
import { createLock, releaseLock } from "../language/locks";
import { memOfSound } from "../language/mem-blocks";
import { RATE } from "../output/speaker";
import { BITS, CHANNELS, Clip, CLIP, createSampledClip, FRAME_RATE, FRAMES, frameSizeOf, IS_BLANK } from "./clips";
import { DIGEST, digestOf, discardFile, FILE, lengthOfClip, LOCK, releaseClip, SAMPLES, samplesOf } from "./clips";
import { decodeFile } from "./decoders/decode";
import { RECORDING, soundAt } from "./handles";

// The values of a _MEM block's TYPE for 8, 16 and 32-bit samples.
const UNSIGNED_BYTES = 1 + 128 + 1024;
const INTEGERS = 2 + 128;
const SINGLES = 4 + 256;

function sampleAt(clip: Clip, index: u32): f64 {
  const samples = load<usize>(clip, SAMPLES);
  const bits = load<i32>(clip, BITS);
  if (bits == 8) return load<u8>(samples + index);
  return bits == 16 ? <f64>load<i16>(samples + 2 * index) : <f64>load<f32>(samples + 4 * index);
}

function putSample(clip: Clip, index: u32, value: f64): void {
  const samples = load<usize>(clip, SAMPLES);
  const bits = load<i32>(clip, BITS);
  if (bits == 8) store<u8>(samples + index, <u8>nearest(value));
  else if (bits == 16) store<i16>(samples + 2 * index, <i16>nearest(value));
  else store<f32>(samples + 4 * index, <f32>value);
}

/** Gives `clip` the format and samples of `other`, and releases `other`. */
function takeSamples(clip: Clip, other: Clip): void {
  swapBytes(clip, other, SAMPLES + sizeof<usize>());
  releaseClip(other);
}

/** Resamples the clip to the speaker's rate, by linear interpolation. False if there is no room. */
function convertRate(clip: Clip): bool {
  const channels = load<u32>(clip, CHANNELS);
  const frames = <u32>lengthOfClip(clip);
  const converted = createSampledClip(frames, RATE, channels, load<u32>(clip, BITS));
  if (!converted) return false;
  const last = <u32>load<f64>(clip, FRAMES) - 1;
  for (let frame: u32 = 0; frame < frames; frame++) {
    const place = (<f64>frame * load<u32>(clip, FRAME_RATE)) / RATE;
    for (let channel: u32 = 0; channel < channels; channel++) {
      const from = sampleAt(clip, min(<u32>place, last) * channels + channel);
      const to = sampleAt(clip, min(<u32>place + 1, last) * channels + channel);
      putSample(converted, frame * channels + channel, from + (to - from) * (place - floor(place)));
    }
  }
  takeSamples(clip, converted);
  return true;
}

function decodeClip(clip: Clip): bool {
  const decoded = decodeFile(load<Str>(clip, FILE), load<f64>(clip, FRAMES), load<u32>(clip, FRAME_RATE));
  discardFile(clip);
  if (decoded) takeSamples(clip, decoded);
  return decoded != 0;
}

function hasSamplesToShow(clip: Clip): bool {
  const isJustDecoded = load<Str>(clip, FILE) != EMPTY && decodeClip(clip);
  if (!load<usize>(clip, SAMPLES)) return false;
  if (!load<bool>(clip, IS_BLANK) && load<u32>(clip, FRAME_RATE) != RATE && !convertRate(clip)) return false;
  if (isJustDecoded) store<u64>(clip, digestOf(clip), DIGEST);
  return true;
}

/** _MEMSOUND. If the sound has no samples to give, the block is empty and already freed. */
export function soundBlock(handle: i32, channel: u32): usize {
  const sound = channel <= 1 ? soundAt(handle, RECORDING) : 0;
  const clip = sound ? load<Clip>(sound, CLIP) : 0;
  if (!clip || !hasSamplesToShow(clip)) {
    const lock = createLock(0, 0);
    const block = memOfSound(EMPTY, 0, 0, lock, 0);
    releaseLock(lock);
    return block;
  }
  if (!load<usize>(clip, LOCK)) store<usize>(clip, createLock(0, 0), LOCK);
  const bits = load<i32>(clip, BITS);
  const type = bits == 8 ? UNSIGNED_BYTES : bits == 16 ? INTEGERS : SINGLES;
  return memOfSound(samplesOf(clip), type, frameSizeOf(clip), createLock(0, load<usize>(clip, LOCK)), handle);
}
