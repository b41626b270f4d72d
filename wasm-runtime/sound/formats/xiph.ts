// The lengths of FLAC and Ogg files.
import { accept, bytesLeft, readBig, readByte, readLittle, seek, skip } from "../../codecs/reader";
import { Clip, createClip } from "../clips";

const TWO_TO_32 = 4294967296.0;
const STREAM_INFO_SIZE: u32 = 34;
/** The offset, in an Ogg page, of its count of segments. */
const SEGMENT_COUNT = 26;

/** The reader is past "fLaC". */
export function readFlac(): Clip {
  if ((readBig(4) & 0x7fffffff) != STREAM_INFO_SIZE || bytesLeft() <= STREAM_INFO_SIZE) return 0;
  skip(10);
  const fields = readBig(4);
  return createClip(<f64>(fields & 15) * TWO_TO_32 + readBig(4), fields >> 12);
}

/** The stream's length in frames: the largest granule position among its complete pages. */
function framesInPages(): f64 {
  let frames: f64 = 0;
  seek(14);
  const stream = readLittle(4);
  seek(0);
  while (bytesLeft()) {
    if (!accept(tag("OggS"))) {
      skip(1);
      continue;
    }
    skip(2);
    const count = <f64>readLittle(4) + <f64>(<i32>readLittle(4)) * TWO_TO_32;
    const isOurs = readLittle(4) == stream;
    skip(8);
    let size: u32 = 0;
    for (let segments = readByte(); segments > 0; segments--) size += readByte();
    if (isOurs && size <= bytesLeft()) frames = max(frames, count);
    skip(size);
  }
  return frames;
}

export function readOgg(): Clip {
  seek(SEGMENT_COUNT);
  skip(readByte());
  if (accept(tag("\u007fFLAC"))) skip(4 + 4 + 4 + 10);
  else if (accept(tag("\u0001vorbis"))) return readVorbis();
  else return 0;
  const rate = readBig(4) >> 12;
  return createClip(framesInPages(), rate);
}

function readVorbis(): Clip {
  skip(5);
  const rate = readLittle(4);
  return createClip(framesInPages(), rate);
}
