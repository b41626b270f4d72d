// Paths as text. The runtime's are absolute, with no `.`, `..` or final slash, so the root is the empty string.
// On Windows a drive or a share comes first, as ./windows-names.ts explains.
import { BACKSLASH, SLASH } from "../../base/characters";
import { byteAt, lengthOf, startOf, Str } from "../../base/view";
import { isOnWindows } from "../../host/operating-system";
import { stringsEqual } from "../../strings/compare";
import { addByteToDraft, addToDraft, currentDraft, finishDraft, shortenDraft, startDraft } from "../../strings/draft";
import { firstItem } from "../../strings/lists";
import { after, before, indexOfByte, join, pin, startsWith } from "../../strings/pieces";

/** The index after the last slash, or 0. */
export function startOfLeaf(path: Str): i32 {
  let start = lengthOf(path);
  while (start && byteAt(path, start - 1) != SLASH) start--;
  return start;
}

export function leafOf(path: Str): Str {
  return after(path, startOfLeaf(path));
}

/** The folder that holds the path. The root is its own parent. */
export function parentOf(path: Str): Str {
  return before(path, max(startOfLeaf(path) - 1, 0));
}

/** The length of the path's `/C:` or `/UNC/server/share`, which `..` cannot leave. It is 0 except on Windows. */
export function lengthOfRoot(path: Str): i32 {
  let end = 0;
  let parts = !isOnWindows() ? 0 : startsWith(path, ascii("/UNC/")) ? 3 : 1;
  for (; parts && end < lengthOf(path); parts--) end += 1 + indexOfByte(after(path, end + 1), SLASH);
  return end;
}

export function absolutePath(base: Str, name: Str): Str {
  startDraft();
  if (!startsWith(name, ascii("/"))) addToDraft(base);
  while (lengthOf(name)) {
    const part = before(name, indexOfByte(name, SLASH));
    name = after(name, min(lengthOf(part) + 1, lengthOf(name)));
    if (stringsEqual(part, ascii(".."))) {
      shortenDraft(max(startOfLeaf(currentDraft()) - 1, lengthOfRoot(currentDraft())));
    } else if (lengthOf(part) && !stringsEqual(part, ascii("."))) {
      addByteToDraft(SLASH);
      addToDraft(part);
    }
  }
  return finishDraft();
}

/** A copy of the name with slashes for backslashes, cut at any zero byte as C would cut it. */
export function withSlashes(name: Str): Str {
  const copy = pin(firstItem(name));
  for (let i = 0; i < lengthOf(copy); i++) if (byteAt(copy, i) == BACKSLASH) store<u8>(startOf(copy) + i, SLASH);
  return copy;
}

export function withFinalSlash(path: Str): Str {
  return join(path, ascii("/"));
}
