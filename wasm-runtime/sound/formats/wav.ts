// WAV files.

import { accept, bytesLeft, position, readLittle, seek, skip } from "../../images/reader";
import { Clip } from "../clips";
import { readAdpcm } from "./adpcm";
import { A_LAW, FLOAT, MU_LAW, readSamples, skipChunk, UNSIGNED } from "./pcm";

const PCM = 1;
const MICROSOFT_ADPCM = 2;
const IEEE_FLOAT = 3;
const ALAW = 6;
const MULAW = 7;
const IMA_ADPCM = 17;
const EXTENSIBLE = 0xfffe;

/** Returns the size of the chunk, with the reader at its contents or else at the file's end. */
function findChunk(name: u64): u32 {
  seek(12);
  while (bytesLeft() && !accept(name)) {
    skip(4);
    skipChunk(readLittle(4));
  }
  return readLittle(4);
}

export function readWav(): Clip {
  if (findChunk(tag("fmt ")) < 16) return 0;
  const start = position;
  let format = readLittle(2);
  const channels = readLittle(2);
  const rate = readLittle(4);
  skip(4);
  const blockSize = readLittle(2);
  const size = (readLittle(2) + 7) >> 3;
  seek(start + 24);
  if (format == EXTENSIBLE) format = readLittle(2);

  const length = findChunk(tag("data"));
  if (format == MICROSOFT_ADPCM || format == IMA_ADPCM)
    return readAdpcm(length, rate, channels, blockSize, format == IMA_ADPCM);
  if (format != PCM && format != IEEE_FLOAT && format != ALAW && format != MULAW) return 0;
  const encoding = format == PCM ? UNSIGNED : format == IEEE_FLOAT ? FLOAT : format == ALAW ? A_LAW : MU_LAW;
  return readSamples(length, rate, channels, encoding, size, false);
}
