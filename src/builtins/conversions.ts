// Conversions to and from Microsoft Binary Format.
import { type Builtin, func } from "./row.ts";

export const conversionBuiltins: Builtin[] = [
  func("MKSMBF$", ["single"], "string", "packMbfSingle"),
  func("MKDMBF$", ["double"], "string", "packMbfDouble"),
  func("CVSMBF", ["string"], "single", "unpackMbfSingle"),
  func("CVDMBF", ["string"], "double", "unpackMbfDouble"),
];
