// AIFF and AIFF-C files.
import { accept, readBig, skip } from "../../codecs/reader";
import { Clip } from "../clips";
import { findChunk } from "./chunks";
import { A_LAW, FLOAT, MU_LAW, readSamples, SIGNED, UNSIGNED } from "./pcm";

/** The exponent at which an 80-bit float's top 32 bits are its value. */
const WHOLE_EXPONENT: u32 = 16383 + 31;

export function readAiff(): Clip {
  skip(4);
  const namesEncoding = accept(tag("AIFC"));
  if ((!namesEncoding && !accept(tag("AIFF"))) || findChunk(tag("COMM"), true) < 18) return 0;
  const channels = readBig(2);
  skip(4);
  let size = (readBig(2) + 7) >> 3;
  const shift = WHOLE_EXPONENT - readBig(2);
  const rate = shift < 32 ? readBig(4) >> shift : 0;
  skip(4);

  let encoding = SIGNED;
  const isLittleEndian = namesEncoding && accept(tag("sowt"));
  if (namesEncoding && !isLittleEndian && !accept(tag("NONE")) && !accept(tag("twos"))) {
    if (accept(tag("raw "))) encoding = UNSIGNED;
    else if (accept(tag("fl")) || accept(tag("FL"))) encoding = FLOAT;
    else if (accept(tag("alaw")) || accept(tag("ALAW"))) encoding = A_LAW;
    else if (accept(tag("ulaw")) || accept(tag("ULAW"))) encoding = MU_LAW;
    else return 0;
    if (encoding >= A_LAW) size = 1;
  }

  const length = findChunk(tag("SSND"), true);
  const offset = readBig(4);
  skip(4);
  skip(offset);
  return readSamples(length - 8 - offset, rate, channels, encoding, size, !isLittleEndian);
}
