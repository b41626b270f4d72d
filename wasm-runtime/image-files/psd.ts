// Decodes the merged picture of a Photoshop file, in RGB. Its channels come one after another.
import { bytesLeft, fileSize, readBig, readByte, skip } from "../codecs/reader";
import { OPAQUE } from "../images/default-palettes";
import { picture, pixelAt, pixelCount, setPixel, startPicture } from "./picture";

const RGB_MODE = 3;
const ALPHA = 3;
const NO_RUN = 128;
/** The sections before the picture: colour data, resources and layers, each preceded by its length. */
const SKIPPED_SECTIONS = 3;

function setLevel(index: i32, channel: i32, level: i32): void {
  store<u8>(picture + (index << 2) + (channel == ALPHA ? ALPHA : 2 - channel), level);
}

function unpackChannel(channel: i32): bool {
  for (let i = 0; i < pixelCount();) {
    if (!bytesLeft()) return false;
    const code = readByte();
    const end = i + (code < NO_RUN ? code + 1 : code == NO_RUN ? 0 : 257 - code);
    if (end > pixelCount()) return false;
    const repeated = code > NO_RUN ? readByte() : -1;
    for (; i < end; i++) setLevel(i, channel, repeated < 0 ? readByte() : repeated);
  }
  return true;
}

/** Photoshop stores a translucent pixel blended with white. This recovers its own colour. */
function removeWhite(index: i32): void {
  const alpha = <i32>(pixelAt(index) >> 24);
  for (let channel = 0; alpha && alpha < 255 && channel < ALPHA; channel++) {
    const level = (<i32>(pixelAt(index) >> (16 - 8 * channel))) & 255;
    setLevel(index, channel, max(((level + alpha - 255) * 255) / alpha, 0));
  }
}

export function decodePsd(): bool {
  const version = readBig(2);
  skip(6);
  const channels = <i32>readBig(2);
  const rows = readBig(4);
  const columns = readBig(4);
  const bits = readBig(2);
  const mode = readBig(2);
  for (let i = 0; i < SKIPPED_SECTIONS; i++) skip(readBig(4));
  const packing = readBig(2);
  const isKnown = version == 1 && mode == RGB_MODE && (bits == 8 ? packing <= 1 : bits == 16 && !packing);
  if (!isKnown || !startPicture(columns, rows, fileSize)) return false;
  if (packing) skip(2 * rows * channels);
  for (let i = 0; i < pixelCount(); i++) setPixel(i, OPAQUE);
  for (let channel = 0; channel < min(channels, 4); channel++) {
    if (packing && !unpackChannel(channel)) return false;
    for (let i = 0; !packing && i < pixelCount(); i++) setLevel(i, channel, readBig(bits >> 3) >> (bits - 8));
  }
  for (let i = 0; i < pixelCount(); i++) removeWhite(i);
  return true;
}
