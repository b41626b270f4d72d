// The C functions that DECLARE LIBRARY offers. An export named `libc_x` is C's `x`, and the compiler converts the
// declared arguments to its parameters. A pointer or size is returned as a u64, so that it is never negative.
export * from "./bits";
export { copyAsCString, terminateString, textOfCString, unavailableFunction } from "./c-strings";
export * from "./characters";
export * from "./header-files";
export * from "./headers";
export * from "./math";
export * from "./memory";
export * from "./printf";
export * from "./process";
export * from "./strings";
