// Statements that change bytes in place. Each target is a fixed-length string, or comes from `writableString`.
import { copyBytes, fillBytes } from "../base/bytes";
import { lengthOf, SPACE, startOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { mid, midToEnd } from "./slices";

/** LSET, and assignment to a fixed-length string. */
export function alignLeft(target: Str, text: Str): void {
  const copied = min(lengthOf(target), lengthOf(text));
  copyBytes(startOf(target), startOf(text), copied);
  fillBytes(startOf(target) + copied, SPACE, lengthOf(target) - copied);
}

export function alignRight(target: Str, text: Str): void {
  const copied = min(lengthOf(target), lengthOf(text));
  const padding = lengthOf(target) - copied;
  copyBytes(startOf(target) + padding, startOf(text), copied);
  fillBytes(startOf(target), SPACE, padding);
}

/** The MID$ statement. Whatever would land before the first position is dropped. */
export function overwrite(target: Str, position: i32, count: i32, text: Str): void {
  const window = mid(target, position, count);
  const source = position < 1 ? midToEnd(text, 2 - position) : text;
  copyBytes(startOf(window), startOf(source), min(lengthOf(window), lengthOf(source)));
}

/** The ASC statement. */
export function setCodeAt(target: Str, position: i32, code: i32): void {
  if (<u32>(position - 1) < <u32>lengthOf(target)) store<u8>(startOf(target) + position - 1, code);
  else raise(ILLEGAL_FUNCTION_CALL);
}
