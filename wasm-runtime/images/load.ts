// _LOADIMAGE: tells the format from the file's bytes, and makes an image of the kind asked for.

import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { fileExists } from "../io/files/folders";
import { readWholeFile } from "../io/files/opening";
import { byteSizeOf, handleOf, isTrueColor, paletteOf, pixelsOf, TRUE_COLOR_MODE } from "../screen/image";
import { HARDWARE_MODE, NO_IMAGE } from "../screen/images";
import { createImage, makeHardware } from "../screen/lifetime";
import { destination } from "../screen/pages";
import { lengthOf, Str } from "../strings/view";
import { decodeBmp, decodeIcon } from "./bmp";
import { decodeGif } from "./gif";
import { decodeJpeg } from "./jpeg/decode";
import { decodePcx } from "./pcx";
import { height, picture, pixelAt, usePicture, width, workspace } from "./picture";
import { decodePng, PNG_SIGNATURE } from "./png";
import { decodeQoi } from "./qoi";
import { reduceColors } from "./quantize";
import { accept, readLittle, seek, startReading } from "./reader";
import { mentions, refuseFormat } from "./requirements";
import { decodeTga } from "./tga";

const INDEXED_MODE = 256;
const ADAPTIVE_MODE = 257;
// The first four bytes of an icon and of a cursor, and the first byte of a PCX.
const ICON = 0x10000;
const CURSOR = 0x20000;
const PCX = 10;

/** The name of a format that is not built, or 0. */
function unbuiltFormatOf(file: Str): Str {
  seek(0);
  if (accept(tag("8BPS"))) return ascii("PSD");
  if (accept(tag("#?RADIAN")) || accept(tag("#?RGBE"))) return ascii("HDR");
  if (accept(tag("P5\n")) || accept(tag("P6\n"))) return ascii("PNM");
  seek(8);
  if (accept(tag("WEBPVP8"))) return ascii("WebP");
  return mentions(file, ascii("<svg")) ? ascii("SVG") : 0;
}

function decode(file: Str): bool {
  startReading(file);
  if (accept(PNG_SIGNATURE)) return decodePng();
  if (accept(tag("\u00ff\u00d8"))) return decodeJpeg();
  if (accept(tag("GIF87a")) || accept(tag("GIF89a"))) return decodeGif();
  if (accept(tag("BM"))) return decodeBmp();
  if (accept(tag("qoif"))) return decodeQoi();
  // A TGA can start like any of the rest.
  if (decodeTga()) return true;
  seek(0);
  const start = readLittle(4);
  if (start == ICON || start == CURSOR) return decodeIcon();
  seek(1);
  if ((start & 255) == PCX && decodePcx()) return true;
  const unbuilt = unbuiltFormatOf(file);
  return unbuilt ? refuseFormat(unbuilt) : false;
}

function scaleAskedBy(requirements: Str): i32 {
  if (mentions(requirements, ascii("sxbr4"))) return 4;
  if (mentions(requirements, ascii("sxbr3")) || mentions(requirements, ascii("hq3x"))) return 3;
  const doubles = mentions(requirements, ascii("sxbr2")) || mentions(requirements, ascii("mmpx2"));
  return doubles || mentions(requirements, ascii("hq2x")) ? 2 : 1;
}

/** By repeating pixels, where QB64-PE's scalers also round off edges. False if there is no room. */
function enlarge(scale: i32): bool {
  if (scale == 1) return true;
  const pixels = workspace(<u64>width * height * scale * scale * 4);
  let next = pixels;
  for (let y = 0; pixels && y < height * scale; y++)
    for (let x = 0; x < width * scale; x++, next += 4) store<u32>(next, pixelAt((y / scale) * width + x / scale));
  usePicture(pixels, width * scale, height * scale);
  return pixels != 0;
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
  if (!decode(isInMemory ? name : readWholeFile(name)) || !enlarge(scaleAskedBy(requirements))) return NO_IMAGE;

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
