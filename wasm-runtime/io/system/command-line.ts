// COMMAND$ and _COMMANDCOUNT.
import { byteAt, EMPTY, lengthOf, SPACE, startOf, Str } from "../../base/view";
import { hostArguments } from "../../host/settings";
import { countItems, itemAt, laterItems } from "../../strings/lists";
import { before, pin } from "../../strings/pieces";

export function commandWord(index: i32): Str {
  return index < 0 ? EMPTY : itemAt(hostArguments(), index);
}

export function commandCount(): i32 {
  return max(countItems(hostArguments()) - 1, 0);
}

export function commandLine(): Str {
  const line = pin(laterItems(hostArguments()));
  for (let i = 0; i < lengthOf(line); i++) if (!byteAt(line, i)) store<u8>(startOf(line) + i, SPACE);
  return before(line, max(lengthOf(line) - 1, 0));
}
