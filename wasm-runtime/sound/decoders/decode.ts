// Decodes Ogg Vorbis, MP3 and FLAC, for _MEMSOUND alone. The host has decoders of its own for playing them.
import { lengthOf, Str } from "../../base/view";
import { accept, bytesLeft, position, readBytes, seek, startReading } from "../../codecs/reader";
import { Clip } from "../clips";
import { skipId3Tags } from "../formats/detect";
import { readHighFirst, seekBit, startBits } from "./bits";
import { decodeFlac, decodeOggFlac } from "./flac";
import { decodeMp3 } from "./mp3/mp3";
import { nextPacket, startPackets } from "./ogg";
import { expectOutput, output } from "./output";
import { decodeVorbis } from "./vorbis/vorbis";
import { freeWorkspace } from "./workspace";

/** Even silence takes more room than this, so a file that claims more frames is damaged. */
const MOST_FRAMES_IN_A_BYTE = 1024.0;
const LOWEST_RATE: u32 = 4000;
/** The first packet of FLAC in Ogg starts with this, and has "fLaC" at its tenth byte. */
const OGG_FLAC = 0x7f;

function decodeOgg(): void {
  startPackets();
  if (!nextPacket()) return;
  const isFlac = readHighFirst(8) == OGG_FLAC;
  seekBit(isFlac ? 8 * 9 : 0);
  if (isFlac) decodeOggFlac();
  else decodeVorbis();
}

/** Returns a clip of floats, or 0 if the file's headers are damaged or there is no room. Later damage is silence. */
export function decodeFile(file: Str, frames: f64, rate: u32): Clip {
  if (frames > min(MOST_FRAMES_IN_A_BYTE * lengthOf(file), i32.MAX_VALUE) || rate < LOWEST_RATE) return 0;
  expectOutput(<i32>frames, rate);
  startReading(file);
  skipId3Tags();
  const start = position;
  if (accept(tag("OggS"))) decodeOgg();
  else if (accept(tag("fLaC"))) {
    seek(start);
    startBits(readBytes(bytesLeft()));
    decodeFlac();
  } else decodeMp3();
  freeWorkspace();
  return output;
}
