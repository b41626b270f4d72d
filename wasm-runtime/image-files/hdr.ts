// Radiance HDR. A pixel is | red | green | blue | their exponent |, a byte each.
import { LINE_FEED } from "../base/characters";
import { accept, byteAtOffset, bytesLeft, fileSize, position, readBig, readByte, readInto } from "../codecs/reader";
import { seek } from "../codecs/reader";
import { writeBytes, writeLittle } from "../codecs/writer";
import { powerF64 } from "../numbers/math/power";
import { addIntegerToDraft, addToDraft, currentDraft, startDraft } from "../strings/draft";
import { colorOf, height, picture, pixelAt, pixelCount, setPixel, startPicture, width } from "./picture";
import { readDecimal, skipLine } from "./text-headers";

const GAMMA = 2.2;
/** The exponent at which a channel's byte is its value, unscaled. */
const UNIT_EXPONENT = 136;
/** A row that is run-length coded starts with this, plus its width. */
const PACKED_ROW: u32 = 0x02020000;
const REPEATS = 128;

/** Decodes a run-length coded row, in which each of a pixel's four bytes has runs of its own. */
function unpackRow(row: usize): bool {
  for (let channel = 0; channel < 4; channel++) {
    for (let x = 0; x < width;) {
      const code = readByte();
      const end = x + (code > REPEATS ? code - REPEATS : code);
      if (!code || end > width) return false;
      const repeated = code > REPEATS ? readByte() : -1;
      for (; x < end; x++) store<u8>(row + (x << 2) + channel, repeated < 0 ? readByte() : repeated);
    }
  }
  return true;
}

function shownLevel(level: u32, exponent: i64): u32 {
  const light = <f64>(level & 255) * reinterpret<f64>((1023 + exponent - UNIT_EXPONENT) << 52);
  return exponent ? <u32>min(powerF64(light, 1 / GAMMA) * 255 + 0.5, 255) : 0;
}

export function decodeHdr(): bool {
  while (bytesLeft() && byteAtOffset(position) != LINE_FEED) skipLine();
  const rows = accept(tag("\n-Y")) ? readDecimal() : 0;
  const columns = accept(tag("+X")) ? readDecimal() : 0;
  if (!startPicture(columns, rows, fileSize)) return false;
  for (let y = 0; y < height; y++) {
    const start = position;
    const row = picture + ((y * width) << 2);
    if (!bytesLeft()) return false;
    if (width >= 8 && width < 32768 && readBig(4) == PACKED_ROW + width) {
      if (!unpackRow(row)) return false;
    } else {
      seek(start);
      readInto(row, width << 2);
    }
  }
  for (let i = 0; i < pixelCount(); i++) {
    const stored = pixelAt(i);
    const exponent = stored >> 24;
    setPixel(
      i,
      colorOf(shownLevel(stored, exponent), shownLevel(stored >> 8, exponent), shownLevel(stored >> 16, exponent)),
    );
  }
  return true;
}

function lightOf(level: u32): f64 {
  return powerF64(<f64>(level & 255) / 255, GAMMA);
}

/** Writes rows with no run-length coding. The format has no alpha. */
export function encodeHdr(): void {
  startDraft();
  addToDraft(ascii("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y "));
  addIntegerToDraft(height);
  addToDraft(ascii(" +X "));
  addIntegerToDraft(width);
  addToDraft(ascii("\n"));
  writeBytes(currentDraft());
  for (let i = 0; i < pixelCount(); i++) {
    const red = lightOf(pixelAt(i) >> 16);
    const green = lightOf(pixelAt(i) >> 8);
    const blue = lightOf(pixelAt(i));
    const brightest = max(max(red, green), blue);
    let exponent = brightest ? UNIT_EXPONENT : 0;
    let scale = 1.0;
    for (; brightest && brightest * scale < 128; scale *= 2) exponent--;
    writeLittle(colorOf(<u32>(blue * scale), <u32>(green * scale), <u32>(red * scale), exponent), 4);
  }
}
