// Resolves a name, as the program spells it, to a path. Programs are mostly written for Windows, where letter case does
// not count and backslashes separate, and for QB64-PE, which starts them in their own folder.
import { EMPTY, lengthOf, Str } from "../../base/view";
import { ENOENT, FOLDER, MONOTONIC_TIME, nanosecondsOn, SECOND } from "../../base/wasi";
import { isOnWindows } from "../../host/operating-system";
import { hostSetting } from "../../host/settings";
import { lowerCase, upperCase } from "../../strings/building";
import { compareIgnoringCase, stringsEqual } from "../../strings/compare";
import { appendItem, firstItem, laterItems } from "../../strings/lists";
import { before, startsWith } from "../../strings/pieces";
import { trimRight } from "../../strings/slices";
import { assignString } from "../../strings/variables";
import { listFolder, startFolder, typeOfPath, typeOnDisk } from "./path-operations";
import { absolutePath, leafOf, parentOf, startOfLeaf, withSlashes } from "./path-text";
import { fromWindowsName } from "./windows-names";

const changedFolder = memory.data(8, 8);
let hasChangedFolder = false;

// A cache of the last few folder listings, so that creating many files does not list their folder each time:
//
//   | path: string | names: list | when it was listed: i64 |
const SEARCH_SIZE = 24;
const NAMES = 8;
const LISTED_AT = 16;
const KEPT_SEARCHES = 4;
const searches = memory.data(KEPT_SEARCHES * SEARCH_SIZE, 8);
let searchCount = 0;

export function workingFolder(): Str {
  return hasChangedFolder ? load<Str>(changedFolder) : startFolder();
}

export function setWorkingFolder(path: Str): void {
  assignString(changedFolder, path);
  hasChangedFolder = true;
}

/**
 * The string variable that holds the folder's cached listing. It may include names that are gone, or not yet created.
 */
function namesIn(folder: Str): usize {
  const now = nanosecondsOn(MONOTONIC_TIME);
  for (let i = 0; i < min(searchCount, KEPT_SEARCHES); i++) {
    const kept = searches + i * SEARCH_SIZE;
    if (now - load<i64>(kept, LISTED_AT) < SECOND && stringsEqual(load<Str>(kept), folder)) return kept + NAMES;
  }
  const search = searches + (searchCount++ % KEPT_SEARCHES) * SEARCH_SIZE;
  assignString(search, folder);
  assignString(search + NAMES, listFolder(folder));
  store<i64>(search, now, LISTED_AT);
  return search + NAMES;
}

/** Empties the cache of listings. Called when names may have changed without going through `matchCase`. */
export function forgetListings(): void {
  searchCount = 0;
}

function guessCase(folder: Str, leaf: Str): Str {
  const small = absolutePath(folder, lowerCase(leaf));
  if (typeOfPath(small) >= 0) return small;
  const capital = absolutePath(folder, upperCase(leaf));
  return typeOfPath(capital) >= 0 ? capital : absolutePath(folder, leaf);
}

/** Corrects the letter case of each part of the path that exists, on the disk or as an asset, only in another case. */
function matchCase(path: Str): Str {
  if (!lengthOf(path) || typeOnDisk(path) != -ENOENT) return path;
  const leaf = leafOf(path);
  const folder = matchCase(parentOf(path));
  const asSpelt = absolutePath(folder, leaf);
  if (typeOfPath(folder) != FOLDER || (!stringsEqual(asSpelt, path) && typeOnDisk(asSpelt) >= 0)) return asSpelt;
  const names = namesIn(folder);
  let listed = false;
  for (let list = load<Str>(names); lengthOf(list); list = laterItems(list)) {
    const name = firstItem(list);
    if (lengthOf(name) != lengthOf(leaf) || compareIgnoringCase(name, leaf)) continue;
    if (stringsEqual(name, leaf)) listed = true;
    else if (typeOfPath(absolutePath(folder, name)) >= 0) return absolutePath(folder, name);
  }
  // A folder that cannot be listed leaves only the usual spellings to try.
  if (!lengthOf(load<Str>(names))) return guessCase(folder, leaf);
  // Add the name to the cached listing, since the program may be about to create it.
  if (!listed) appendItem(names, leaf);
  return asSpelt;
}

function folderExistsFor(path: Str): bool {
  return typeOfPath(parentOf(path)) == FOLDER;
}

/** The name with slashes, and on Windows with any drive or share spelt as the runtime's paths have it. */
export function inRuntimeSpelling(spelling: Str): Str {
  const name = withSlashes(spelling);
  return isOnWindows() ? fromWindowsName(name, workingFolder(), startFolder()) : name;
}

/** Where the named file or folder is, or else where it would be created. */
export function locate(spelling: Str): Str {
  const name = inRuntimeSpelling(spelling);
  const path = locateName(name);
  // DOS and Windows drop the spaces that a fixed-length string leaves after a name.
  const trimmed = trimRight(name);
  const isPadded = lengthOf(trimmed) > 0 && lengthOf(trimmed) < lengthOf(name);
  return isPadded && typeOfPath(path) < 0 ? locateName(trimmed) : path;
}

/** Looks in the working folder and then, if the program has not used CHDIR, in the program's own folder. */
function locateName(name: Str): Str {
  const path = matchCase(absolutePath(workingFolder(), name));
  if (hasChangedFolder || startsWith(name, ascii("/"))) return path;
  const programFolder = hostSetting(ascii("PROGRAM_FOLDER"));
  if (!lengthOf(programFolder) || stringsEqual(programFolder, workingFolder()) || typeOfPath(path) >= 0) return path;
  const besideProgram = matchCase(absolutePath(absolutePath(EMPTY, programFolder), name));
  if (typeOfPath(besideProgram) >= 0) return besideProgram;
  return typeOfPath(path) == -ENOENT && !folderExistsFor(path) && folderExistsFor(besideProgram) ? besideProgram : path;
}

/** The folder that holds the last part of a name in the runtime's spelling. */
export function locateFolderOf(name: Str): Str {
  return locate(before(name, startOfLeaf(name)));
}
