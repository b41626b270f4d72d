// Decodes binary PGM and PPM.
import { bytesLeft, fileSize, readByte, skip } from "../codecs/reader";
import { colorOf, pixelCount, setPixel, startPicture } from "./picture";
import { readDecimal } from "./text-headers";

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
