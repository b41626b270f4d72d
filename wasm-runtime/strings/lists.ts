// A list is a string in which a zero byte ends each item, as WASI gives arguments and the environment.
import { EQUALS } from "../base/characters";
import { EMPTY, lengthOf, Str } from "../base/view";
import { after, before, indexOfByte, join, startsWith } from "./pieces";
import { appendString } from "./variables";

export function firstItem(list: Str): Str {
  return before(list, indexOfByte(list, 0));
}

export function laterItems(list: Str): Str {
  return after(list, min(indexOfByte(list, 0) + 1, lengthOf(list)));
}

/** The item at an index from 0, or an empty string past the last item. */
export function itemAt(list: Str, index: i32): Str {
  for (; index > 0 && lengthOf(list); index--) list = laterItems(list);
  return firstItem(list);
}

export function countItems(list: Str): i32 {
  let count = 0;
  for (; lengthOf(list); list = laterItems(list)) count++;
  return count;
}

/** A list of one item: the text up to any zero byte of its own. */
export function asItem(text: Str): Str {
  return join(firstItem(text), ascii("\u0000"));
}

export function appendItem(listVariable: usize, item: Str): void {
  appendString(listVariable, item);
  appendString(listVariable, ascii("\u0000"));
}

/** In a list of `name=value` items, the tail that starts with this name's item. Empty if there is none. */
export function seekNamedItem(list: Str, name: Str): Str {
  while (lengthOf(list) && !(startsWith(list, name) && indexOfByte(list, EQUALS) == lengthOf(name))) {
    list = laterItems(list);
  }
  return list;
}

export function valueOfNamedItem(list: Str, name: Str): Str {
  const item = firstItem(seekNamedItem(list, name));
  return lengthOf(item) > lengthOf(name) ? after(item, lengthOf(name) + 1) : EMPTY;
}
