// Decodes PCX: up to 256 colours in packed pixels or planes, or a plane for each channel.
import { bytesLeft, fileSize, readBig, readByte, readLittle, seek } from "../codecs/reader";
import { OPAQUE, vgaColor } from "../images/default-palettes";
import { height, packedValue, setPixel, setTableColor, startPicture, swapRedAndBlue, tableColor } from "./picture";
import { width, workspace } from "./picture";

const HEADER_SIZE = 128;
const HEADER_TABLE_AT = 16;
const PLANES_AT = 65;
/** A file with 256 colours ends with this byte and then its colour table. */
const TABLE_MARK = 12;
const TABLE_SIZE = 769;
/** A byte with these top bits set counts the repeats of the next byte. */
const RUN = 0xc0;

function readColors(bits: i32, version: i32): bool {
  const hasTable = version == 2 || version == 5;
  seek(bits == 8 ? fileSize - TABLE_SIZE : HEADER_TABLE_AT);
  if (bits == 8 && readByte() != TABLE_MARK) return false;
  for (let i = 0; i < 1 << bits; i++) {
    if (bits == 1) setTableColor(i, vgaColor(i * 15));
    else if (bits == 8 || hasTable) setTableColor(i, OPAQUE | readBig(3));
    else setTableColor(i, vgaColor(bits == 2 && i ? 2 * i + 1 : i));
  }
  return true;
}

function readRow(row: usize, size: i32, isPacked: bool): bool {
  for (let done = 0; done < size;) {
    if (!bytesLeft()) return false;
    const first = readByte();
    const isRun = isPacked && first >= RUN;
    const value = isRun ? readByte() : first;
    // As in QB64-PE, a run of none fills the row.
    for (let left = !isRun ? 1 : first == RUN ? size : first - RUN; left && done < size; left--)
      store<u8>(row + done++, value);
  }
  return true;
}

/** Reading starts after the first byte. Returns false for a file that cannot be decoded. */
export function decodePcx(): bool {
  const version = readByte();
  const isPacked = readByte() == 1;
  const bits = readByte();
  const left = readLittle(2);
  const top = readLittle(2);
  const columns = readLittle(2) - left + 1;
  const rows = readLittle(2) - top + 1;
  seek(PLANES_AT);
  const planes = readByte();
  const planeSize = <i32>readLittle(2);
  const total = bits * planes;
  const isKnown = popcnt(bits) == 1 && bits <= 8 && (total == 24 || (popcnt(total) == 1 && total <= 32 && total != 16));
  if (version > 5 || !isKnown || max(columns, rows) > 0xffff || <i32>columns * bits > planeSize * 8) return false;
  const row = workspace(planes * planeSize);
  if (!row || (total <= 8 && !readColors(total, version)) || !startPicture(columns, rows, fileSize)) return false;
  seek(HEADER_SIZE);
  for (let y = 0; y < height; y++) {
    if (!readRow(row, planes * planeSize, isPacked)) return false;
    for (let x = 0; x < width; x++) {
      let value: u32 = total == 24 ? OPAQUE : 0;
      for (let plane = 0; plane < planes; plane++)
        value |= packedValue(row + plane * planeSize, x, bits) << (plane * bits);
      setPixel(y * width + x, total > 8 ? swapRedAndBlue(value) : tableColor(value));
    }
  }
  return true;
}
