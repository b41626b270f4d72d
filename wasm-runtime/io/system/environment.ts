// ENVIRON and its functions, and _OS$. The program works on its own copy of the host's environment.
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { hostEnvironment, isHostSetting } from "../../host/settings";
import { EQUALS } from "../../strings/characters";
import { appendItem, asItem, countItems, firstItem, itemAt, laterItems, seekNamedItem } from "../../strings/lists";
import { valueOfNamedItem } from "../../strings/lists";
import { before, indexOfByte, join } from "../../strings/pieces";
import { assignString } from "../../strings/variables";
import { EMPTY, lengthOf, pin, SPACE, startOf, Str } from "../../strings/view";

/** A string variable, with a list. */
const variables = memory.data(8, 8);
let hasCopied = false;

export function visibleVariables(): Str {
  for (let list = hasCopied ? EMPTY : hostEnvironment(); lengthOf(list); list = laterItems(list)) {
    if (!isHostSetting(list)) appendItem(variables, firstItem(list));
  }
  hasCopied = true;
  return load<Str>(variables);
}

export function environmentValue(name: Str): Str {
  return pin(valueOfNamedItem(visibleVariables(), firstItem(name)));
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
  const fromOldItem = seekNamedItem(all, before(item, nameLength));
  const newItem = lengthOf(item) > nameLength + 1 ? asItem(item) : EMPTY;
  const earlier = before(all, lengthOf(all) - lengthOf(fromOldItem));
  assignString(variables, join(join(earlier, newItem), laterItems(fromOldItem)));
}

export function operatingSystem(): Str {
  return ascii("[LINUX][64BIT]");
}
