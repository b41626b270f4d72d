// Images in files.
import { type Builtin, func, optional, statement, withDefault } from "./row.ts";

const requirements = withDefault("string", "");

export const imageBuiltins: Builtin[] = [
  func("_LOADIMAGE", ["string", optional("long"), requirements], "long", "loadImage"),
  statement("_SAVEIMAGE", ["string", optional("long"), requirements], "saveImage"),
];
