// READ and RESTORE. The compiler lays the DATA items end to end, each as | length * 2 + quoted: u32 | text |.
import { EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { OUT_OF_DATA, SYNTAX_ERROR } from "../errors/codes";
import { raise } from "../errors/trapping";
import { isNumberField } from "../numbers/text/val";

let items: Str = 0;
let position: i32 = 0;

export function registerData(data: Str): void {
  items = data;
}

export function restoreData(offset: i32): void {
  position = offset;
}

function header(): i32 {
  return load<i32>(startOf(items) + position);
}

/** The next DATA item. Only `skipData` moves past it, so that a failed READ can be tried again. */
export function dataText(): Str {
  if (position < lengthOf(items)) return view(startOf(items) + position + 4, header() >> 1);
  raise(OUT_OF_DATA);
  return EMPTY;
}

export function dataNumber(): Str {
  const text = dataText();
  if (!text || (!(header() & 1) && isNumberField(text))) return text;
  raise(SYNTAX_ERROR);
  return EMPTY;
}

export function skipData(): void {
  position += 4 + (header() >> 1);
}
