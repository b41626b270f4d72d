// ENVIRON and its functions, and _OS$. The program works on its own copy of the host's environment.
import { EQUALS } from "../../base/characters";
import { EMPTY, lengthOf, SPACE, startOf, Str } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { isOnWindows, seesWindows } from "../../host/operating-system";
import { hostEnvironment, isHostSetting } from "../../host/settings";
import { upperCase } from "../../strings/building";
import { appendItem, asItem, countItems, firstItem, itemAt, laterItems, seekNamedItem } from "../../strings/lists";
import { after, before, indexOfByte, join, pin } from "../../strings/pieces";
import { assignString } from "../../strings/variables";

/** A string variable: the program's environment, as a list of `name=value` items. */
const variables = memory.data(8, 8);
let hasCopied = false;

export function visibleVariables(): Str {
  for (let list = hasCopied ? EMPTY : hostEnvironment(); lengthOf(list); list = laterItems(list)) {
    if (!isHostSetting(list)) appendItem(variables, firstItem(list));
  }
  hasCopied = true;
  return load<Str>(variables);
}

/** The tail of the environment that starts at this variable. Windows ignores the letter case of a name. */
function seekVariable(name: Str): Str {
  const all = visibleVariables();
  if (!isOnWindows()) return seekNamedItem(all, name);
  return after(all, lengthOf(all) - lengthOf(seekNamedItem(upperCase(all), upperCase(name))));
}

export function environmentValue(name: Str): Str {
  const item = firstItem(seekVariable(firstItem(name)));
  return pin(after(item, min(lengthOf(firstItem(name)) + 1, lengthOf(item))));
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
  const fromOldItem = seekVariable(before(item, nameLength));
  const newItem = lengthOf(item) > nameLength + 1 ? asItem(item) : EMPTY;
  const earlier = before(all, lengthOf(all) - lengthOf(fromOldItem));
  assignString(variables, join(join(earlier, newItem), laterItems(fromOldItem)));
}

export function operatingSystem(): Str {
  return seesWindows() ? ascii("[WINDOWS][64BIT]") : ascii("[LINUX][64BIT]");
}
