// Puts together the packets of an Ogg file's first stream. A page lists the sizes of its segments, and a segment of
// less than 255 bytes ends a packet.
import { lengthOf, startOf, view } from "../../base/view";
import { accept, byteAtOffset, bytesLeft, fileSize, position, readByte, readBytes } from "../../codecs/reader";
import { readLittle, seek, skip } from "../../codecs/reader";
import { startBits } from "./bits";
import { workspace } from "./workspace";

/** The offset, in a page, of its stream's serial number. */
const STREAM = 14;
const FULL_SEGMENT = 255;

let stream: u32 = 0;
let packet: usize = 0;
/** The offsets of the sizes of the page's remaining segments. */
let nextSize: u32 = 0;
let sizesEnd: u32 = 0;

export function startPackets(): void {
  seek(STREAM);
  stream = readLittle(4);
  seek(0);
  packet = workspace(fileSize);
  nextSize = sizesEnd = 0;
}

/** Moves on through the pages until one of our stream has a segment left. False at the end of the file. */
function findSegment(): bool {
  while (nextSize == sizesEnd) {
    while (bytesLeft() && !accept(tag("OggS"))) skip(1);
    if (!bytesLeft()) return false;
    skip(STREAM - 4);
    const isOurs = readLittle(4) == stream;
    skip(8);
    const count = readByte();
    nextSize = position;
    skip(count);
    sizesEnd = position;
    if (!isOurs) while (nextSize < sizesEnd) skip(byteAtOffset(nextSize++));
  }
  return true;
}

/** Points the bit reader at the next packet. False if there is none. */
export function nextPacket(): bool {
  let length = 0;
  for (let size = FULL_SEGMENT; size == FULL_SEGMENT;) {
    if (!findSegment()) return false;
    size = byteAtOffset(nextSize++);
    const segment = readBytes(size);
    memory.copy(packet + length, startOf(segment), lengthOf(segment));
    length += lengthOf(segment);
  }
  startBits(view(packet, length));
  return true;
}
