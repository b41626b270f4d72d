// Everything that compiled programs may call. A program links only the functions that it reaches.
//
// A keyword's function takes its arguments as its row in src/builtins/ says. The conventions are:
//
//   Str      a string value, which is a view of bytes (base/view.ts). A `variable` is the address of one.
//   given    a bit for each optional argument, the first lowest, set if the program wrote it. One left out is 0.
//   form     how a point was written: left out, or with STEP or a depth (graphics/coordinates.ts).
//   words    a choice among words is the chosen one's position, from 1 (language/words.ts).
//   errors   `raise` returns if there is a handler, so its caller then returns a harmless value (errors/trapping.ts).
//   results  BASIC's true is -1. A string result is a temporary (memory/scratch.ts), or a view of lasting bytes.
//
// There are no objects. A record is an address, and its file lists the offsets of its fields.
export { copyBytes, swapBytes } from "./base/bytes";
export { endProgram, exitProgram, flushOutput } from "./output/exit";
export * from "./errors/index";
export * from "./memory/index";
export * from "./strings/index";
export * from "./language/index";
export * from "./numbers/index";
export * from "./io/index";
export { destination, displayed, source } from "./images/pages";
export * from "./screen/index";
export * from "./fonts/index";
export * from "./graphics/index";
export * from "./image-files/index";
export * from "./sound/index";
export * from "./codecs/index";
export * from "./embedded/index";
export * from "./libc/index";
export * from "./events/index";
export * from "./opengl/index";
export * from "./services/index";
export * from "./debug/index";
