// Where a decoder puts its samples: a clip of floats, as long as the file's reader said it would be.
import { Clip, createSampledClip, SAMPLES } from "../clips";

export let output: Clip = 0;
export let outputFrames: i32 = 0;
let rate: u32 = 0;
let channelCount: i32 = 0;

export function expectOutput(frames: i32, frameRate: u32): void {
  output = 0;
  outputFrames = frames;
  rate = frameRate;
}

/** Allocates the output clip. False if there is no room. */
export function openOutput(channels: i32): bool {
  channelCount = channels;
  output = createSampledClip(outputFrames, rate, channels, 32);
  return output != 0;
}

/** Frames before the start and after the end are dropped, since encoders pad both. */
// @inline
export function addSample(frame: i32, channel: i32, value: f32): void {
  if (<u32>frame >= <u32>outputFrames) return;
  const address = load<usize>(output, SAMPLES) + 4 * (frame * channelCount + channel);
  store<f32>(address, load<f32>(address) + value);
}
