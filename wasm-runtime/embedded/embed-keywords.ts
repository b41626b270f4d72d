// The files of $EMBED, by their handles.
import { EMPTY, lengthOf, startOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raiseWithDetail } from "../errors/trapping";
import { memAt } from "../language/mem-blocks";
import { join } from "../strings/pieces";
import { Entry, findEntry, lastingBytes, temporaryBytes } from "./blobs";

function entryFor(handle: Str): Entry {
  const entry = findEntry(join(ascii("embed:"), handle));
  if (!entry) raiseWithDetail(ILLEGAL_FUNCTION_CALL, join(ascii("no $EMBED has the handle "), handle));
  return entry;
}

export function embeddedText(handle: Str): Str {
  const entry = entryFor(handle);
  return entry ? temporaryBytes(entry) : EMPTY;
}

export function embeddedBlock(handle: Str): usize {
  const entry = entryFor(handle);
  const bytes = entry ? lastingBytes(entry) : EMPTY;
  return memAt(startOf(bytes), lengthOf(bytes));
}
