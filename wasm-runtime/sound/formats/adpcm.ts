// The two ADPCM encodings of WAV files. Each block starts with every channel's state, and then has four bits a sample.
import { byteAtOffset, bytesLeft, position } from "../../codecs/reader";
import { Clip, createSampledClip, SAMPLES } from "../clips";

const IMA_HEADER_SIZE: u32 = 4;
const MICROSOFT_HEADER_SIZE: u32 = 7;

const IMA_STEPS = memory.data<u16>([
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
  130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
  1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
  7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
]);
const LAST_IMA_STEP = 88;
/** What Microsoft's step is multiplied by after a code, in 256ths, indexed by the code's magnitude. */
const STEP_GROWTH = memory.data<u16>([230, 230, 230, 230, 307, 409, 512, 614, 768]);
/** Pairs of weights for the last two samples, in 256ths. */
const PREDICTORS = memory.data<i16>([256, 0, 512, -256, 0, 0, 192, 64, 240, 0, 460, -208, 392, -232]);
const LAST_PREDICTOR = 6;

function integerAt(offset: u32): i32 {
  return <i16>(byteAtOffset(offset) | (byteAtOffset(offset + 1) << 8));
}

function clampSample(value: i32): i32 {
  return max(-32768, min(value, 32767));
}

/** Decodes one channel of an IMA block, in which the channels take turns four bytes at a time. */
function decodeIma(block: u32, channel: u32, channels: u32, target: usize, frames: u32): void {
  let sample = integerAt(block + 4 * channel);
  let index = min(byteAtOffset(block + 4 * channel + 2), LAST_IMA_STEP);
  for (let i: u32 = 0; i < frames; i++) {
    store<i16>(target + 2 * channels * i, sample);
    const code = byteAtOffset(block + 4 * (((i >> 3) + 1) * channels + channel) + ((i >> 1) & 3)) >> (4 * (i & 1));
    const step = <i32>load<u16>(IMA_STEPS + 2 * index);
    const change = (step >> 3) + (code & 1 ? step >> 2 : 0) + (code & 2 ? step >> 1 : 0) + (code & 4 ? step : 0);
    sample = clampSample(code & 8 ? sample - change : sample + change);
    index = max(0, min(index + (code & 4 ? 2 * (code & 3) + 2 : -1), LAST_IMA_STEP));
  }
}

/** Decodes one channel of a Microsoft block, in which the channels take turns one code at a time. */
function decodeMicrosoft(block: u32, channel: u32, channels: u32, target: usize, frames: u32): void {
  const weights = PREDICTORS + 4 * min(byteAtOffset(block + channel), LAST_PREDICTOR);
  let step = integerAt(block + channels + 2 * channel);
  let newer = integerAt(block + 3 * channels + 2 * channel);
  let older = integerAt(block + 5 * channels + 2 * channel);
  for (let i: u32 = 0; i < frames; i++) {
    store<i16>(target + 2 * channels * i, older);
    const turn = i * channels + channel;
    const code = (byteAtOffset(block + MICROSOFT_HEADER_SIZE * channels + (turn >> 1)) << (turn & 1 ? 28 : 24)) >> 28;
    const predicted = (newer * load<i16>(weights) + older * load<i16>(weights, 2)) >> 8;
    older = newer;
    newer = clampSample(predicted + code * step);
    step = max(16, (step * <i32>load<u16>(STEP_GROWTH + 2 * abs(code))) >> 8);
  }
}

function framesInBlock(size: u32, channels: u32, isIma: bool): u32 {
  const headers = (isIma ? IMA_HEADER_SIZE : MICROSOFT_HEADER_SIZE) * channels;
  return size < headers ? 0 : (2 * (size - headers)) / channels + (isIma ? 1 : 2);
}

export function readAdpcm(length: u32, rate: u32, channels: u32, blockSize: u32, isIma: bool): Clip {
  if (!channels || channels > 2 || !blockSize) return 0;
  length = min(length, bytesLeft());
  const perBlock = framesInBlock(blockSize, channels, isIma);
  const frames = (length / blockSize) * perBlock + framesInBlock(length % blockSize, channels, isIma);
  const clip = createSampledClip(frames, rate, channels, 16);
  if (!clip) return 0;
  for (let done: u32 = 0, block = position; done < frames; done += perBlock, block += blockSize) {
    for (let channel: u32 = 0; channel < channels; channel++) {
      const target = load<usize>(clip, SAMPLES) + 2 * (done * channels + channel);
      if (isIma) decodeIma(block, channel, channels, target, min(perBlock, frames - done));
      else decodeMicrosoft(block, channel, channels, target, min(perBlock, frames - done));
    }
  }
  return clip;
}
