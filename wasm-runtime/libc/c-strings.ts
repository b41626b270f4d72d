// Strings between BASIC and C, where a zero byte ends them.
import { EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { FEATURE_UNAVAILABLE } from "../errors/codes";
import { raiseWithDetail } from "../errors/trapping";
import { join, pin } from "../strings/pieces";
import { appendString } from "../strings/variables";

export function viewOfCString(start: usize): Str {
  let end = start;
  while (load<u8>(end)) end++;
  return view(start, <i32>(end - start));
}

/** A temporary copy of a C string; empty for a null pointer. */
export function textOfCString(start: usize): Str {
  return start ? pin(viewOfCString(start)) : EMPTY;
}

export function copyAsCString(text: Str): usize {
  return startOf(join(text, ascii("\u0000")));
}

/** Puts a zero just past a string variable's end, and returns the address of its own bytes, which C may change. */
export function terminateString(variable: usize): usize {
  const length = lengthOf(load<Str>(variable));
  appendString(variable, ascii("\u0000"));
  store<i32>(variable, length, 4);
  return load<usize>(variable);
}

export function unavailableFunction(reason: Str): void {
  raiseWithDetail(FEATURE_UNAVAILABLE, reason);
}
