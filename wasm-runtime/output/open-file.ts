// The record of an open file, and writing out its buffer. Every program links this much, since every program flushes
// when it ends. All else about files is in io/files/.
//
//   0                 48                96
//   | 32-bit members  | 64-bit members  | buffer: FILLED bytes of the file, from BUFFER_START on | spare room |
//
// The buffer's bytes from DIRTY_START to DIRTY_END are yet to be written.
import { lengthOf, Str, view } from "../base/view";
import { unmoved, vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_pwrite } from "../base/wasi_snapshot_preview1";

export type File = usize;

// Offsets of 32-bit members.
/** The open file with the next higher number. */
export const NEXT = 0;
export const NUMBER = 4;
export const DESCRIPTOR = 8;
export const MODE = 12;
export const FLAGS = 16;
export const RECORD_LENGTH = 20;
/** The record that FIELD variables share, allocated on first use. */
export const FIELD_BUFFER = 24;
/** The column that PRINT # has reached, counted from 0. */
export const COLUMN = 28;
export const FILLED = 32;
export const DIRTY_START = 36;
export const DIRTY_END = 40;
/** WASI's error number for a failed write that the program has not yet been told of. */
export const WRITE_ERROR = 44;
// Offsets of 64-bit members.
export const POSITION = 48;
export const BUFFER_START = 56;
export const DEVICE = 64;
export const INODE = 72;
/** A string variable: the text of a UTF-16 file, as UTF-8. */
export const CONVERTED = 80;
export const BUFFER = 96;

// Modes, as the compiler numbers them.
export const RANDOM = 1;
export const BINARY = 2;
export const INPUT = 3;
export const OUTPUT = 4;
export const APPEND = 5;

// Flags.
export const CAN_READ = 1;
export const CAN_WRITE = 2;
export const APPENDS = 4;
/** The same file is also open under another number. */
export const SHARED = 8;
export const PASSED_END = 16;
export const IS_CONSOLE = 32;
export const IS_CONVERTED = 64;
export const ENDS_LINES_WITH_CR = 128;

export let firstFile: File = 0;

export function setFirstFile(file: File): void {
  firstFile = file;
}

export function hasFlag(file: File, flag: i32): bool {
  return (load<i32>(file, FLAGS) & flag) != 0;
}

export function setFlag(file: File, flag: i32, on: bool): void {
  store<i32>(file, (load<i32>(file, FLAGS) & ~flag) | (on ? flag : 0), FLAGS);
}

export function writeThrough(file: File, bytes: Str, offset: i64): void {
  const descriptor = load<i32>(file, DESCRIPTOR);
  let errno = 0;
  if (hasFlag(file, APPENDS)) {
    errno = writeAll(descriptor, bytes);
  } else {
    for (; lengthOf(bytes) && !errno; offset += load<u32>(wasiResult)) {
      errno = fd_pwrite(descriptor, vectorOf(bytes), 1, offset, wasiResult);
      bytes = unmoved(bytes);
    }
  }
  if (errno) store<i32>(file, errno, WRITE_ERROR);
}

export function writeBack(file: File): void {
  const start = load<i32>(file, DIRTY_START);
  const end = load<i32>(file, DIRTY_END);
  store<i32>(file, 0, DIRTY_END);
  if (end) writeThrough(file, view(file + BUFFER + start, end - start), load<i64>(file, BUFFER_START) + start);
}

/** Returns whether all that the program wrote has reached its files. */
export function writeBackAll(): bool {
  let errors = 0;
  for (let file = firstFile; file; file = load<File>(file, NEXT)) {
    writeBack(file);
    errors |= load<i32>(file, WRITE_ERROR);
  }
  return !errors;
}
