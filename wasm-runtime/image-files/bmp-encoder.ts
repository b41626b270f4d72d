// Encodes BMP and ICO, with 32-bit pixels.
import { lengthOf, view } from "../base/view";
import { finishWriting, writeBytes, writeLittle, writeTag, writeZeros, writtenSize } from "../codecs/writer";
import { BIT_FIELDS, ICON_ENTRY_SIZE } from "./bmp";
import { height, picture, pixelCount, swapRedAndBlue, width } from "./picture";
import { encodePng } from "./png-encoder";

const BMP_FILE_HEADER_SIZE = 14;
/** The size of the version 4 header, which is the first to name a mask for alpha. */
const BMP_HEADER_SIZE = 108;
const ICON_HEADER_SIZE = 6;

/** Writes an icon that holds one image, as a PNG. */
export function encodeIcon(): void {
  encodePng();
  const png = finishWriting();
  writeZeros(2);
  writeLittle(1, 2); // not a cursor
  writeLittle(1, 2);
  writeLittle(width < 256 ? width : 0, 1);
  writeLittle(height < 256 ? height : 0, 3);
  writeLittle(1, 2); // planes
  writeLittle(32, 2);
  writeLittle(lengthOf(png), 4);
  writeLittle(ICON_HEADER_SIZE + ICON_ENTRY_SIZE, 4);
  writeBytes(png);
}

export function encodeBmp(): void {
  const pixelsAt = BMP_FILE_HEADER_SIZE + BMP_HEADER_SIZE;
  writeTag(tag("BM"));
  writeLittle(pixelsAt + (pixelCount() << 2), 8);
  writeLittle(pixelsAt, 4);
  writeLittle(BMP_HEADER_SIZE, 4);
  writeLittle(width, 4);
  writeLittle(height, 4);
  writeLittle(1, 2); // planes
  writeLittle(32, 2);
  writeLittle(BIT_FIELDS, 4);
  writeZeros(20);
  for (let i = 0; i < 4; i++) writeLittle(swapRedAndBlue((<u32>255) << (8 * i)), 4);
  writeZeros(pixelsAt - writtenSize);
  for (let y = height - 1; y >= 0; y--) writeBytes(view(picture + ((y * width) << 2), width << 2));
}
