import { type Builtin, func, withDefault } from "./row.ts";

export const stringBuiltins: Builtin[] = [
  func("ASC", ["string", withDefault("long", 1)], "long", "codeAt"),
  func("CHR$", ["long"], "string", "character"),
  func("INSTR", ["string", "string"], "long", "find"),
  func("INSTR", [withDefault("long", 1), "string", "string"], "long", "findFrom"),
  func("_INSTRREV", ["string", "string"], "long", "findLast"),
  func("_INSTRREV", [withDefault("long", 0), "string", "string"], "long", "findLastFrom"),
  func("LCASE$", ["string"], "string", "lowerCase"),
  func("UCASE$", ["string"], "string", "upperCase"),
  func("LEFT$", ["string", "long"], "string", "left"),
  func("RIGHT$", ["string", "long"], "string", "right"),
  func("MID$", ["string", "long"], "string", "midToEnd"),
  func("MID$", ["string", "long", "long"], "string", "mid"),
  func("LTRIM$", ["string"], "string", "trimLeft"),
  func("RTRIM$", ["string"], "string", "trimRight"),
  func("_TRIM$", ["string"], "string", "trim"),
  func("SPACE$", ["long"], "string", "spaces"),
  func("STRING$", ["long", "long"], "string", "repeatByte"),
  func("STRING$", ["long", "string"], "string", "repeatFirstByte"),
  func("_STRCMP", ["string", "string"], "long", "compareStrings"),
  func("_STRICMP", ["string", "string"], "long", "compareIgnoringCase"),
];
