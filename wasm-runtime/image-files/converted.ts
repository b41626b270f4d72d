// WebP and SVG, which libraries decode outside the module. The build ships the pixels of the files that it can foresee
// (src/embed/pictures.ts), and Node converts others on request (src/node-host/pictures.ts).
//
//   a converted picture:  | width: u32 | height: u32 | red, green, blue and alpha, a byte each, for each pixel |
import { EMPTY, lengthOf, startOf, Str } from "../base/view";
import { crc32 } from "../codecs/checksums";
import { findEntry, temporaryBytes } from "../embedded/blobs";
import { askDevice, replyBytes } from "../host/requests";
import { findDevice } from "../host/settings";
import { sayOnce } from "../io/notices";
import { addIntegerToDraft, addToDraft, finishDraft, startDraft } from "../strings/draft";
import { pixelCount, setPixel, startPicture, swapRedAndBlue } from "./picture";

const HEADER_SIZE = 8;

function keyOf(file: Str, scale: i32): Str {
  const checksum = crc32(file);
  startDraft();
  addToDraft(ascii("picture:"));
  addIntegerToDraft(lengthOf(file));
  addToDraft(ascii(":"));
  addIntegerToDraft(checksum);
  addToDraft(ascii(":"));
  addIntegerToDraft(scale);
  return finishDraft();
}

function convertedFrom(file: Str, scale: i32): Str {
  const entry = findEntry(keyOf(file, scale));
  if (entry) return temporaryBytes(entry);
  const device = findDevice(ascii("PICTURES"));
  if (device) return askDevice(device, 0, scale, 0, file) ? replyBytes : EMPTY;
  sayOnce(
    ascii("note: a WebP or SVG image was not prepared when this program was built; name its file with --asset\n"),
  );
  return EMPTY;
}

/** Takes the picture from the build or from the host. Only SVG has a scale other than 1. */
export function decodeElsewhere(file: Str, scale: i32): bool {
  const converted = convertedFrom(file, scale);
  const start = startOf(converted);
  if (!lengthOf(converted) || !startPicture(load<u32>(start), load<u32>(start, 4), lengthOf(converted))) return false;
  for (let i = 0; i < pixelCount(); i++) setPixel(i, swapRedAndBlue(load<u32>(start + (i << 2), HEADER_SIZE)));
  return true;
}
