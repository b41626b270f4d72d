// _READFILE$ and _WRITEFILE, which the keywords that load and save images, fonts, sounds and memory use too.
import { EMPTY, lengthOf, Str } from "../../base/view";
import { EACCES, FOLDER } from "../../base/wasi";
import { FILE_NOT_FOUND, OUT_OF_MEMORY, PATH_ACCESS_ERROR, PATH_NOT_FOUND } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { LARGEST_ALLOCATION } from "../../memory/heap";
import { File, INPUT, OUTPUT } from "../../output/open-file";
import { dropAllBuffers, readTemporary, sizeOfFile, writeBytes } from "./buffer";
import { destroyFile, flagsFor, newFile, openWithFlags } from "./open-close";
import { raisePathError, typeOfPath } from "./path-operations";
import { locate } from "./resolve-names";

/** Opens a file without giving it a BASIC number. Returns 0 after raising `failure`. */
function openWhole(name: Str, mode: i32, failure: i32): File {
  const path = locate(name);
  dropAllBuffers();
  const descriptor = typeOfPath(path) == FOLDER ? -EACCES : openWithFlags(path, mode, flagsFor(mode, 0));
  if (descriptor >= 0) return newFile(descriptor, mode, 0);
  const isForbidden = descriptor == -EACCES && mode == INPUT && lengthOf(name) > 0;
  raisePathError(-descriptor, isForbidden ? PATH_ACCESS_ERROR : failure, path);
  return 0;
}

export function readWholeFile(name: Str): Str {
  const file = openWhole(name, INPUT, FILE_NOT_FOUND);
  if (!file) return EMPTY;
  const size = sizeOfFile(file);
  const fits = size <= <i64>LARGEST_ALLOCATION;
  if (!fits) raise(OUT_OF_MEMORY);
  const contents = fits ? readTemporary(file, <i32>size) : EMPTY;
  destroyFile(file);
  return contents;
}

export function writeWholeFile(name: Str, contents: Str): void {
  const file = openWhole(name, OUTPUT, PATH_NOT_FOUND);
  if (!file) return;
  writeBytes(file, contents);
  destroyFile(file);
}
