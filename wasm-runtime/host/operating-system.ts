// Whether the machine runs Windows, and whether the program is told so. docs/platforms.md says why the two differ.
import { hostNumber } from "./settings";

/** 1 on Windows and 0 elsewhere; negative until the host has been asked. */
let onWindows = -1;

/** Whether paths and the names of environment variables follow Windows's rules. */
export function isOnWindows(): bool {
  if (onWindows < 0) onWindows = hostNumber(ascii("WINDOWS"));
  return onWindows != 0;
}

/** Whether `$IF WIN` held when the program was built. */
export function seesWindows(): bool {
  return hostNumber(ascii("SEES_WINDOWS")) != 0;
}
