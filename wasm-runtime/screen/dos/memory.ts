// The PC's first megabyte, for PEEK, POKE, BLOAD and BSAVE. Video memory is the screen's pages, a few bytes of the
// BIOS's are live, variables appear where VARSEG says, and the rest is plain storage.
import { byteAt, lengthOf, startOf, Str, view } from "../../base/view";
import { BAD_FILE_MODE, OVERFLOW } from "../../errors/codes";
import { pendingError, raise } from "../../errors/trapping";
import { isTracked, noteAnyChange } from "../../graphics/dirty-tiles";
import { builtInGlyph } from "../../graphics/text/built-in-fonts";
import { byteSizeOf, isText, modeOf, pixelsOf } from "../../images/image";
import { displayed, existingPage, firstPage } from "../../images/pages";
import { readWholeFile, writeWholeFile } from "../../io/files/whole-files";
import { TICKS_PER_SECOND, timer } from "../../io/system/time";
import { allocateZeros } from "../../memory/heap";
import { allocateScratch } from "../../memory/scratch";
import { pollInput } from "../input/events";
import { emptyQueue, queuedCount, shiftFlags, typedKeys } from "../input/keys";
import { findLentByte, LARGE_END } from "./variables";

/** A megabyte, and 128 KB more for offsets and lengths that run on from the last segment. */
const MEMORY_SIZE: usize = 0x120000;
const GRAPHICS_MEMORY: usize = 0xa0000;
const TEXT_MEMORY: usize = 0xb8000;
const SEGMENT_SIZE = 65536;
const SHIFT_FLAGS: usize = 0x417;
const KEYS_HEAD: usize = 0x41a;
const KEYS_TAIL: usize = 0x41c;
const KEYS_START = 30;
const TICKS: usize = 0x46c;
/** The BIOS's first 128 characters of 8 by 8 pixels, which programs read to draw large or coloured text. */
const ROM_FONT: usize = 0xffa6e;
const ROM_FONT_SIZE: usize = 128 * 8;
/** A BSAVE file is | 253 | segment: u16 | offset: u16 | length: u16 | the bytes |. */
const SIGNATURE = 253;
const HEADER_SIZE = 7;

let storage: usize = 0;
export let segment: usize = 80;

/** Addresses and ports may be written signed or unsigned. */
function isWord(value: i32): bool {
  return <u32>(value + 65536) < 2 * 65536;
}

/** Raises an error and returns false if the value is no address or port, signed or unsigned. */
// @inline
export function checkWord(value: i32): bool {
  const fits = isWord(value);
  if (!fits) raise(OVERFLOW);
  return fits;
}

export function setSegment(number: i32): void {
  if (checkWord(number)) segment = <u16>number;
}

function findVideoByte(address: usize): usize {
  const size = byteSizeOf(firstPage());
  if (modeOf(displayed) == 13) {
    if (address - GRAPHICS_MEMORY >= size) return 0;
    noteAnyChange(firstPage());
    return pixelsOf(firstPage()) + address - GRAPHICS_MEMORY;
  }
  const offset = address - TEXT_MEMORY;
  if (!isText(displayed) || offset >= <usize>SEGMENT_SIZE) return 0;
  const stride = size == 4000 ? 4096 : size == 2000 ? 2048 : size;
  const page = existingPage(offset / stride);
  return page && offset % stride < size ? pixelsOf(page) + (offset % stride) : 0;
}

export function realAddress(address: usize): usize {
  const found = address >= LARGE_END ? findVideoByte(address) : findLentByte(address);
  if (found) return found;
  if (!storage) storage = allocateZeros(MEMORY_SIZE);
  return storage + address;
}

function addressOf(offset: i32): usize {
  return (segment << 4) + <usize>(<u16>offset);
}

// @noinline
function peekAnywhere(offset: i32): i32 {
  if (!checkWord(offset)) return 0;
  const address = addressOf(offset);
  if (address - TICKS < 3) return ((<i32>nearest(<f64>timer() * TICKS_PER_SECOND)) >> ((address - TICKS) << 3)) & 255;
  if (address - ROM_FONT < ROM_FONT_SIZE) return load<u8>(builtInGlyph(8, 0) + address - ROM_FONT);
  if (address == KEYS_HEAD) return KEYS_START;
  if (address != SHIFT_FLAGS && address != KEYS_TAIL) return load<u8>(inline.always(realAddress(address)));
  pollInput();
  return address == SHIFT_FLAGS ? shiftFlags() : KEYS_START + 2 * queuedCount(typedKeys);
}

// @noinline
function pokeAnywhere(offset: i32, value: i32): void {
  if (!checkWord(offset)) return;
  const address = addressOf(offset);
  // Programs set one end of the BIOS's keyboard buffer to the other, to empty it.
  if (address == KEYS_HEAD || address == KEYS_TAIL) emptyQueue(typedKeys);
  else store<u8>(inline.always(realAddress(address)), value);
}

/** The address of the pixel of SCREEN 13 that an offset stands for, or 0. Programs draw by POKEing each pixel. */
// @inline
function findPixel(offset: i32): usize {
  if (segment != GRAPHICS_MEMORY >> 4 || !isWord(offset)) return 0;
  const page = firstPage();
  if (modeOf(page) != 13 || <usize>(<u16>offset) >= byteSizeOf(page)) return 0;
  return pixelsOf(page) + <u16>offset;
}

export function peek(offset: i32): i32 {
  const pixel = findPixel(offset);
  return pixel ? load<u8>(pixel) : peekAnywhere(offset);
}

export function poke(offset: i32, value: i32): void {
  const pixel = findPixel(offset);
  if (!pixel || isTracked(firstPage())) pokeAnywhere(offset, value);
  else store<u8>(pixel, value);
}

export function saveMemory(name: Str, offset: i32, length: i32): void {
  if (!checkWord(offset) || (length != SEGMENT_SIZE && !checkWord(length))) return;
  if (length != SEGMENT_SIZE) length &= 0xffff;
  const file = allocateScratch(HEADER_SIZE + length);
  store<u8>(file, SIGNATURE);
  store<u16>(file, segment, 1);
  store<u16>(file, offset, 3);
  store<u16>(file, length, 5);
  for (let i = 0; i < length; i++) store<u8>(file + i, load<u8>(realAddress(addressOf(offset) + i)), HEADER_SIZE);
  writeWholeFile(name, view(file, HEADER_SIZE + length));
}

export function loadMemory(name: Str, offset: i32, given: i32): void {
  if (!checkWord(offset)) return;
  const file = readWholeFile(name);
  if (pendingError) return;
  const available = lengthOf(file) - HEADER_SIZE;
  if (available < 0 || byteAt(file, 0) != SIGNATURE) return raise(BAD_FILE_MODE);
  const header = startOf(file);
  let length = <i32>load<u16>(header, 5);
  if (!length && available >= SEGMENT_SIZE) length = SEGMENT_SIZE;
  if (length > available) return raise(BAD_FILE_MODE);
  const start = given ? addressOf(offset) : ((<usize>load<u16>(header, 1)) << 4) + load<u16>(header, 3);
  for (let i = 0; i < length; i++) store<u8>(realAddress(start + i), byteAt(file, HEADER_SIZE + i));
}
