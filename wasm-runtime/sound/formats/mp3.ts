// The length of an MPEG audio file, found by counting its frames.
import { accept, byteAtOffset, fileSize, position, readBig, seek, skip } from "../../codecs/reader";
import { Clip, createClip } from "../clips";

/** In 8 kbit/s: MPEG-1 layers I, II and III, then MPEG-2 layer I, and layers II and III. */
// prettier-ignore
const BIT_RATES = memory.data<u8>([
  0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 0,
  0, 4, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 0,
  0, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 0,
  0, 4, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 28, 32, 0,
  0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 0,
]);
const SYNC: u32 = 0xffe00000;
/** The bits that all of a file's headers share: sync, version, layer and sample rate. */
const FIXED_BITS: u32 = 0xfffe0c00;
const MPEG_1 = 3;
const MPEG_2 = 2;
const MONO = 3;
/** This many valid frames in a row are taken for real audio, and not for a chance match. */
const CONVINCING_RUN = 4;
/** The samples by which a decoder's output lags. */
const DECODER_DELAY = 529;

export let firstHeader: u32 = 0;
// The frame that was found last.
export let frameOffset: u32 = 0;
export let frameSize: u32 = 0;
/** How many samples of the first frames are not part of the sound. */
export let samplesBefore = 0;
/** How many samples are not part of the sound, at both ends together. */
let samplesAdded = 0;

export function headerAt(offset: u32): u32 {
  seek(offset);
  return readBig(4);
}

function versionOf(header: u32): u32 {
  return (header >> 19) & 3;
}

export function isMpeg1(header: u32): bool {
  return versionOf(header) == MPEG_1;
}

export function channelsOf(header: u32): i32 {
  return ((header >> 6) & 3) == MONO ? 1 : 2;
}

export function sizeOfSideInformation(header: u32): i32 {
  return isMpeg1(header) ? (channelsOf(header) == 1 ? 17 : 32) : channelsOf(header) == 1 ? 9 : 17;
}

export function layerOf(header: u32): u32 {
  return 4 - ((header >> 17) & 3);
}

export function rateOf(header: u32): u32 {
  const code = (header >> 10) & 3;
  const rate = code == 0 ? 44100 : code == 1 ? 48000 : code == 2 ? 32000 : 0;
  return rate >> (versionOf(header) == MPEG_1 ? 0 : versionOf(header) == MPEG_2 ? 1 : 2);
}

function samplesIn(header: u32): u32 {
  return layerOf(header) == 1 ? 384 : layerOf(header) == 2 || versionOf(header) == MPEG_1 ? 1152 : 576;
}

/** The size in bytes of the frame that has this header, or 0 if it is not a valid header. */
function sizeOfFrame(header: u32): u32 {
  const layer = layerOf(header);
  if ((header & SYNC) != SYNC || versionOf(header) == 1 || layer == 4 || !rateOf(header)) return 0;
  const row = versionOf(header) == MPEG_1 ? layer - 1 : layer == 1 ? 3 : 4;
  const size =
    (samplesIn(header) * 1000 * <u32>load<u8>(BIT_RATES + 16 * row + ((header >> 12) & 15))) / rateOf(header);
  const padding = (header >> 9) & 1;
  return !size ? 0 : layer == 1 ? (size & ~3) + 4 * padding : size + padding;
}

/** Returns 0 unless a whole frame like `first` is there. */
function sizeOfFrameAt(offset: u32, first: u32): u32 {
  const header = headerAt(offset);
  const size: u32 = (header ^ first) & FIXED_BITS ? 0 : sizeOfFrame(header);
  return size <= fileSize - offset ? size : 0;
}

function startsId3v1Tag(offset: u32): bool {
  seek(offset);
  return accept(tag("TAG"));
}

function startsRun(offset: u32): bool {
  if (byteAtOffset(offset) != 0xff) return false;
  const first = headerAt(offset);
  for (let count = 0; count < CONVINCING_RUN; count++) {
    const size = sizeOfFrameAt(offset, first);
    if (!size) return count > 1 && (offset == fileSize || startsId3v1Tag(offset));
    offset += size;
  }
  return true;
}

/** Reads any Xing or Info frame, in which an encoder says how many samples it added at the two ends. */
function readEncoderNotes(): void {
  samplesBefore = samplesAdded = 0;
  seek(frameOffset + 4 + sizeOfSideInformation(firstHeader));
  if (!accept(tag("Xing")) && !accept(tag("Info"))) return;
  const fields = readBig(4);
  skip(4 * popcnt(fields & 0b1011) + (fields & 4 ? 100 : 0));
  const hasEnds = byteAtOffset(position) != 0;
  skip(21);
  const ends = hasEnds ? readBig(3) : 0;
  samplesBefore = samplesIn(firstHeader) + (hasEnds ? (ends >> 12) + DECODER_DELAY : 0);
  samplesAdded = samplesIn(firstHeader) + (ends >> 12) + (ends & 0xfff);
}

/** Finds the first frame at or after the reader's position. False if there is none. */
export function findFirstFrame(): bool {
  frameOffset = position;
  while (frameOffset < fileSize && !startsRun(frameOffset)) frameOffset++;
  if (frameOffset == fileSize) return false;
  firstHeader = headerAt(frameOffset);
  frameSize = sizeOfFrame(firstHeader);
  readEncoderNotes();
  return true;
}

/** Finds the next frame, skipping any damage. False at the end of the file. */
export function findNextFrame(): bool {
  frameOffset += frameSize;
  frameSize = sizeOfFrameAt(frameOffset, firstHeader);
  while (!frameSize && ++frameOffset < fileSize)
    if (startsRun(frameOffset)) frameSize = sizeOfFrameAt(frameOffset, firstHeader);
  return frameSize != 0;
}

export function readMp3(): Clip {
  if (!findFirstFrame()) return 0;
  let samples = -(<f64>samplesAdded);
  do samples += samplesIn(firstHeader);
  while (findNextFrame());
  return createClip(samples, rateOf(firstHeader));
}
