// Where a file is being read or written: EOF, LOF, LOC, SEEK and LOCK.
import { BAD_RECORD_NUMBER, ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { APPENDS, BINARY, File, hasFlag, INPUT, IS_CONSOLE, MODE, PASSED_END, POSITION } from "../../output/open-file";
import { RANDOM, RECORD_LENGTH, setFlag, writeBack } from "../../output/open-file";
import { dropBuffer, positionOf, sizeOfFile } from "./buffer";
import { holdsOnlyMark } from "./encodings";
import { useFile } from "./file-numbers";
import { END_OF_TEXT, peekText } from "./text-input";

/** LOC counts a sequential file in blocks of this size. */
const SEQUENTIAL_BLOCK = 128;
/** This limit, 2^52, keeps a position exact in a JavaScript number. */
const LARGEST_POSITION: i64 = 0x10_0000_0000_0000;

/** How many bytes a position counts in: the record length in a RANDOM file, and otherwise 1. */
function unitOf(file: File): i64 {
  return load<i32>(file, MODE) == RANDOM ? load<i32>(file, RECORD_LENGTH) : 1;
}

/** Seeks to a record or byte, counted from 1. Returns false after raising an error. */
export function moveTo(file: File, position: i64): bool {
  const unit = unitOf(file);
  if (position < 1 || <f64>position * <f64>unit > <f64>LARGEST_POSITION) {
    raise(BAD_RECORD_NUMBER);
    return false;
  }
  store<i64>(file, (position - 1) * unit, POSITION);
  if (hasFlag(file, PASSED_END) && positionOf(file) <= sizeOfFile(file)) setFlag(file, PASSED_END, false);
  return true;
}

function useDiskFile(number: i32): File {
  const file = useFile(number);
  if (!file || !hasFlag(file, IS_CONSOLE)) return file;
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

/** EOF. It is true for an INPUT file when nothing is left, and for any other once a read has fallen short. */
export function fileEnded(number: i32): i32 {
  const file = useDiskFile(number);
  if (!file) return 0;
  if (load<i32>(file, MODE) != INPUT) return hasFlag(file, PASSED_END) ? -1 : 0;
  return peekText(file) == END_OF_TEXT || holdsOnlyMark(file) ? -1 : 0;
}

export function fileLength(number: i32): i64 {
  const file = useDiskFile(number);
  if (!file) return 0;
  if (hasFlag(file, APPENDS)) writeBack(file);
  return sizeOfFile(file);
}

export function fileLocation(number: i32): i64 {
  const file = useDiskFile(number);
  if (!file) return 0;
  return positionOf(file) / (load<i32>(file, MODE) <= BINARY ? unitOf(file) : SEQUENTIAL_BLOCK);
}

export function filePosition(number: i32): i64 {
  const file = useFile(number);
  return file && !hasFlag(file, IS_CONSOLE) ? positionOf(file) / unitOf(file) + 1 : 0;
}

export function seekFile(number: i32, position: i64): void {
  const file = useDiskFile(number);
  // An APPEND file is written at its end whatever the position, so later writes must not overwrite buffered ones.
  if (file && moveTo(file, position) && hasFlag(file, APPENDS)) dropBuffer(file);
}

/** LOCK and UNLOCK. QB64-PE on Linux checks the arguments, and locks nothing. */
export function checkLock(number: i32, first: i64, last: i64): void {
  const file = useFile(number);
  if (file && load<i32>(file, MODE) <= BINARY && min(first, last) < 1) raise(ILLEGAL_FUNCTION_CALL);
}
