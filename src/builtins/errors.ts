import { type Builtin, func, statement } from "./row.ts";

export const errorBuiltins: Builtin[] = [
  statement("ERROR", ["long"], "errorStatement"),
  func("ERR", [], "ulong", "errorCode"),
  func("ERL", [], "double", "errorLineNumber"),
  func("_ERRORLINE", [], "long", "errorSourceLine"),
  func("_INCLERRORLINE", [], "long", "errorIncludedLine"),
  func("_INCLERRORFILE$", [], "string", "errorIncludedFile"),
  func("_ERRORMESSAGE$", [], "string", "trappedErrorMessage"),
  func("_ERRORMESSAGE$", ["long"], "string", "errorMessage"),
];
