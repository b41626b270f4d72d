// GET and PUT with a variable, in RANDOM and BINARY files.
//
// In a RANDOM file a variable-length string comes after its length. That is two bytes; or, from 32,768 on, the
// low 15 bits with the 16th set, and then the higher bits in six bytes more.
import { EMPTY, lengthOf, startOf, Str, view } from "../../base/view";
import { BAD_RECORD_LENGTH } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { allocateScratch } from "../../memory/scratch";
import { BINARY, CAN_READ, CAN_WRITE, File, MODE, PASSED_END, RANDOM, RECORD_LENGTH } from "../../output/open-file";
import { setFlag } from "../../output/open-file";
import { join } from "../../strings/pieces";
import { assignString, writableString } from "../../strings/variables";
import { advance, readBytes, writeBytes } from "./buffer";
import { findFile, useFileFor } from "./file-numbers";
import { moveTo } from "./position";

const LONG_STRING = 0x8000;
const SHORT_HEADER = 2;
const LONG_HEADER = 8;

const header = memory.data(LONG_HEADER, 8);

function isRandom(file: File): bool {
  return load<i32>(file, MODE) == RANDOM;
}

/** Returns the file, ready to move `length` bytes; or 0 after raising an error. */
function beginTransfer(number: i32, position: i64, hasPosition: bool, length: i32, access: i32): File {
  const file = useFileFor(number, RANDOM, BINARY, access);
  if (!file) return 0;
  if (isRandom(file) && length > load<i32>(file, RECORD_LENGTH)) {
    raise(BAD_RECORD_LENGTH);
    return 0;
  }
  return !hasPosition || moveTo(file, position) ? file : 0;
}

function skipRestOfRecord(file: File, used: i32): void {
  if (isRandom(file)) advance(file, load<i32>(file, RECORD_LENGTH) - used);
}

/**
 * Reads into `target`, with zeros for what lies past the end of the file. Returns the count of bytes that were read.
 */
function readPadded(file: File, target: Str): i32 {
  const count = readBytes(file, target);
  setFlag(file, PASSED_END, count < lengthOf(target));
  if (count < lengthOf(target)) memory.fill(startOf(target) + count, 0, lengthOf(target) - count);
  return count;
}

export function fileGet(number: i32, position: i64, hasPosition: bool, bytes: Str): void {
  const file = beginTransfer(number, position, hasPosition, lengthOf(bytes), CAN_READ);
  if (file && readPadded(file, bytes) == lengthOf(bytes)) skipRestOfRecord(file, lengthOf(bytes));
}

export function filePut(number: i32, position: i64, hasPosition: bool, bytes: Str): void {
  const file = beginTransfer(number, position, hasPosition, lengthOf(bytes), CAN_WRITE);
  if (!file) return;
  if (lengthOf(bytes)) writeBytes(file, bytes);
  skipRestOfRecord(file, lengthOf(bytes));
}

function getCountedString(file: File, variable: usize): void {
  const size = load<i32>(file, RECORD_LENGTH);
  const record = allocateScratch(size);
  const count = readPadded(file, view(record, size));
  if (!count) return assignString(variable, EMPTY);
  let length = <u64>load<u16>(record);
  const start = length & LONG_STRING ? LONG_HEADER : SHORT_HEADER;
  if (start == LONG_HEADER) length = (length - LONG_STRING) | ((load<u64>(record) >> 16) << 15);
  if (length + start > <u64>size) {
    advance(file, -count);
    return raise(BAD_RECORD_LENGTH);
  }
  skipRestOfRecord(file, count);
  assignString(variable, view(record + start, <i32>length));
}

export function fileGetString(number: i32, position: i64, hasPosition: bool, variable: usize): void {
  const found = findFile(number);
  if (!found || !isRandom(found)) return fileGet(number, position, hasPosition, writableString(variable));
  const file = beginTransfer(number, position, hasPosition, SHORT_HEADER, CAN_READ);
  if (file) getCountedString(file, variable);
}

function withLength(text: Str): Str {
  const length = <u64>lengthOf(text);
  const isLong = length >= <u64>LONG_STRING;
  store<u64>(header, isLong ? (length & (LONG_STRING - 1)) | LONG_STRING | ((length >> 15) << 16) : length);
  return join(view(header, isLong ? LONG_HEADER : SHORT_HEADER), text);
}

export function filePutString(number: i32, position: i64, hasPosition: bool, text: Str): void {
  const file = findFile(number);
  filePut(number, position, hasPosition, file && isRandom(file) ? withLength(text) : text);
}
