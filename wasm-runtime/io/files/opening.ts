// OPEN and CLOSE, and the statements that read or write a whole file.

import { BAD_FILE_MODE, BAD_FILE_NAME, BAD_FILE_NUMBER, FILE_ALREADY_OPEN, FILE_NOT_FOUND } from "../../errors/codes";
import { ILLEGAL_FUNCTION_CALL, OUT_OF_MEMORY, PATH_ACCESS_ERROR, PATH_NOT_FOUND } from "../../errors/codes";
import { DEVICE_UNAVAILABLE, PERMISSION_DENIED, TOO_MANY_FILES } from "../../errors/codes";
import { raise, raiseWithDetail } from "../../errors/trapping";
import { allocate, free, LARGEST_ALLOCATION } from "../../memory/heap";
import { allocateScratch } from "../../memory/scratch";
import { compareIgnoringCase } from "../../strings/compare";
import { freeString } from "../../strings/variables";
import { byteAt, EMPTY, lengthOf, Str, view } from "../../strings/view";
import { fd_close, fd_filestat_get } from "../../wasi_snapshot_preview1";
import { before, digitValue, indexOfByte, toCapital } from "../text";
import { EACCES, EMFILE, EROFS, FOLDER, result } from "../wasi";
import { dropFieldsOf } from "./fields";
import { CREATE, openPath, raisePathError, READ_RIGHTS, TRUNCATE, typeOfPath, WRITE_RIGHTS } from "./grants";
import { locate } from "./paths";
import { APPEND, APPENDS, BINARY, CAN_READ, CAN_WRITE, DESCRIPTOR, DEVICE, File, firstFile, FLAGS } from "./record";
import { CONVERTED, hasFlag, INODE, INPUT, IS_CONSOLE, MODE, NEXT, NUMBER, OUTPUT, POSITION, RANDOM } from "./record";
import { RECORD_LENGTH, setFlag, SHARED, WINDOW, writeBack, writeBackAll } from "./record";
import { addFile, findFile, removeFile } from "./table";
import { dropAllWindows, dropWindow, readBytes, reportWriteError, sizeOfFile, WINDOW_SIZE, writeBytes } from "./window";

const DEFAULT_RECORD_LENGTH = 128;
const NO_RECORD_LENGTH = -1;
const ACCESS_READ_WRITE = 1;
const ACCESS_READ = 2;
const DEVICE_NAME_LENGTH = 5;
const COLON = 58;

function newFile(descriptor: i32, mode: i32, flags: i32): File {
  const file = allocate(WINDOW + WINDOW_SIZE);
  memory.fill(file, 0, WINDOW);
  store<i32>(file, descriptor, DESCRIPTOR);
  store<i32>(file, mode, MODE);
  store<i32>(file, flags, FLAGS);
  return file;
}

function destroyFile(file: File): void {
  writeBack(file);
  if (!hasFlag(file, IS_CONSOLE)) fd_close(load<i32>(file, DESCRIPTOR));
  reportWriteError(file);
  freeString(file + CONVERTED);
  free(file);
}

function namesConsole(name: Str): bool {
  const device = before(name, min(lengthOf(name), DEVICE_NAME_LENGTH));
  return !compareIgnoringCase(device, ascii("SCRN:")) || !compareIgnoringCase(device, ascii("CONS:"));
}

function namesSerialPort(name: Str): bool {
  if (lengthOf(name) < DEVICE_NAME_LENGTH || compareIgnoringCase(before(name, 3), ascii("COM"))) return false;
  return digitValue(byteAt(name, 3)) < 10 && byteAt(name, 4) == COLON;
}

function flagsFor(mode: i32, access: i32): i32 {
  if (!access) return mode <= BINARY ? CAN_READ | CAN_WRITE : mode == INPUT ? CAN_READ : CAN_WRITE;
  return access == ACCESS_READ_WRITE ? CAN_READ | CAN_WRITE : access == ACCESS_READ ? CAN_READ : CAN_WRITE;
}

function openWithFlags(path: Str, mode: i32, flags: i32): i32 {
  const creation = mode == INPUT ? 0 : mode == OUTPUT ? CREATE | TRUNCATE : CREATE;
  const readRights: u64 = flags & CAN_READ ? READ_RIGHTS : 0;
  if (flags & CAN_WRITE) return openPath(path, creation, readRights | WRITE_RIGHTS, mode == APPEND);
  // Hosts let only a writer create a file.
  const exists = !creation || typeOfPath(path) >= 0;
  return openPath(path, exists ? 0 : creation, exists ? readRights : readRights | WRITE_RIGHTS, false);
}

function noteSharing(file: File): void {
  if (fd_filestat_get(load<i32>(file, DESCRIPTOR), result)) return;
  const device = load<u64>(result);
  const inode = load<u64>(result, 8);
  store<u64>(file, device, DEVICE);
  store<u64>(file, inode, INODE);
  for (let other = firstFile; other; other = load<File>(other, NEXT)) {
    if (load<u64>(other, INODE) != inode || load<u64>(other, DEVICE) != device) continue;
    dropWindow(other);
    setFlag(other, SHARED, true);
    setFlag(file, SHARED, true);
  }
}

function openOnDisk(name: Str, mode: i32, access: i32): File {
  const path = locate(name);
  const failure = mode == INPUT ? FILE_NOT_FOUND : BAD_FILE_NAME;
  if (typeOfPath(path) == FOLDER) {
    raise(mode == INPUT && lengthOf(name) ? PERMISSION_DENIED : failure);
    return 0;
  }
  writeBackAll();
  let flags = flagsFor(mode, access);
  let descriptor = openWithFlags(path, mode, flags);
  if ((descriptor == -EACCES || descriptor == -EROFS) && mode <= BINARY && !access) {
    flags = CAN_READ;
    descriptor = openWithFlags(path, mode, flags);
  }
  if (descriptor < 0) {
    raisePathError(-descriptor, descriptor == -EMFILE ? TOO_MANY_FILES : failure, path);
    return 0;
  }
  const file = mode == APPEND ? newFile(descriptor, OUTPUT, flags | APPENDS) : newFile(descriptor, mode, flags);
  if (mode == APPEND) store<i64>(file, sizeOfFile(file), POSITION);
  noteSharing(file);
  return file;
}

/** As in QB64-PE on Linux, a lock keeps nobody out. */
export function openFile(name: Str, mode: i32, access: i32, _lock: i32, number: i32, recordLength: i32): void {
  if (recordLength <= 0 && recordLength != NO_RECORD_LENGTH) return raise(ILLEGAL_FUNCTION_CALL);
  if (number <= 0) return raise(BAD_FILE_NUMBER);
  if (findFile(number)) return raise(FILE_ALREADY_OPEN);
  if (namesSerialPort(name)) return raiseWithDetail(DEVICE_UNAVAILABLE, ascii("OPEN COM: no host has serial ports"));
  const file = namesConsole(name)
    ? newFile(-1, OUTPUT, CAN_WRITE | IS_CONSOLE)
    : openOnDisk(name, mode ? mode : RANDOM, access);
  if (!file) return;
  store<i32>(file, number, NUMBER);
  store<i32>(file, recordLength == NO_RECORD_LENGTH ? DEFAULT_RECORD_LENGTH : recordLength, RECORD_LENGTH);
  addFile(file);
}

export function openFileOldStyle(modeName: Str, number: i32, name: Str, recordLength: i32): void {
  const mode = RANDOM + indexOfByte(ascii("RBIOA"), lengthOf(modeName) ? toCapital(byteAt(modeName, 0)) : 0);
  if (mode > APPEND) raise(BAD_FILE_MODE);
  else openFile(name, mode, 0, 0, number, recordLength);
}

export function closeFile(number: i32): void {
  const file = findFile(number);
  if (!file) return;
  removeFile(file);
  dropFieldsOf(file);
  destroyFile(file);
}

export function closeAllFiles(): void {
  while (firstFile) closeFile(load<i32>(firstFile, NUMBER));
}

/** A file with no number. Returns 0 after raising `failure`. */
function openWhole(name: Str, mode: i32, failure: i32): File {
  const path = locate(name);
  dropAllWindows();
  const descriptor = typeOfPath(path) == FOLDER ? -EACCES : openWithFlags(path, mode, flagsFor(mode, 0));
  if (descriptor >= 0) return newFile(descriptor, mode, 0);
  raisePathError(
    -descriptor,
    descriptor == -EACCES && mode == INPUT && lengthOf(name) ? PATH_ACCESS_ERROR : failure,
    path,
  );
  return 0;
}

export function readWholeFile(name: Str): Str {
  const file = openWhole(name, INPUT, FILE_NOT_FOUND);
  if (!file) return EMPTY;
  const size = sizeOfFile(file);
  let contents = EMPTY;
  if (size > <i64>LARGEST_ALLOCATION) {
    raise(OUT_OF_MEMORY);
  } else {
    const room = view(allocateScratch(<usize>size), <i32>size);
    contents = before(room, readBytes(file, room));
  }
  destroyFile(file);
  return contents;
}

export function writeWholeFile(name: Str, contents: Str): void {
  const file = openWhole(name, OUTPUT, PATH_NOT_FOUND);
  if (!file) return;
  writeBytes(file, contents);
  destroyFile(file);
}
