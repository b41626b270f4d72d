// Reading and writing an open file at its position, through its buffer.
import { copyBytes } from "../../base/bytes";
import { lengthOf, startOf, Str, view } from "../../base/view";
import { EDQUOT, ENOSPC, vectorOf, wasiResult } from "../../base/wasi";
import { fd_filestat_get, fd_pread } from "../../base/wasi_snapshot_preview1";
import { DEVICE_ERROR, DISK_FULL, PERMISSION_DENIED } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { allocateScratch } from "../../memory/scratch";
import { BUFFER, BUFFER_START, CONVERTED, DESCRIPTOR, DIRTY_END, DIRTY_START, File } from "../../output/open-file";
import { FILLED, firstFile, hasFlag, IS_CONVERTED, NEXT, POSITION, WRITE_ERROR } from "../../output/open-file";
import { writeBack, writeThrough } from "../../output/open-file";
import { before } from "../../strings/pieces";
import { assetBytes, copyAssetToDisk, isAsset } from "./assets";

export const BUFFER_SIZE = 65536;
/** After a seek only two pages of this size are read, since the bytes further on may never be wanted. */
const PAGE_SIZE = 4096;
const STATUS_SIZE_OFFSET = 32;

export function positionOf(file: File): i64 {
  return load<i64>(file, POSITION);
}

export function advance(file: File, count: i64): void {
  store<i64>(file, positionOf(file) + count, POSITION);
}

export function reportWriteError(file: File): void {
  const errno = load<i32>(file, WRITE_ERROR);
  store<i32>(file, 0, WRITE_ERROR);
  if (errno) raise(errno == ENOSPC || errno == EDQUOT ? DISK_FULL : DEVICE_ERROR);
}

/** Writes back any changes, and leaves an empty buffer at the file's position. */
export function dropBuffer(file: File): void {
  writeBack(file);
  store<i64>(file, positionOf(file), BUFFER_START);
  store<i32>(file, 0, FILLED);
}

/** Writes back and empties every file's buffer. Called before something reaches files by name. */
export function dropAllBuffers(): void {
  for (let file = firstFile; file; file = load<File>(file, NEXT)) dropBuffer(file);
}

function endOfBuffer(file: File): i64 {
  return load<i64>(file, BUFFER_START) + load<i32>(file, FILLED);
}

export function sizeOfFile(file: File): i64 {
  if (hasFlag(file, IS_CONVERTED)) return lengthOf(load<Str>(file, CONVERTED));
  if (isAsset(load<i32>(file, DESCRIPTOR))) return lengthOf(assetBytes(load<i32>(file, DESCRIPTOR)));
  const failed = fd_filestat_get(load<i32>(file, DESCRIPTOR), wasiResult);
  const stored: i64 = failed ? 0 : load<i64>(wasiResult, STATUS_SIZE_OFFSET);
  return load<i32>(file, DIRTY_END) ? max(stored, endOfBuffer(file)) : stored;
}

function readMemory(bytes: Str, target: Str, offset: i64): i32 {
  if (offset >= lengthOf(bytes)) return 0;
  const count = min(lengthOf(target), lengthOf(bytes) - <i32>offset);
  memory.copy(startOf(target), startOf(bytes) + <usize>offset, count);
  return count;
}

function readThrough(file: File, target: Str, offset: i64): i32 {
  if (hasFlag(file, IS_CONVERTED)) return readMemory(load<Str>(file, CONVERTED), target, offset);
  if (isAsset(load<i32>(file, DESCRIPTOR))) return readMemory(assetBytes(load<i32>(file, DESCRIPTOR)), target, offset);
  if (!fd_pread(load<i32>(file, DESCRIPTOR), vectorOf(target), 1, offset, wasiResult)) return load<i32>(wasiResult);
  raise(DEVICE_ERROR);
  return 0;
}

function refill(file: File): Str {
  const position = positionOf(file);
  const inSequence = position == endOfBuffer(file);
  // Starting at the page's edge lets a program that walks backwards find its next bytes there too.
  const skipped = inSequence ? 0 : (<i32>position) & (PAGE_SIZE - 1);
  dropBuffer(file);
  const filled = readThrough(file, view(file + BUFFER, inSequence ? BUFFER_SIZE : 2 * PAGE_SIZE), position - skipped);
  store<i64>(file, position - skipped, BUFFER_START);
  store<i32>(file, filled, FILLED);
  return view(file + BUFFER + skipped, max(filled - skipped, 0));
}

/** The buffered bytes from the file's position on, valid until the file is next used. Empty only at the file's end. */
export function upcoming(file: File): Str {
  const offset = <u64>(positionOf(file) - load<i64>(file, BUFFER_START));
  const filled = load<i32>(file, FILLED);
  return offset < <u64>filled ? view(file + BUFFER + <usize>offset, filled - <i32>offset) : refill(file);
}

/** Fills `target`, and returns the count of bytes read, which falls short only at the end of the file. */
export function readBytes(file: File, target: Str): i32 {
  let done = 0;
  while (done < lengthOf(target)) {
    let count = lengthOf(target) - done;
    if (count >= BUFFER_SIZE) {
      writeBack(file);
      count = readThrough(file, view(startOf(target) + done, count), positionOf(file));
    } else {
      const source = upcoming(file);
      count = min(count, lengthOf(source));
      copyBytes(startOf(target) + done, startOf(source), count);
    }
    if (!count) break;
    advance(file, count);
    done += count;
  }
  return done;
}

/** Reads up to `count` bytes into a temporary. */
export function readTemporary(file: File, count: i32): Str {
  const room = view(allocateScratch(count), count);
  return before(room, readBytes(file, room));
}

function writeInBuffer(file: File, bytes: Str, start: i32): void {
  const end = start + lengthOf(bytes);
  const dirtyEnd = load<i32>(file, DIRTY_END);
  copyBytes(file + BUFFER + start, startOf(bytes), lengthOf(bytes));
  store<i32>(file, dirtyEnd ? min(start, load<i32>(file, DIRTY_START)) : start, DIRTY_START);
  store<i32>(file, max(end, dirtyEnd), DIRTY_END);
  store<i32>(file, max(end, load<i32>(file, FILLED)), FILLED);
}

export function writeBytes(file: File, bytes: Str): void {
  if (isAsset(load<i32>(file, DESCRIPTOR))) {
    const copy = copyAssetToDisk(load<i32>(file, DESCRIPTOR), false);
    if (copy < 0) return raise(PERMISSION_DENIED);
    store<i32>(file, copy, DESCRIPTOR);
  }
  const length = lengthOf(bytes);
  const offset = <u64>(positionOf(file) - load<i64>(file, BUFFER_START));
  if (offset <= <u64>load<i32>(file, FILLED) && offset + length <= <u64>BUFFER_SIZE) {
    writeInBuffer(file, bytes, <i32>offset);
  } else {
    dropBuffer(file);
    if (length < BUFFER_SIZE) writeInBuffer(file, bytes, 0);
    else writeThrough(file, bytes, positionOf(file));
    reportWriteError(file);
  }
  advance(file, length);
}
