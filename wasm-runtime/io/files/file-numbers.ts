// Open files by their BASIC numbers: a list in ascending order.
import { BAD_FILE_MODE, BAD_FILE_NUMBER, PATH_ACCESS_ERROR } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { File, firstFile, hasFlag, MODE, NEXT, NUMBER, setFirstFile, SHARED } from "../../output/open-file";
import { dropBuffer } from "./buffer";

/** The SHARED file that was last used. The others have empty buffers, so none can hold stale bytes. */
let sharedInUse: File = 0;

/** The open file with this number, or 0. */
export function findFile(number: i32): File {
  let file = firstFile;
  while (file && load<i32>(file, NUMBER) != number) file = load<File>(file, NEXT);
  return file;
}

/** The file that a statement is about to use. Raises an error and returns 0 if the number is not open. */
export function useFile(number: i32): File {
  const file = findFile(number);
  if (!file) {
    raise(BAD_FILE_NUMBER);
  } else if (hasFlag(file, SHARED) && file != sharedInUse) {
    if (sharedInUse) dropBuffer(sharedInUse);
    sharedInUse = file;
  }
  return file;
}

/** Like `useFile`, but also checks that the file's mode is in the range, and that it has the flag `access`. */
export function useFileFor(number: i32, firstMode: i32, lastMode: i32, access: i32): File {
  const file = useFile(number);
  if (!file) return 0;
  const mode = load<i32>(file, MODE);
  if (mode < firstMode || mode > lastMode) raise(BAD_FILE_MODE);
  else if (!hasFlag(file, access)) raise(PATH_ACCESS_ERROR);
  else return file;
  return 0;
}

function lastFileBelow(number: i32): File {
  let last: File = 0;
  for (let file = firstFile; file && load<i32>(file, NUMBER) < number; file = load<File>(file, NEXT)) last = file;
  return last;
}

function link(previous: File, next: File): void {
  if (previous) store<File>(previous, next, NEXT);
  else setFirstFile(next);
}

export function addFile(file: File): void {
  const previous = lastFileBelow(load<i32>(file, NUMBER));
  link(file, previous ? load<File>(previous, NEXT) : firstFile);
  link(previous, file);
}

export function removeFile(file: File): void {
  link(lastFileBelow(load<i32>(file, NUMBER)), load<File>(file, NEXT));
  if (sharedInUse == file) sharedInUse = 0;
}

export function freeFileNumber(): i32 {
  let number = 1;
  for (let file = firstFile; file && load<i32>(file, NUMBER) == number; file = load<File>(file, NEXT)) number++;
  return number;
}
