// Decodes JPEG, baseline and progressive: reads its segments, and walks the blocks of each scan.
// As in QB64-PE, a file that is cut short after its first scan has begun still gives a picture.
import { accept, byteAtOffset, bytesLeft, fileSize, position, readBig, readByte, seek } from "../../codecs/reader";
import { skip } from "../../codecs/reader";
import { height, startPicture, width, workspace } from "../picture";
import { forgetEmptyBlocks, readBlock, startBand } from "./blocks";
import { AC_TABLE, ACROSS, ADOBE, BASELINE, BLOCK_SIZE, blockAt, BLOCKS_PER_ROW, COEFFICIENTS, COLUMNS } from "./frame";
import { component, DC_TABLE, divideUp, DOWN, END_OF_IMAGE, EXTENDED, FIRST_RESTART, HUFFMAN_TABLES } from "./frame";
import { ID, JFIF, LAST_DC, LAST_RESTART, listZigzag, MOST_COMPONENTS, PROGRESSIVE, QUANTIZER } from "./frame";
import { QUANTIZERS, RESTART_INTERVAL, ROWS, SCAN, STRETCH_X, STRETCH_Y } from "./frame";
import { readTable, sawBadCode, startBits, TABLE_SIZE } from "./huffman";
import { composePixels, INVERTED_LUMA_CHROMA, LUMA_CHROMA, RED_GREEN_BLUE, transformComponent } from "./samples";

/** Each scan may visit every block, so their number bounds the time that a file can take. */
const MOST_SCANS = 256;
const NO_TRANSFORM = -1;

/** Four DC tables, four AC tables, and four quantizers. */
let tables: usize = 0;
let componentCount = 0;
let isProgressive = false;
let unitColumns = 0;
let unitRows = 0;
let restartInterval = 0;
let isJfif = false;
let adobeTransform = 0;

/** The addresses of the components in this scan. */
const scanned = memory.data(MOST_COMPONENTS << 2);

function huffmanTable(isAc: i32, index: i32): usize {
  return tables + ((isAc & 1) * 4 + (index & 3)) * TABLE_SIZE;
}

function quantizer(index: i32): usize {
  return tables + 8 * TABLE_SIZE + (index & 3) * BLOCK_SIZE;
}

function layOut(part: usize, mostAcross: i32, mostDown: i32): bool {
  const across = load<i32>(part, ACROSS);
  const down = load<i32>(part, DOWN);
  if (!across || !down || mostAcross % across || mostDown % down) return false;
  store<i32>(part, mostAcross / across, STRETCH_X);
  store<i32>(part, mostDown / down, STRETCH_Y);
  store<i32>(part, divideUp(width * across, mostAcross), COLUMNS);
  store<i32>(part, divideUp(height * down, mostDown), ROWS);
  store<i32>(part, unitColumns * across, BLOCKS_PER_ROW);
  store<usize>(part, workspace(<u64>(unitColumns * across * unitRows * down) * BLOCK_SIZE), COEFFICIENTS);
  return load<usize>(part, COEFFICIENTS) != 0;
}

function readFrame(): bool {
  if (componentCount || readByte() != 8) return false;
  const rows = readBig(2);
  const columns = readBig(2);
  componentCount = readByte();
  if (componentCount != 1 && componentCount != 3 && componentCount != 4) return false;
  let mostAcross = 1;
  let mostDown = 1;
  for (let i = 0; i < componentCount; i++) {
    store<i32>(component(i), readByte(), ID);
    const sampling = readByte();
    store<i32>(component(i), sampling >> 4, ACROSS);
    store<i32>(component(i), sampling & 15, DOWN);
    store<i32>(component(i), readByte(), QUANTIZER);
    mostAcross = max(mostAcross, sampling >> 4);
    mostDown = max(mostDown, sampling & 15);
  }
  if (mostAcross > 4 || mostDown > 4 || !startPicture(columns, rows, fileSize)) return false;
  unitColumns = divideUp(width, 8 * mostAcross);
  unitRows = divideUp(height, 8 * mostDown);
  for (let i = 0; i < componentCount; i++) if (!layOut(component(i), mostAcross, mostDown)) return false;
  return true;
}

/** Returns the next marker, or 0 at the file's end. */
function readMarker(): i32 {
  while (bytesLeft()) {
    if (readByte() != 255) continue;
    const next = byteAtOffset(position);
    if (next && next != 255) return readByte();
  }
  return 0;
}

function isRestart(marker: i32): bool {
  return marker >= FIRST_RESTART && marker <= LAST_RESTART;
}

function restart(): void {
  startBits();
  forgetEmptyBlocks();
  for (let i = 0; i < componentCount; i++) store<i32>(component(i), 0, LAST_DC);
}

function acceptRestart(): bool {
  const start = position;
  if (isRestart(readMarker())) return true;
  seek(start);
  return false;
}

function readUnit(count: i32, x: i32, y: i32): void {
  for (let i = 0; i < count; i++) {
    const part = load<usize>(scanned + (i << 2));
    const across = count == 1 ? 1 : load<i32>(part, ACROSS);
    const down = count == 1 ? 1 : load<i32>(part, DOWN);
    for (let row = y * down; row < (y + 1) * down; row++)
      for (let column = x * across; column < (x + 1) * across; column++) readBlock(part, blockAt(part, column, row));
  }
}

/** Reads a scan's minimum coded units. In a scan of one component a unit is one block, and there is no padding. */
function readUnits(count: i32): bool {
  const columns = count == 1 ? divideUp(load<i32>(load<usize>(scanned), COLUMNS), 8) : unitColumns;
  const rows = count == 1 ? divideUp(load<i32>(load<usize>(scanned), ROWS), 8) : unitRows;
  restart();
  for (let unit = 0; unit < columns * rows && !sawBadCode; unit++) {
    if (unit && restartInterval && !(unit % restartInterval)) {
      if (!acceptRestart()) break;
      restart();
    }
    readUnit(count, unit % columns, unit / columns);
  }
  return !sawBadCode;
}

function componentWithId(id: i32): usize {
  for (let i = 0; i < componentCount; i++) if (load<i32>(component(i), ID) == id) return component(i);
  return 0;
}

function readScan(): bool {
  const count = readByte();
  if (!count || count > componentCount) return false;
  for (let i = 0; i < count; i++) {
    const part = componentWithId(readByte());
    const choice = readByte();
    if (!part) return false;
    store<usize>(part, huffmanTable(0, choice >> 4), DC_TABLE);
    store<usize>(part, huffmanTable(1, choice), AC_TABLE);
    store<usize>(scanned + (i << 2), part);
  }
  const first = readByte();
  const last = readByte();
  const bits = readByte();
  if (isProgressive ? last > 63 || first > last || (!first && last > 0) : first > 0 || bits > 0) return false;
  startBand(first, isProgressive ? last : 63, bits & 15, bits > 15);
  return readUnits(count);
}

function readTables(marker: i32, end: u32): bool {
  while (position < end) {
    const choice = readByte();
    if (choice & ~0x13) return false;
    if (marker == HUFFMAN_TABLES && !readTable(huffmanTable(choice >> 4, choice))) return false;
    if (marker == QUANTIZERS)
      for (let i = 0; i < 64; i++) store<u16>(quantizer(choice) + (i << 1), readBig(1 + (choice >> 4)));
  }
  return position == end;
}

/** Reads a segment of any kind but a scan. */
function readSegment(marker: i32, end: u32): bool {
  if (marker == BASELINE || marker == EXTENDED || marker == PROGRESSIVE) {
    isProgressive = marker == PROGRESSIVE;
    return readFrame();
  }
  if (marker == HUFFMAN_TABLES || marker == QUANTIZERS) return readTables(marker, end);
  if (marker == RESTART_INTERVAL) restartInterval = readBig(2);
  if (marker == JFIF && accept(tag("JFIF"))) isJfif = true;
  if (marker == ADOBE && accept(tag("Adobe"))) {
    skip(6);
    adobeTransform = readByte();
  }
  // Lower markers start other kinds of frame, such as lossless ones.
  return marker > QUANTIZERS;
}

function finish(): bool {
  listZigzag();
  let ids: u64 = 0;
  for (let i = 0; i < componentCount; i++) {
    if (!transformComponent(component(i), quantizer(load<i32>(component(i), QUANTIZER)))) return false;
    ids |= (<u64>load<i32>(component(i), ID)) << (8 * i);
  }
  if (componentCount < 4) {
    const isRgb = ids == tag("RGB") || (!adobeTransform && !isJfif);
    return composePixels(componentCount, isRgb ? RED_GREEN_BLUE : LUMA_CHROMA);
  }
  if (!adobeTransform) return composePixels(4, RED_GREEN_BLUE);
  return adobeTransform == 2 ? composePixels(4, INVERTED_LUMA_CHROMA) : composePixels(3, LUMA_CHROMA);
}

/** Reading starts after the first marker. Returns false for a file that cannot be decoded. */
export function decodeJpeg(): bool {
  tables = workspace(8 * TABLE_SIZE + 4 * BLOCK_SIZE);
  if (!tables) return false;
  componentCount = restartInterval = 0;
  adobeTransform = NO_TRANSFORM;
  isJfif = false;
  let scans = 0;
  for (let marker = readMarker(); marker && marker != END_OF_IMAGE; marker = readMarker()) {
    if (isRestart(marker)) continue;
    const end = position + readBig(2);
    if (end < position || end > fileSize) break;
    if (marker == SCAN) {
      if (++scans > MOST_SCANS || !readScan()) return false;
    } else {
      if (!readSegment(marker, end)) return false;
      seek(end);
    }
  }
  return scans > 0 && finish();
}
