// What the host passes to a program at its start: the arguments and the environment. Each is fetched when first
// needed, and kept as a list. Our own hosts add settings to the environment, for what WASI cannot tell.
import { startOf, Str, view } from "../base/view";
import { wasiResult } from "../base/wasi";
import { args_get, args_sizes_get, environ_get, environ_sizes_get } from "../base/wasi_snapshot_preview1";
import { allocate, free } from "../memory/heap";
import { valueOfNamedItem } from "../strings/lists";
import { join, leadingInteger, startsWith } from "../strings/pieces";

let knownArguments: Str = 0;
let knownEnvironment: Str = 0;

function fetchList(ofArguments: bool): Str {
  if (ofArguments) args_sizes_get(wasiResult, wasiResult + 4);
  else environ_sizes_get(wasiResult, wasiResult + 4);
  const list = view(allocate(load<i32>(wasiResult, 4)), load<i32>(wasiResult, 4));
  const pointers = allocate(load<i32>(wasiResult) << 2);
  if (ofArguments) args_get(pointers, startOf(list));
  else environ_get(pointers, startOf(list));
  free(pointers);
  return list;
}

function settingPrefix(): Str {
  return ascii("QBWASM_HOST_");
}

/** The program's name and then its arguments, as a list. */
export function hostArguments(): Str {
  if (!knownArguments) knownArguments = fetchList(true);
  return knownArguments;
}

/** The environment as the host passed it, as a list: it includes the host's settings, and no change by ENVIRON. */
export function hostEnvironment(): Str {
  if (!knownEnvironment) knownEnvironment = fetchList(false);
  return knownEnvironment;
}

export function isHostSetting(item: Str): bool {
  return startsWith(item, settingPrefix());
}

/** The value of the variable QBWASM_HOST_<name>, or an empty string. */
export function hostSetting(name: Str): Str {
  return valueOfNamedItem(hostEnvironment(), join(settingPrefix(), name));
}

/** A host's setting as an integer, or 0 if it is not set. */
export function hostNumber(name: Str): i32 {
  return leadingInteger(hostSetting(name));
}

/** The descriptor through which the host offers a service, or 0 if it has none. */
export function findDevice(name: Str): i32 {
  return hostNumber(name);
}
