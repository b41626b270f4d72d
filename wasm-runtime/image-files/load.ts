// _LOADIMAGE: tells the format from the file's bytes, and makes an image of the kind asked for.
import { lengthOf, Str } from "../base/view";
import { accept, readLittle, seek, startReading } from "../codecs/reader";
import { FEATURE_UNAVAILABLE, ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise, raiseWithDetail } from "../errors/trapping";
import { makeHardware, NO_IMAGE } from "../images/handles";
import { byteSizeOf, handleOf, HARDWARE_MODE, isTrueColor, paletteOf, pixelsOf } from "../images/image";
import { TRUE_COLOR_MODE } from "../images/image";
import { createImage } from "../images/lifetime";
import { destination } from "../images/pages";
import { fileExists } from "../io/files/folders";
import { readWholeFile } from "../io/files/whole-files";
import { mentions } from "../strings/pieces";
import { decodeBmp, decodeIcon } from "./bmp";
import { decodeElsewhere } from "./converted";
import { decodeGif } from "./gif";
import { decodeHdr } from "./hdr";
import { decodeJpeg } from "./jpeg/decode";
import { decodePcx } from "./pcx";
import { height, picture, width } from "./picture";
import { decodePng, PNG_SIGNATURE } from "./png";
import { decodePnm } from "./pnm";
import { decodePsd } from "./psd";
import { decodeQoi } from "./qoi";
import { reduceColors } from "./quantize";
import { enlarge, scaleAskedBy } from "./scaling";
import { decodeTga } from "./tga";

const INDEXED_MODE = 256;
const ADAPTIVE_MODE = 257;
// The first four bytes of an icon and of a cursor, and the first byte of a PCX.
const ICON = 0x10000;
const CURSOR = 0x20000;
const PCX = 10;
const SOFTIMAGE_SIGNATURE = 0x34f68053;

function decode(file: Str): bool {
  startReading(file);
  if (accept(PNG_SIGNATURE)) return decodePng();
  if (accept(tag("\u00ff\u00d8"))) return decodeJpeg();
  if (accept(tag("GIF87a")) || accept(tag("GIF89a"))) return decodeGif();
  if (accept(tag("BM"))) return decodeBmp();
  if (accept(tag("qoif"))) return decodeQoi();
  if (accept(tag("8BPS"))) return decodePsd();
  if (accept(tag("#?RADIAN")) || accept(tag("#?RGBE"))) return decodeHdr();
  if (accept(tag("P5"))) return decodePnm(false);
  if (accept(tag("P6"))) return decodePnm(true);
  if (accept(SOFTIMAGE_SIGNATURE)) {
    raiseWithDetail(FEATURE_UNAVAILABLE, ascii("Softimage PIC"));
    return false;
  }
  seek(8);
  if (accept(tag("WEBPVP8"))) return decodeElsewhere(file, 1);
  seek(0);
  // A TGA can start like any of the rest.
  if (decodeTga()) return true;
  seek(0);
  const start = readLittle(4);
  if (start == ICON || start == CURSOR) return decodeIcon();
  seek(1);
  return (start & 255) == PCX && decodePcx();
}

function decodeAndEnlarge(file: Str, requirements: Str): bool {
  if (decode(file)) return enlarge(requirements);
  return mentions(file, ascii("<svg")) && decodeElsewhere(file, scaleAskedBy(requirements));
}

/** With "memory" among the requirements, `name` is the file's bytes. */
export function loadImage(name: Str, mode: i32, requirements: Str, given: i32): i32 {
  if (!lengthOf(name)) return NO_IMAGE;
  if (!given) mode = isTrueColor(destination) ? TRUE_COLOR_MODE : INDEXED_MODE;
  const isIndexed = mode == INDEXED_MODE || mode == ADAPTIVE_MODE;
  if (!isIndexed && mode != TRUE_COLOR_MODE && mode != HARDWARE_MODE) {
    raise(ILLEGAL_FUNCTION_CALL);
    return NO_IMAGE;
  }
  const isInMemory = mentions(requirements, ascii("memory"));
  if (!isInMemory && !fileExists(name)) return NO_IMAGE;
  if (!decodeAndEnlarge(isInMemory ? name : readWholeFile(name), requirements)) return NO_IMAGE;

  const image = createImage(width, height, isIndexed ? INDEXED_MODE : TRUE_COLOR_MODE);
  if (!image) return NO_IMAGE;
  if (isIndexed) {
    reduceColors(pixelsOf(image), paletteOf(image), mode == ADAPTIVE_MODE || mentions(requirements, ascii("adaptive")));
  } else {
    memory.copy(pixelsOf(image), picture, byteSizeOf(image));
    if (mode == HARDWARE_MODE || mentions(requirements, ascii("hardware"))) makeHardware(image);
  }
  return handleOf(image);
}
