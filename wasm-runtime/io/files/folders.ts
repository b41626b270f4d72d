// The statements and functions that work on the names of files and folders.
import { EMPTY, lengthOf, Str } from "../../base/view";
import { EACCES, EEXIST, EINVAL, ENOENT, ENOTEMPTY, FOLDER, REGULAR_FILE } from "../../base/wasi";
import { BAD_FILE_NAME, FILE_NOT_FOUND, ILLEGAL_FUNCTION_CALL, PATH_ACCESS_ERROR } from "../../errors/codes";
import { PATH_NOT_FOUND } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { firstItem } from "../../strings/lists";
import { noteMissingFile } from "../notices";
import { createFolderAt, isRefusal, raisePathError, removeFolderAt, renamePath, startFolder } from "./path-operations";
import { typeOfPath } from "./path-operations";
import { absolutePath, leafOf } from "./path-text";
import { forgetListings, inRuntimeSpelling, locate, locateFolderOf, setWorkingFolder } from "./resolve-names";
import { workingFolder } from "./resolve-names";
import { shownFolder, shownPath } from "./windows-names";

/** Raises `code` and returns false for an empty name, which would otherwise mean the working folder. */
function checkNotEmpty(name: Str, code: i32): bool {
  if (!lengthOf(firstItem(name))) raise(code);
  return lengthOf(firstItem(name)) != 0;
}

export function fileExists(name: Str): i32 {
  const path = locate(name);
  const type = typeOfPath(path);
  if (type == -ENOENT) noteMissingFile(path);
  return type == REGULAR_FILE ? -1 : 0;
}

export function folderExists(name: Str): i32 {
  return lengthOf(firstItem(name)) && typeOfPath(locate(name)) == FOLDER ? -1 : 0;
}

export function makeFolder(name: Str): void {
  if (!checkNotEmpty(name, PATH_NOT_FOUND)) return;
  const path = locate(name);
  const errno = createFolderAt(path);
  if (errno) raisePathError(errno, errno == EEXIST ? PATH_ACCESS_ERROR : PATH_NOT_FOUND, path);
}

export function removeFolder(name: Str): void {
  if (!checkNotEmpty(name, PATH_NOT_FOUND)) return;
  const path = locate(name);
  const errno = removeFolderAt(path);
  if (errno) raisePathError(errno, errno == ENOTEMPTY ? PATH_ACCESS_ERROR : PATH_NOT_FOUND, path);
}

export function changeFolder(name: Str): void {
  if (!checkNotEmpty(name, PATH_NOT_FOUND)) return;
  const path = locate(name);
  const type = typeOfPath(path);
  if (type == FOLDER) setWorkingFolder(path);
  else raisePathError(-type, PATH_NOT_FOUND, path);
}

function errorOfRename(errno: i32): i32 {
  if (errno == ENOENT) return FILE_NOT_FOUND;
  return errno == EINVAL ? BAD_FILE_NAME : errno == EACCES ? PATH_ACCESS_ERROR : ILLEGAL_FUNCTION_CALL;
}

/** NAME. The new name's last part is taken as spelt, so that it can change a file's letter case. */
export function renameFile(oldName: Str, newName: Str): void {
  if (!checkNotEmpty(oldName, FILE_NOT_FOUND) || !checkNotEmpty(newName, FILE_NOT_FOUND)) return;
  const from = locate(oldName);
  const name = inRuntimeSpelling(newName);
  const leaf = leafOf(name);
  const to = absolutePath(locateFolderOf(name), leaf);
  const errno = renamePath(from, to);
  forgetListings();
  if (errno) raisePathError(errno, errorOfRename(errno), isRefusal(-typeOfPath(from)) ? from : to);
}

export function currentFolderName(): Str {
  return shownFolder(workingFolder());
}

export function startFolderName(): Str {
  return shownFolder(startFolder());
}

export function fullPath(name: Str): Str {
  if (!lengthOf(name)) return EMPTY;
  const path = locate(name);
  const type = typeOfPath(path);
  if (type >= 0) return type == FOLDER ? shownFolder(path) : shownPath(path);
  raisePathError(-type, PATH_NOT_FOUND, path);
  return EMPTY;
}
