// WAV files.
import { position, readLittle, seek, skip } from "../../codecs/reader";
import { Clip } from "../clips";
import { readAdpcm } from "./adpcm";
import { findChunk } from "./chunks";
import { A_LAW, FLOAT, MU_LAW, readSamples, UNSIGNED } from "./pcm";

const PCM = 1;
const MICROSOFT_ADPCM = 2;
const IEEE_FLOAT = 3;
const ALAW = 6;
const MULAW = 7;
const IMA_ADPCM = 17;
const EXTENSIBLE = 0xfffe;

export function readWav(): Clip {
  if (findChunk(tag("fmt "), false) < 16) return 0;
  const start = position;
  let format = readLittle(2);
  const channels = readLittle(2);
  const rate = readLittle(4);
  skip(4);
  const blockSize = readLittle(2);
  const size = (readLittle(2) + 7) >> 3;
  seek(start + 24);
  if (format == EXTENSIBLE) format = readLittle(2);

  const length = findChunk(tag("data"), false);
  if (format == MICROSOFT_ADPCM || format == IMA_ADPCM)
    return readAdpcm(length, rate, channels, blockSize, format == IMA_ADPCM);
  if (format != PCM && format != IEEE_FLOAT && format != ALAW && format != MULAW) return 0;
  const encoding = format == PCM ? UNSIGNED : format == IEEE_FLOAT ? FLOAT : format == ALAW ? A_LAW : MU_LAW;
  return readSamples(length, rate, channels, encoding, size, false);
}
