// Decodes and encodes QOI, in which a pixel is a run, a recent colour, a small change, or its channels in full.
import { fileSize, readBig, readByte } from "../codecs/reader";
import { writeBig, writeTag } from "../codecs/writer";
import { OPAQUE } from "../images/default-palettes";
import { colorTable, height, pixelAt, pixelCount, setPixel, setTableColor, startPicture, tableColor } from "./picture";
import { width } from "./picture";

// The first byte of each form. The low six bits of the first four hold a value.
const RECENT = 0;
const SMALL_CHANGE = 0x40;
const LUMA_CHANGE = 0x80;
const RUN = 0xc0;
const FULL_RGB = 0xfe;
const FULL_RGBA = 0xff;
const LONGEST_RUN = 62;

function slotOf(color: u32): u32 {
  return (((color >> 16) & 255) * 3 + ((color >> 8) & 255) * 5 + (color & 255) * 7 + (color >> 24) * 11) & 63;
}

function changed(color: u32, red: i32, green: i32, blue: i32): u32 {
  const upper = ((color + (red << 16)) & 0xff0000) | ((color + (green << 8)) & 0xff00);
  return (color & OPAQUE) | upper | ((color + blue) & 0xff);
}

function readColor(form: i32, last: u32): u32 {
  const value = form & 63;
  if (form == FULL_RGBA) return rotr(readBig(4), 8);
  if (form == FULL_RGB) return (last & OPAQUE) | readBig(3);
  if (form >= RUN) return last;
  if (form < SMALL_CHANGE) return tableColor(value);
  if (form < LUMA_CHANGE) return changed(last, (value >> 4) - 2, ((value >> 2) & 3) - 2, (value & 3) - 2);
  const others = readByte();
  return changed(last, value - 40 + (others >> 4), value - 32, value - 40 + (others & 15));
}

/** Reading starts after the signature. Returns false for a file that cannot be decoded. */
export function decodeQoi(): bool {
  const columns = readBig(4);
  const rows = readBig(4);
  const channels = readByte();
  if (channels < 3 || channels > 4 || readByte() > 1 || !startPicture(columns, rows, fileSize)) return false;
  memory.fill(colorTable, 0, 256);
  let color = OPAQUE;
  for (let i = 0; i < pixelCount();) {
    const form = readByte();
    color = readColor(form, color);
    setTableColor(slotOf(color), color);
    const end = min(i + (form >= RUN && form < FULL_RGB ? form - RUN + 1 : 1), pixelCount());
    while (i < end) setPixel(i++, color);
  }
  return true;
}

/** Writes runs, recent colours and whole colours, but never the two forms for small changes. */
export function encodeQoi(): void {
  writeTag(tag("qoif"));
  writeBig(width, 4);
  writeBig(height, 4);
  writeBig(4 << 8, 2);
  memory.fill(colorTable, 0, 256);
  let last = OPAQUE;
  for (let i = 0; i < pixelCount();) {
    const color = pixelAt(i);
    let run = 0;
    while (run < LONGEST_RUN && i + run < pixelCount() && pixelAt(i + run) == last) run++;
    if (run) writeBig(RUN + run - 1, 1);
    else if (tableColor(slotOf(color)) == color) writeBig(RECENT + slotOf(color), 1);
    else if ((color ^ last) & OPAQUE) writeBig(((<u64>FULL_RGBA) << 32) | rotl(color, 8), 5);
    else writeBig((FULL_RGB << 24) | (color & ~OPAQUE), 4);
    if (!run) setTableColor(slotOf(color), color);
    last = color;
    i += max(run, 1);
  }
  writeBig(1, 8);
}
