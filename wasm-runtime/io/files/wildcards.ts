// KILL, FILES and _FILES$, whose names may end in a pattern with `*` and `?`.
import { ASTERISK, POINT, QUESTION_MARK } from "../../base/characters";
import { byteAt, EMPTY, lengthOf, Str } from "../../base/view";
import { EACCES, EILSEQ, FOLDER, REGULAR_FILE } from "../../base/wasi";
import { BAD_FILE_NAME, DEVICE_ERROR, FILE_NOT_FOUND, ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { PATH_ACCESS_ERROR } from "../../errors/codes";
import { pendingError, raise, raiseWithDetail } from "../../errors/trapping";
import { seesWindows } from "../../host/operating-system";
import { spaces, upperCase } from "../../strings/building";
import { addItemToDraft, finishDraft, startDraft } from "../../strings/draft";
import { asItem, firstItem, laterItems } from "../../strings/lists";
import { after, before, indexOfByte, join, pin } from "../../strings/pieces";
import { assignString } from "../../strings/variables";
import { consolePrint, consolePrintLine } from "../console/printing";
import { isRefusal, listFolder, listingError, raisePathError, removeFileAt, typeOfPath } from "./path-operations";
import { absolutePath, leafOf, parentOf, withFinalSlash } from "./path-text";
import { inRuntimeSpelling, locate, locateFolderOf } from "./resolve-names";
import { shownFolder } from "./windows-names";

const STEM_WIDTH = 8;
const EXTENSION_WIDTH = 4;

/** The folder of the names that `findMatches` last returned. */
let matchedFolder: Str = 0;

/** String variables for the search that _FILES$ is going through. */
const searchFolder = memory.data(8, 8);
const searchNames = memory.data(8, 8);
let unreturnedNames: Str = 0;
let searching = false;

/** Whether the name fits the wildcard pattern. As in DOS, a `?` also matches nothing at the end of the name. */
function matches(pattern: Str, name: Str): bool {
  let inPattern = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let inName = 0; inName < lengthOf(name);) {
    const sign = inPattern < lengthOf(pattern) ? byteAt(pattern, inPattern++) : -1;
    if (sign == ASTERISK) {
      afterStar = inPattern;
      starEnd = inName;
    } else if (sign == QUESTION_MARK || sign == byteAt(name, inName)) {
      inName++;
    } else if (afterStar < 0) {
      return false;
    } else {
      inPattern = afterStar;
      inName = ++starEnd;
    }
  }
  for (; inPattern < lengthOf(pattern); inPattern++) {
    if (byteAt(pattern, inPattern) != ASTERISK && byteAt(pattern, inPattern) != QUESTION_MARK) return false;
  }
  return true;
}

function keepMatches(names: Str, pattern: Str, ignoreCase: bool): Str {
  if (ignoreCase) pattern = upperCase(pattern);
  let compared = ignoreCase ? upperCase(names) : names;
  startDraft();
  for (; lengthOf(names); names = laterItems(names), compared = laterItems(compared)) {
    if (!matches(pattern, firstItem(compared))) continue;
    addItemToDraft(firstItem(names));
  }
  return finishDraft();
}

function hasWildcard(name: Str): bool {
  return min(indexOfByte(name, ASTERISK), indexOfByte(name, QUESTION_MARK)) < lengthOf(name);
}

/** wasmtime lists nothing of a folder in which one name is not UTF-8. To call it empty would mislead the program. */
function listOrRaise(folder: Str): Str {
  const names = listFolder(folder);
  if (!listingError) return names;
  const cause = listingError == EILSEQ ? ascii(", since a name in it is not UTF-8") : EMPTY;
  raiseWithDetail(DEVICE_ERROR, join(join(ascii("the host cannot list "), shownFolder(folder)), cause));
  return EMPTY;
}

/**
 * The names that match, as a list. With no wildcard that is the file itself, or with `openFolder` a folder's contents.
 */
function findMatches(spelling: Str, openFolder: bool): Str {
  const name = inRuntimeSpelling(spelling);
  const pattern = leafOf(name);
  const path = hasWildcard(pattern) ? locateFolderOf(name) : locate(name);
  const type = typeOfPath(path);
  matchedFolder = path;
  if (isRefusal(-type)) raisePathError(-type, 0, path);
  if (type < 0) return EMPTY;
  if (hasWildcard(pattern)) {
    const names = listOrRaise(path);
    const exact = keepMatches(names, pattern, false);
    return lengthOf(exact) ? exact : keepMatches(names, pattern, true);
  }
  if (type == FOLDER) return openFolder ? listOrRaise(path) : EMPTY;
  matchedFolder = parentOf(path);
  return asItem(leafOf(path));
}

export function killFiles(name: Str): void {
  let found = false;
  for (let names = findMatches(name, false); lengthOf(names); names = laterItems(names)) {
    const path = absolutePath(matchedFolder, firstItem(names));
    if (typeOfPath(path) != REGULAR_FILE) continue;
    found = true;
    const errno = removeFileAt(path);
    if (errno) return raisePathError(errno, errno == EACCES ? PATH_ACCESS_ERROR : BAD_FILE_NAME, path);
  }
  if (!found) raise(FILE_NOT_FOUND);
}

/** `..` counts as a folder even if it lies outside the granted ones. */
function isFolderIn(folder: Str, name: Str): bool {
  return matches(ascii(".."), name) || typeOfPath(absolutePath(folder, name)) == FOLDER;
}

export function firstMatchingFile(name: Str): Str {
  assignString(searchNames, findMatches(name, true));
  assignString(searchFolder, matchedFolder);
  unreturnedNames = load<Str>(searchNames);
  searching = true;
  return nextMatchingFile();
}

export function nextMatchingFile(): Str {
  if (!searching) raise(ILLEGAL_FUNCTION_CALL);
  const name = pin(firstItem(unreturnedNames));
  unreturnedNames = laterItems(unreturnedNames);
  searching = lengthOf(name) != 0;
  if (!searching || !isFolderIn(load<Str>(searchFolder), name)) return name;
  // End a folder with the separator of the system that `$IF` reported, which is the one that a portable program
  // expects.
  return seesWindows() ? join(name, ascii("\\")) : withFinalSlash(name);
}

function printPadded(text: Str, width: i32): void {
  consolePrint(join(text, spaces(width - lengthOf(text))));
}

/** Prints one name for FILES. A name that fits DOS's 8.3 form has its dot lined up with the others. */
function printEntry(name: Str, isFolder: bool): void {
  const point = indexOfByte(name, POINT);
  if (point <= STEM_WIDTH && lengthOf(name) - point <= EXTENSION_WIDTH) {
    printPadded(before(name, point), STEM_WIDTH);
    printPadded(after(name, point), EXTENSION_WIDTH);
  } else {
    printPadded(name, STEM_WIDTH + EXTENSION_WIDTH);
  }
  consolePrint(isFolder ? ascii("<DIR> ") : spaces(6));
}

/** FILES. WASI cannot tell the free space, so it is shown as 0, as QB64-PE does when it cannot tell. */
export function printFiles(name: Str): void {
  let names = findMatches(name, true);
  if (pendingError) return;
  consolePrintLine(shownFolder(matchedFolder));
  if (!lengthOf(names)) return raise(FILE_NOT_FOUND);
  for (; lengthOf(names); names = laterItems(names))
    printEntry(firstItem(names), isFolderIn(matchedFolder, firstItem(names)));
  consolePrintLine(ascii(" 0 Bytes free"));
}
