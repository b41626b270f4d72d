// Decodes FLAC, as RFC 9639 describes it. Each sample is predicted from those before, and the error is Rice-coded.
import { bitPosition, isPastEnd, peekHighFirst, readHighFirst, seekBit, skipBits } from "./bits";
import { nextPacket } from "./ogg";
import { addSample, openOutput, outputFrames } from "./output";
import { workspace } from "./workspace";

const SYNC = 0x7ffc;
const LARGEST_BLOCK = 65536;
// The channel assignments for decorrelated stereo. Lower numbers count independent channels.
const LEFT_AND_SIDE = 8;
const SIDE_AND_RIGHT = 9;
const MID_AND_SIDE = 10;
/** The weights of the fixed predictors of orders 0 to 4. */
const FIXED_WEIGHTS = memory.data<i32>([0, 0, 0, 0, 1, 0, 0, 0, 2, -1, 0, 0, 3, -3, 1, 0, 4, -6, 4, -1]);
const storedWeights = memory.data(128, 4);

let channels = 0;
let depth = 0;
/** A block of i32 for each channel. */
let blocks: usize = 0;
let framesDone = 0;

function readSigned(count: i32): i32 {
  return ((<i32>readHighFirst(count)) << (32 - count)) >> (32 - count);
}

/** Counts the zeros before the next one. */
function readUnary(): u32 {
  let count: u32 = 0;
  for (; !peekHighFirst() && !isPastEnd(); count += 32) skipBits(32);
  const zeros = clz(peekHighFirst());
  skipBits(zeros + 1);
  return count + zeros;
}

function readResidual(block: usize, size: i32, order: i32): void {
  const parameterSize = 4 + readHighFirst(2);
  const partitionOrder = <i32>readHighFirst(4);
  for (let partition = 1, i = order; partition <= 1 << partitionOrder && !isPastEnd(); partition++) {
    const parameter = readHighFirst(parameterSize);
    const plainSize = parameter == (1 << parameterSize) - 1 ? <i32>readHighFirst(5) : -1;
    for (; i < partition * (size >> partitionOrder); i++) {
      const folded: u32 = plainSize < 0 ? (readUnary() << parameter) | readHighFirst(parameter) : 0;
      store<i32>(block + 4 * i, plainSize < 0 ? (<i32>(folded >> 1)) ^ -(<i32>(folded & 1)) : readSigned(plainSize));
    }
  }
}

function readPredicted(block: usize, size: i32, bits: i32, order: i32, isFixed: bool): void {
  for (let i = 0; i < order; i++) store<i32>(block + 4 * i, readSigned(bits));
  const weights = isFixed ? FIXED_WEIGHTS + 16 * order : storedWeights;
  let shift: i64 = 0;
  if (!isFixed) {
    const precision = readHighFirst(4) + 1;
    shift = readHighFirst(5);
    for (let i = 0; i < order; i++) store<i32>(weights + 4 * i, readSigned(precision));
  }
  readResidual(block, size, order);
  for (let i = order; i < size; i++) {
    let sum: i64 = 0;
    for (let j = 0; j < order; j++) sum += <i64>load<i32>(weights + 4 * j) * load<i32>(block + 4 * (i - 1 - j));
    store<i32>(block + 4 * i, load<i32>(block + 4 * i) + <i32>(sum >> shift));
  }
}

function readSubframe(block: usize, size: i32, bits: i32): bool {
  const kind = <i32>readHighFirst(7);
  const wasted = readHighFirst(1) ? <i32>readUnary() + 1 : 0;
  bits -= wasted;
  if (bits < 1 || bits > 32) return false;
  if (kind < 2) {
    // One constant, or else plain samples.
    for (let i = 0; i < size; i++) store<i32>(block + 4 * i, kind || !i ? readSigned(bits) : load<i32>(block));
  } else if (kind >= 8 && kind <= 12) readPredicted(block, size, bits, kind - 8, true);
  else if (kind >= 32 && kind < 64) readPredicted(block, size, bits, kind - 31, false);
  else return false;
  for (let i = 0; i < size; i++) store<i32>(block + 4 * i, load<i32>(block + 4 * i) << wasted);
  return true;
}

function separateSides(size: i32, layout: i32): void {
  for (let at = blocks; at < blocks + 4 * size; at += 4) {
    const first = load<i32>(at);
    const second = load<i32>(at + 4 * LARGEST_BLOCK);
    const right = layout == LEFT_AND_SIDE ? first - second : layout == MID_AND_SIDE ? first - (second >> 1) : second;
    store<i32>(at, right + (layout == SIDE_AND_RIGHT ? first : second));
    store<i32>(at + 4 * LARGEST_BLOCK, right);
  }
}

/** Decodes one frame into the output. False at the end of the stream, or if the frame is damaged. */
function decodeFrame(): bool {
  if (framesDone >= outputFrames || readHighFirst(16) >> 1 != SYNC) return false;
  const sizeCode = <i32>readHighFirst(4);
  const rateCode = readHighFirst(4);
  const layout = <i32>readHighFirst(4);
  skipBits(4);
  // Skip the frame's number, which is coded as UTF-8 is.
  skipBits(8 * max(1, clz(~peekHighFirst())));
  let size = sizeCode == 1 ? 192 : sizeCode < 6 ? 144 << sizeCode : 1 << sizeCode;
  if (sizeCode == 6 || sizeCode == 7) size = readHighFirst(8 * (sizeCode - 5)) + 1;
  // Skip the sample rate, if it is there, and the header's checksum.
  skipBits((rateCode == 12 ? 8 : rateCode > 12 ? 16 : 0) + 8);
  if (layout > MID_AND_SIDE || (layout < LEFT_AND_SIDE ? layout + 1 : 2) != channels) return false;
  const side = layout < LEFT_AND_SIDE ? -1 : <i32>(layout != SIDE_AND_RIGHT);
  for (let channel = 0; channel < channels; channel++)
    if (!readSubframe(blocks + 4 * LARGEST_BLOCK * channel, size, depth + <i32>(channel == side))) return false;
  if (isPastEnd()) return false;
  seekBit(((bitPosition + 7) & ~7) + 16);
  if (side >= 0) separateSides(size, layout);
  const scale = <f32>1 / <f32>((<u32>1) << (depth - 1));
  for (let channel = 0; channel < channels; channel++)
    for (let i = 0; i < size; i++)
      addSample(framesDone + i, channel, scale * <f32>load<i32>(blocks + 4 * (LARGEST_BLOCK * channel + i)));
  framesDone += size;
  return true;
}

/** Reads STREAMINFO and opens the output. The bit reader must be at "fLaC", and is left there. */
function readStreamInfo(): bool {
  const start = bitPosition;
  skipBits(8 * 18 + 20);
  channels = readHighFirst(3) + 1;
  depth = readHighFirst(5) + 1;
  seekBit(start);
  blocks = workspace(4 * LARGEST_BLOCK * channels);
  framesDone = 0;
  return openOutput(channels);
}

/** The bit reader is at "fLaC". */
export function decodeFlac(): void {
  if (!readStreamInfo()) return;
  skipBits(32);
  for (let isLast = false; !isLast && !isPastEnd();) {
    isLast = readHighFirst(8) >= 128;
    skipBits(8 * readHighFirst(24));
  }
  while (decodeFrame());
}

/** The bit reader is at "fLaC" in the first packet. Later ones hold a frame each, or else metadata. */
export function decodeOggFlac(): void {
  if (readStreamInfo()) while (nextPacket()) decodeFrame();
}
