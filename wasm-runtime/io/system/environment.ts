// COMMAND$ and the environment. Both are fetched from the host when first needed, and kept as lists.

import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { allocate, free } from "../../memory/heap";
import { assignString } from "../../strings/variables";
import { byteAt, EMPTY, lengthOf, pin, SPACE, startOf, Str, view } from "../../strings/view";
import { args_get, args_sizes_get, environ_get, environ_sizes_get } from "../../wasi_snapshot_preview1";
import { after, appendItem, before, countItems, firstItem, indexOfByte, itemAt, join } from "../text";
import { laterItems, startsWith } from "../text";
import { result } from "../wasi";

const EQUALS = 61;

let commandWords: Str = 0;
/** With the host's own settings, and without the program's changes. */
let hostVariables: Str = 0;
const variables = memory.data(8, 8);

function fetchList(ofArguments: bool): Str {
  if (ofArguments) args_sizes_get(result, result + 4);
  else environ_sizes_get(result, result + 4);
  const list = view(allocate(load<i32>(result, 4)), load<i32>(result, 4));
  const pointers = allocate(load<i32>(result) << 2);
  if (ofArguments) args_get(pointers, startOf(list));
  else environ_get(pointers, startOf(list));
  free(pointers);
  return list;
}

function words(): Str {
  if (!commandWords) commandWords = fetchList(true);
  return commandWords;
}

export function commandWord(index: i32): Str {
  return index < 0 ? EMPTY : itemAt(words(), index);
}

export function commandCount(): i32 {
  return max(countItems(words()) - 1, 0);
}

export function commandLine(): Str {
  const line = pin(laterItems(words()));
  for (let i = 0; i < lengthOf(line); i++) if (!byteAt(line, i)) store<u8>(startOf(line) + i, SPACE);
  return before(line, max(lengthOf(line) - 1, 0));
}

function hostPrefix(): Str {
  return ascii("QBWASM_HOST_");
}

export function visibleVariables(): Str {
  if (!hostVariables) {
    hostVariables = fetchList(false);
    for (let list = hostVariables; lengthOf(list); list = laterItems(list)) {
      if (!startsWith(list, hostPrefix())) appendItem(variables, firstItem(list));
    }
  }
  return load<Str>(variables);
}

/** The list from the variable's item on, which is empty when there is no such variable. */
function seekVariable(list: Str, name: Str): Str {
  while (lengthOf(list) && !(startsWith(list, name) && indexOfByte(list, EQUALS) == lengthOf(name))) {
    list = laterItems(list);
  }
  return list;
}

function valueIn(list: Str, name: Str): Str {
  const item = firstItem(seekVariable(list, name));
  return lengthOf(item) > lengthOf(name) ? after(item, lengthOf(name) + 1) : EMPTY;
}

/** What the Node host tells that WASI cannot. Empty under any other host. */
export function hostSetting(name: Str): Str {
  visibleVariables();
  return valueIn(hostVariables, join(hostPrefix(), name));
}

export function environmentValue(name: Str): Str {
  return pin(valueIn(visibleVariables(), firstItem(name)));
}

export function environmentEntry(position: i32): Str {
  if (position > 0) return pin(itemAt(visibleVariables(), position - 1));
  raise(ILLEGAL_FUNCTION_CALL);
  return EMPTY;
}

export function environmentCount(): i32 {
  return countItems(visibleVariables());
}

/** Takes "name=value" or "name value". With no value, the variable is removed. */
export function setEnvironment(assignment: Str): void {
  const item = pin(firstItem(assignment));
  const nameLength = min(indexOfByte(item, EQUALS), indexOfByte(item, SPACE));
  if (nameLength == lengthOf(item)) return raise(ILLEGAL_FUNCTION_CALL);
  if (!nameLength) return;
  store<u8>(startOf(item) + nameLength, EQUALS);
  const all = visibleVariables();
  const fromOldItem = seekVariable(all, before(item, nameLength));
  const newItem = lengthOf(item) > nameLength + 1 ? join(item, ascii("\u0000")) : EMPTY;
  const earlier = before(all, lengthOf(all) - lengthOf(fromOldItem));
  assignString(variables, join(join(earlier, newItem), laterItems(fromOldItem)));
}

export function operatingSystem(): Str {
  return ascii("[LINUX][64BIT]");
}
