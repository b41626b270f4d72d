// The chunks of WAV and AIFF files, which follow a header of 12 bytes. Sizes are big-endian in AIFF only.
//
//   | name: 4 letters | size: u32 | contents, padded to an even size |
import { accept, bytesLeft, readBig, readLittle, seek, skip } from "../../codecs/reader";

const HEADER_SIZE = 12;

function readSize(isBigEndian: bool): u32 {
  return isBigEndian ? readBig(4) : readLittle(4);
}

/** Returns the size of the chunk, with the reader at its contents or else at the file's end. */
export function findChunk(name: u64, isBigEndian: bool): u32 {
  seek(HEADER_SIZE);
  while (bytesLeft() && !accept(name)) {
    skip(4);
    const size = readSize(isBigEndian);
    skip(size);
    skip(size & 1);
  }
  return readSize(isBigEndian);
}
