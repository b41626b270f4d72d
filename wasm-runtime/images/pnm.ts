// Decodes binary PGM and PPM, and holds the reading of the text headers that HDR has too.

import { LINE_FEED, ZERO } from "../io/text";
import { SPACE } from "../strings/view";
import { colorOf, pixelCount, setPixel, startPicture } from "./picture";
import { byteAtOffset, bytesLeft, fileSize, position, readByte, skip } from "./reader";

const HASH = 35;

export function skipLine(): void {
  while (bytesLeft() && readByte() != LINE_FEED);
}

/** Passes the blanks and comments before it, and one byte after it. */
export function readDecimal(): u32 {
  while (bytesLeft() && (byteAtOffset(position) <= SPACE || byteAtOffset(position) == HASH))
    if (readByte() == HASH) skipLine();
  let value: u32 = 0;
  for (let digit: u32; (digit = readByte() - ZERO) < 10;) value = min(value, 100_000_000) * 10 + digit;
  return value;
}

/** As in QB64-PE, levels are not stretched to the file's maximum. */
function readLevel(size: u32): u32 {
  const level = readByte();
  skip(size - 1);
  return level;
}

export function decodePnm(isColor: bool): bool {
  const columns = readDecimal();
  const rows = readDecimal();
  const maximum = readDecimal();
  const size: u32 = maximum > 255 ? 2 : 1;
  const isWhole = <u64>columns * rows <= <u64>(bytesLeft() / (isColor ? 3 * size : size));
  if (maximum > 65535 || !isWhole || !startPicture(columns, rows, fileSize)) return false;
  for (let i = 0; i < pixelCount(); i++) {
    const first = readLevel(size);
    setPixel(i, isColor ? colorOf(first, readLevel(size), readLevel(size)) : colorOf(first, first, first));
  }
  return true;
}
