// Samples that are stored one by one, as WAV and AIFF files have them.
import { bytesLeft, readBig, readByte, readLittle } from "../../codecs/reader";
import { Clip, createSampledClip, SAMPLES } from "../clips";

export const UNSIGNED = 0;
export const SIGNED = 1;
export const FLOAT = 2;
export const A_LAW = 3;
export const MU_LAW = 4;

/** Decodes an A-law or mu-law sample of G.711: a sign, three bits of exponent and four of fraction. */
function expand(code: i32, encoding: i32): i32 {
  code ^= encoding == A_LAW ? 0xd5 : 0xff;
  const exponent = (code >> 4) & 7;
  const fraction = 2 * (code & 15) + 1;
  let size = ((fraction + 32) << (exponent + 2)) - 132;
  if (encoding == A_LAW) size = (exponent ? fraction + 32 : fraction) << max(exponent + 2, 3);
  return code & 128 ? -size : size;
}

function readWide(encoding: i32, size: i32, isBigEndian: bool): f32 {
  if (size == 8) {
    const bits = (<u64>readLittle(4)) | ((<u64>readLittle(4)) << 32);
    const ordered = isBigEndian ? bswap(bits) : bits;
    return encoding == FLOAT ? <f32>reinterpret<f64>(ordered) : <f32>(<i64>ordered) / <f32>i64.MAX_VALUE;
  }
  const bits = (isBigEndian ? readBig(size) : readLittle(size)) << (32 - 8 * size);
  return encoding == FLOAT ? reinterpret<f32>(bits) : <f32>(<i32>bits) / <f32>i32.MAX_VALUE;
}

/** Reads up to `length` bytes of samples, each `size` bytes long. */
export function readSamples(length: u32, rate: u32, channels: u32, encoding: i32, size: i32, isBigEndian: bool): Clip {
  const isLaw = encoding >= A_LAW;
  const fits = isLaw ? size == 1 : size == 4 || size == 8 || (encoding != FLOAT && size >= 1 && size <= 3);
  if (!fits || !channels) return 0;
  const frames = min(length, bytesLeft()) / (channels * size);
  const clip = createSampledClip(frames, rate, channels, isLaw ? 16 : min(size, 2) == size ? 8 * size : 32);
  if (!clip) return 0;
  const samples = load<usize>(clip, SAMPLES);
  for (let i: u32 = 0; i < frames * channels; i++) {
    if (isLaw) store<i16>(samples + 2 * i, expand(readByte(), encoding));
    else if (size == 1) store<u8>(samples + i, readByte() ^ (encoding == SIGNED ? 128 : 0));
    else if (size == 2) store<u16>(samples + 2 * i, isBigEndian ? readBig(2) : readLittle(2));
    else store<f32>(samples + 4 * i, readWide(encoding, size, isBigEndian));
  }
  return clip;
}
