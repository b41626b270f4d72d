// Everything that compiled programs may call. A program links only the functions that it reaches.
export * from "./memory/index";
export * from "./errors/index";
export * from "./strings/index";
export * from "./language/index";
export * from "./numbers/index";
export * from "./io/index";
export * from "./screen/index";
export * from "./fonts/index";
export * from "./graphics/index";
export * from "./images/index";
export * from "./sound/index";
export * from "./codecs/index";
export * from "./embedded/index";
export * from "./libc/index";
export * from "./events/index";
export * from "./services/index";
