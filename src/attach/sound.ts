// Has _SNDOPEN keep each compressed file, in a program that may ask _MEMSOUND for its samples.

import type { Program } from "../ir/tree/nodes.ts";
import { renameCalls } from "../ir/tree/walk.ts";

export function attachSound(program: Program, calledKeywords: ReadonlySet<string>): void {
  if (calledKeywords.has("_MEMSOUND")) renameCalls(program, { openSound: "openSoundKeepingFile" });
}
