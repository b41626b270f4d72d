// OPEN and CLOSE.
import { COLON, isDigit, SLASH, toCapital } from "../../base/characters";
import { byteAt, lengthOf, Str } from "../../base/view";
import { EACCES, EMFILE, ENOENT, EROFS, FOLDER, wasiResult } from "../../base/wasi";
import { fd_close, fd_filestat_get } from "../../base/wasi_snapshot_preview1";
import { BAD_FILE_MODE, BAD_FILE_NAME, BAD_FILE_NUMBER, DEVICE_UNAVAILABLE } from "../../errors/codes";
import { FILE_ALREADY_OPEN, FILE_NOT_FOUND, ILLEGAL_FUNCTION_CALL, PERMISSION_DENIED } from "../../errors/codes";
import { TOO_MANY_FILES } from "../../errors/codes";
import { raise, raiseWithDetail, wouldTrapError } from "../../errors/trapping";
import { allocate, free } from "../../memory/heap";
import { APPEND, APPENDS, BINARY, BUFFER, CAN_READ, CAN_WRITE, CONVERTED, DESCRIPTOR } from "../../output/open-file";
import { DEVICE, File, firstFile, FLAGS, hasFlag, INODE, INPUT, IS_CONSOLE, MODE, NEXT } from "../../output/open-file";
import { NUMBER, OUTPUT, POSITION, RANDOM, RECORD_LENGTH, setFlag, SHARED, writeBack } from "../../output/open-file";
import { writeBackAll } from "../../output/open-file";
import { compareIgnoringCase } from "../../strings/compare";
import { before, indexOfByte } from "../../strings/pieces";
import { freeString } from "../../strings/variables";
import { notesDevice } from "../notices";
import { BUFFER_SIZE, dropBuffer, reportWriteError, sizeOfFile } from "./buffer";
import { dropFieldsOf } from "./fields";
import { addFile, findFile, removeFile } from "./file-numbers";
import { CREATE, createFolderAt, openPath, raisePathError, READ_RIGHTS, TRUNCATE, typeOfPath } from "./path-operations";
import { WRITE_RIGHTS } from "./path-operations";
import { parentOf } from "./path-text";
import { locate } from "./resolve-names";

const DEFAULT_RECORD_LENGTH = 128;
const NO_RECORD_LENGTH = -1;
const ACCESS_READ_WRITE = 1;
const ACCESS_READ = 2;
const DEVICE_NAME_LENGTH = 5;

export function newFile(descriptor: i32, mode: i32, flags: i32): File {
  const file = allocate(BUFFER + BUFFER_SIZE);
  memory.fill(file, 0, BUFFER);
  store<i32>(file, descriptor, DESCRIPTOR);
  store<i32>(file, mode, MODE);
  store<i32>(file, flags, FLAGS);
  return file;
}

export function destroyFile(file: File): void {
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
  return isDigit(byteAt(name, 3)) && byteAt(name, 4) == COLON;
}

export function flagsFor(mode: i32, access: i32): i32 {
  if (!access) return mode <= BINARY ? CAN_READ | CAN_WRITE : mode == INPUT ? CAN_READ : CAN_WRITE;
  return access == ACCESS_READ_WRITE ? CAN_READ | CAN_WRITE : access == ACCESS_READ ? CAN_READ : CAN_WRITE;
}

/**
 * In a page, creates the missing folders above a file that is being written. Git and zip tools drop empty folders, and
 * a player cannot make the one that a game saves into. A program that traps errors gets its error instead, since it may
 * be testing for the folder.
 */
function supplyFoldersInPage(path: Str): void {
  if (!notesDevice() || wouldTrapError() || typeOfPath(parentOf(path)) != -ENOENT) return;
  for (let end = 1; end < lengthOf(path); end++) {
    if (byteAt(path, end) == SLASH && typeOfPath(before(path, end)) == -ENOENT) createFolderAt(before(path, end));
  }
}

export function openWithFlags(path: Str, mode: i32, flags: i32): i32 {
  if (mode != INPUT) supplyFoldersInPage(path);
  const creation = mode == INPUT ? 0 : mode == OUTPUT ? CREATE | TRUNCATE : CREATE;
  const readRights: u64 = flags & CAN_READ ? READ_RIGHTS : 0;
  if (flags & CAN_WRITE) return openPath(path, creation, readRights | WRITE_RIGHTS, mode == APPEND);
  // Hosts let only a writer create a file.
  const exists = !creation || typeOfPath(path) >= 0;
  return openPath(path, exists ? 0 : creation, exists ? readRights : readRights | WRITE_RIGHTS, false);
}

/** If the file is already open under another number, marks both as SHARED, so that they see each other's writes. */
function noteSharing(file: File): void {
  if (fd_filestat_get(load<i32>(file, DESCRIPTOR), wasiResult)) return;
  const device = load<u64>(wasiResult);
  const inode = load<u64>(wasiResult, 8);
  store<u64>(file, device, DEVICE);
  store<u64>(file, inode, INODE);
  for (let other = firstFile; other; other = load<File>(other, NEXT)) {
    if (load<u64>(other, INODE) != inode || load<u64>(other, DEVICE) != device) continue;
    dropBuffer(other);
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

/** OPEN. Its LOCK clause is ignored, as in QB64-PE on Linux. */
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
