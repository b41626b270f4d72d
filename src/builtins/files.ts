import { type Builtin, func, type Parameter, range, statement, withDefault } from "./row.ts";

const lockedRange: Parameter[] = ["file", range(withDefault("integer64", 1), withDefault("integer64", 1))];

export const fileBuiltins: Builtin[] = [
  func("FREEFILE", [], "long", "freeFileNumber"),
  statement("OPEN", ["string", "file", "string", withDefault("long", -1)], "openFileOldStyle"),
  func("EOF", ["file"], "long", "fileEnded"),
  func("LOF", ["file"], "integer64", "fileLength"),
  func("LOC", ["file"], "integer64", "fileLocation"),
  func("SEEK", ["file"], "integer64", "filePosition"),
  statement("SEEK", ["file", "integer64"], "seekFile"),
  func("INPUT$", ["long", "file"], "string", "fileInputBytes"),
  statement("RESET", [], "closeAllFiles"),
  statement("LOCK", lockedRange, "checkLock"),
  statement("UNLOCK", lockedRange, "checkLock"),
  func("_READFILE$", ["string"], "string", "readWholeFile"),
  statement("_WRITEFILE", ["string", "string"], "writeWholeFile"),

  statement("NAME", ["string", "string"], "renameFile"),
  statement("KILL", ["string"], "killFiles"),
  statement("MKDIR", ["string"], "makeFolder"),
  statement("RMDIR", ["string"], "removeFolder"),
  statement("CHDIR", ["string"], "changeFolder"),
  statement("FILES", [withDefault("string", "")], "printFiles"),
  func("_FILES$", [], "string", "nextMatchingFile"),
  func("_FILES$", ["string"], "string", "firstMatchingFile"),
  func("_FILEEXISTS", ["string"], "long", "fileExists"),
  func("_DIREXISTS", ["string"], "long", "folderExists"),
  func("_CWD$", [], "string", "currentFolderName"),
  func("_STARTDIR$", [], "string", "startFolderName"),
  func("_FULLPATH$", ["string"], "string", "fullPath"),
  func("_DIR$", ["string"], "string", "knownFolder"),
];
