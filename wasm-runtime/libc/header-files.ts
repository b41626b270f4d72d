// The files of compiled C headers. Names are found as BASIC finds them, among the module's own files too.
// A result that is not a count or a handle is WASI's error number, and a failed count or handle is that negated.
import { lengthOf, startOf, Str, view } from "../base/view";
import { FOLDER, REGULAR_FILE, STDERR, STDOUT, vectorOf, wasiResult } from "../base/wasi";
import { fd_close, fd_filestat_get, fd_pread, fd_pwrite } from "../base/wasi_snapshot_preview1";
import { assetBytes, assetDescriptor, copyAssetToDisk, hasAssets, isAsset } from "../io/files/assets";
import { dropAllBuffers } from "../io/files/buffer";
import { createFolderAt, listFolder, openPath, READ_RIGHTS, removeFileAt } from "../io/files/path-operations";
import { removeFolderAt, renamePath, typeOfPath, typeOnDisk, WRITE_RIGHTS } from "../io/files/path-operations";
import { absolutePath } from "../io/files/path-text";
import { locate, workingFolder } from "../io/files/resolve-names";
import { environmentValue } from "../io/system/environment";
import { allocateZeros } from "../memory/heap";
import { releaseScratch, scratchTop } from "../memory/scratch";
import { writeToStderr } from "../output/exit";
import { flushStdout, writeToStdout } from "../output/stdout";
import { firstItem, laterItems } from "../strings/lists";
import { viewOfCString } from "./c-strings";

// WASI's status of a file.
const STATUS_SIZE = 64;
const TYPE = 16;
const LENGTH = 32;
const UNKNOWN_TYPE = 255;

/** Releases the temporaries made since `mark`. Each function here does, since no statement ends while C code runs. */
function releasing<T>(mark: usize, result: T): T {
  releaseScratch(mark);
  return result;
}

/** Resolves a name from C. It first flushes the open files, so that C sees what BASIC has written. */
function pathAt(name: usize, length: i32): Str {
  dropAllBuffers();
  return locate(view(name, length));
}

/** A copy of the text on the heap, which the caller frees. */
function newCString(text: Str): usize {
  const block = allocateZeros(lengthOf(text) + 1);
  memory.copy(block, startOf(text), lengthOf(text));
  return block;
}

export function libraryOpen(name: usize, length: i32, flags: i32, writes: i32): i32 {
  const mark = scratchTop;
  const handle = openPath(pathAt(name, length), flags, writes ? READ_RIGHTS | WRITE_RIGHTS : READ_RIGHTS, false);
  return releasing(mark, writes && isAsset(handle) ? copyAssetToDisk(handle, false) : handle);
}

export function libraryClose(handle: i32): void {
  if (!isAsset(handle)) fd_close(handle);
}

export function libraryRead(handle: i32, target: usize, count: i32, position: i64): i32 {
  if (isAsset(handle)) {
    const bytes = assetBytes(handle);
    const got = <i32>min<i64>(count, max<i64>(lengthOf(bytes) - position, 0));
    if (got) memory.copy(target, startOf(bytes) + <usize>position, got);
    return got;
  }
  const errno = fd_pread(handle, vectorOf(view(target, count)), 1, position, wasiResult);
  return errno ? -errno : load<i32>(wasiResult);
}

export function libraryWrite(handle: i32, start: usize, count: i32, position: i64): i32 {
  if (handle == STDOUT) {
    writeToStdout(view(start, count));
    return count;
  }
  if (handle == STDERR) {
    flushStdout();
    writeToStderr(view(start, count));
    return count;
  }
  const errno = fd_pwrite(handle, vectorOf(view(start, count)), 1, position, wasiResult);
  return errno ? -errno : load<i32>(wasiResult);
}

export function libraryStatus(handle: i32, status: usize): i32 {
  if (!isAsset(handle)) return fd_filestat_get(handle, status);
  memory.fill(status, 0, STATUS_SIZE);
  store<u8>(status, REGULAR_FILE, TYPE);
  store<i64>(status, lengthOf(assetBytes(handle)), LENGTH);
  return 0;
}

function statusOf(path: Str, status: usize): i32 {
  if (typeOnDisk(path) >= 0) {
    memory.copy(status, wasiResult, STATUS_SIZE);
    return 0;
  }
  const type = typeOfPath(path);
  if (type < 0) return -type;
  if (hasAssets && type != FOLDER) return libraryStatus(assetDescriptor(path), status);
  memory.fill(status, 0, STATUS_SIZE);
  store<u8>(status, FOLDER, TYPE);
  return 0;
}

export function libraryPathStatus(name: usize, length: i32, status: usize): i32 {
  return releasing(scratchTop, statusOf(pathAt(name, length), status));
}

/**
 * Lists a folder on the heap: each entry's type, name and a zero, then a final zero. Null if there is no such folder.
 */
export function libraryList(name: usize, length: i32): usize {
  const mark = scratchTop;
  const folder = pathAt(name, length);
  const names = listFolder(folder);
  const entries = lengthOf(names) ? allocateZeros(2 * lengthOf(names) + 1) : 0;
  for (let rest = names, entry = entries; lengthOf(rest); rest = laterItems(rest)) {
    const leaf = firstItem(rest);
    const type = typeOfPath(absolutePath(folder, leaf));
    store<u8>(entry, type > 0 ? type : UNKNOWN_TYPE);
    memory.copy(entry + 1, startOf(leaf), lengthOf(leaf));
    entry += lengthOf(leaf) + 2;
  }
  return releasing(mark, entries);
}

export function libraryRemove(name: usize, length: i32, isFolder: i32): i32 {
  return releasing(scratchTop, isFolder ? removeFolderAt(pathAt(name, length)) : removeFileAt(pathAt(name, length)));
}

export function libraryMakeFolder(name: usize, length: i32): i32 {
  return releasing(scratchTop, createFolderAt(pathAt(name, length)));
}

export function libraryRename(from: usize, fromLength: i32, to: usize, toLength: i32): i32 {
  return releasing(scratchTop, renamePath(pathAt(from, fromLength), pathAt(to, toLength)));
}

export function libraryWorkingFolder(): usize {
  const mark = scratchTop;
  return releasing(mark, newCString(lengthOf(workingFolder()) ? workingFolder() : ascii("/")));
}

/** `getenv`: a copy of the value on the heap, or null if it is empty or not set. */
export function libraryVariable(name: usize): usize {
  const mark = scratchTop;
  const value = environmentValue(viewOfCString(name));
  return releasing(mark, lengthOf(value) ? newCString(value) : 0);
}
