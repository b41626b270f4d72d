// Lets the file keywords take connections too, in a program that opens any.

import type { Program } from "../ir/tree/nodes.ts";
import { renameCalls } from "../ir/tree/walk.ts";

const FOR_EITHER = {
  fileGet: "eitherGet",
  fileGetString: "eitherGetString",
  filePut: "eitherPut",
  filePutString: "eitherPutString",
  fileEnded: "eitherEnded",
  fileLength: "eitherLength",
  closeFile: "closeEither",
  closeAllFiles: "closeEverything",
};

export function attachNetwork(program: Program, calledKeywords: ReadonlySet<string>): void {
  if (calledKeywords.has("_OPENCLIENT") || calledKeywords.has("_OPENHOST")) renameCalls(program, FOR_EITHER);
}
