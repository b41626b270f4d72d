import { type Builtin, func, statement } from "./row.ts";

export const memoryBuiltins: Builtin[] = [
  func("_MEM", ["offset", "offset"], "mem", "memAt"),
  func("_MEMNEW", ["offset"], "mem", "memNew"),
  func("_MEMEXISTS", ["mem"], "long", "memExists"),
  statement("_MEMFREE", ["mem"], "memFree"),
];
