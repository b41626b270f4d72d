// _SAVEIMAGE. The name's extension chooses the format. Failing that the requirements do, and an extension is added.
import { lengthOf, startOf, Str, view } from "../base/view";
import { finishWriting, writeBytes, writeTag, writtenSize } from "../codecs/writer";
import { BAD_FILE_NAME, ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { colorInCell } from "../graphics/put-text-image";
import { paletteEntry } from "../images/default-palettes";
import { fontOf, hasFlag, heightOf, IS_CONSOLE, isText, isTrueColor, pixelAddress, pixelsOf } from "../images/image";
import { widthOf } from "../images/image";
import { displayed, imageOf } from "../images/pages";
import { writeWholeFile } from "../io/files/whole-files";
import { allocateScratch } from "../memory/scratch";
import { mentions, pin } from "../strings/pieces";
import { right } from "../strings/slices";
import { encodeBmp, encodeIcon } from "./bmp-encoder";
import { encodeGif } from "./gif-encoder";
import { encodeHdr } from "./hdr";
import { encodeJpeg } from "./jpeg/encode";
import { height, setPixel, usePicture, width } from "./picture";
import { encodePng } from "./png-encoder";
import { encodeQoi } from "./qoi";
import { encodeTga } from "./tga";

const EXTENSION_LENGTH = 4;
const LARGEST_16_BIT_SIZE = 0xffff;

/** The first extension that the text mentions, as a tag, or 0. */
function extensionIn(text: Str, needsDot: bool): u64 {
  const all = pin(ascii(".png.qoi.bmp.tga.jpg.hdr.gif.ico"));
  const skipped = needsDot ? 0 : 1;
  for (let next = startOf(all); next < startOf(all) + lengthOf(all); next += EXTENSION_LENGTH)
    if (mentions(text, view(next + skipped, EXTENSION_LENGTH - skipped))) return load<u32>(next);
  return 0;
}

/** Makes the image the picture to encode. A text image is drawn in a built-in font, 8 pixels wide. */
function takePicture(image: usize): void {
  if (isTrueColor(image)) return usePicture(pixelsOf(image), widthOf(image), heightOf(image));
  const font = fontOf(image) == 8 || fontOf(image) == 14 ? fontOf(image) : 16;
  const columns = widthOf(image) * (isText(image) ? 8 : 1);
  const rows = heightOf(image) * (isText(image) ? font : 1);
  usePicture(allocateScratch(<usize>min(<u64>columns * rows * 4, u32.MAX_VALUE)), columns, rows);
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const index = isText(image)
        ? colorInCell(font, load<u16>(pixelAddress(image, x >> 3, y / font)), x & 7, y % font)
        : <i32>load<u8>(pixelAddress(image, x, y));
      setPixel(y * columns + x, paletteEntry(image, index));
    }
  }
}

/** Raises an error and returns false if the format cannot hold the picture. */
function encode(extension: u64): bool {
  if (extension == tag(".hdr")) encodeHdr();
  else if (extension == tag(".png")) encodePng();
  else if (extension == tag(".bmp")) encodeBmp();
  else if (extension == tag(".qoi")) encodeQoi();
  else if (extension == tag(".ico")) encodeIcon();
  else if (max(width, height) > LARGEST_16_BIT_SIZE) raise(ILLEGAL_FUNCTION_CALL);
  else if (extension == tag(".tga")) encodeTga();
  else if (extension == tag(".jpg")) encodeJpeg();
  else encodeGif();
  return writtenSize > 0;
}

function withExtension(name: Str, extension: u64): Str {
  writeBytes(name);
  writeTag(extension);
  return finishWriting();
}

export function saveImage(name: Str, handle: i32, requirements: Str, given: i32): void {
  if (!lengthOf(name)) return raise(BAD_FILE_NAME);
  const image = given ? imageOf(handle) : displayed;
  if (!image) return;
  if (hasFlag(image, IS_CONSOLE)) return raise(ILLEGAL_FUNCTION_CALL);
  let extension = lengthOf(name) > EXTENSION_LENGTH ? extensionIn(right(name, EXTENSION_LENGTH), true) : 0;
  if (!extension) {
    extension = extensionIn(requirements, false);
    if (!extension) extension = tag(".png");
    name = withExtension(name, extension);
  }
  takePicture(image);
  if (encode(extension)) writeWholeFile(name, finishWriting());
}
