// The file operations behind SHELL in a page. The host parses the command, and asks the module to take each step, since
// only the module knows the shipped files and the rules for letter case. src/host/shell/files.ts is the other side.
import { EMPTY, Str } from "../base/view";
import { pendingError } from "../errors/trapping";
import { askDevice, replyBytes } from "../host/requests";
import { createFolderAt, listFolder, removeFileAt, removeFolderAt, renamePath } from "../io/files/path-operations";
import { typeOfPath } from "../io/files/path-operations";
import { absolutePath, leafOf } from "../io/files/path-text";
import { forgetListings, inRuntimeSpelling, locate, locateFolderOf } from "../io/files/resolve-names";
import { readWholeFile, writeWholeFile } from "../io/files/whole-files";
import { sayOnce } from "../io/notices";
import { firstItem, laterItems } from "../strings/lists";

const START = 1;
const OUTCOME = 2;

const FIND = -1;
const LIST = -2;
const READ = -3;
const WRITE = -4;
const REMOVE = -5;
const MAKE_FOLDER = -6;
const REMOVE_FOLDER = -7;

/** Takes a step that changes files: WRITE and those after it, or else a rename. Returns WASI's error number. */
function changeFiles(step: i32, name: Str, data: Str): i32 {
  if (step == WRITE) {
    writeWholeFile(name, data);
    return 0;
  }
  const path = locate(name);
  if (step == REMOVE) return removeFileAt(path);
  if (step == MAKE_FOLDER) return createFolderAt(path);
  if (step == REMOVE_FOLDER) return removeFolderAt(path);
  const newName = inRuntimeSpelling(data);
  const errno = renamePath(path, absolutePath(locateFolderOf(newName), leafOf(newName)));
  forgetListings();
  return errno;
}

/** Takes one step and reports its outcome. Returns the host's next step, or else the exit code. */
function takeStep(device: i32, step: i32, name: Str, data: Str): i64 {
  if (step == FIND) {
    const path = locate(name);
    return askDevice(device, OUTCOME, typeOfPath(path), 0, path);
  }
  if (step == LIST) return askDevice(device, OUTCOME, 0, 0, listFolder(locate(name)));
  if (step == READ) return askDevice(device, OUTCOME, 0, 0, readWholeFile(name));
  return askDevice(device, OUTCOME, changeFiles(step, name, data), 0, EMPTY);
}

/** Runs a command, whose steps come as negative numbers, and returns its exit code. */
export function runFileCommand(device: i32, command: Str): i64 {
  let step = askDevice(device, START, 0, 0, command);
  while (step < 0) {
    if (pendingError) return 1;
    step = takeStep(device, <i32>step, firstItem(replyBytes), laterItems(replyBytes));
  }
  sayOnce(replyBytes);
  return step;
}
