// What QuickBASIC has and QB64-PE refuses: FRE, SETMEM, FILEATTR, TRON and TROFF. Also WIDTH for a file.
import { byteAt, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { useFile } from "../io/files/file-numbers";
import { APPENDS, DESCRIPTOR, hasFlag, MODE } from "../output/open-file";

const MOST_PAGES = 65536;
const PAGE_SIZE: i64 = 65536;
const APPEND_ATTRIBUTE = 8;

let tracing = false;

/** The bytes by which memory can still grow, as far as a LONG can say. */
export function freeMemory(_kind: i32): i32 {
  return <i32>min((MOST_PAGES - memory.size()) * PAGE_SIZE, <i64>i32.MAX_VALUE);
}

export function freeStringSpace(_text: Str): i32 {
  return freeMemory(0);
}

/** Attribute 1 is the mode, as QuickBASIC numbers them, and 2 is the system's descriptor. */
export function fileAttribute(number: i32, attribute: i32): i32 {
  const file = useFile(number);
  if (!file) return 0;
  if (attribute == 2) return load<i32>(file, DESCRIPTOR);
  if (attribute != 1) raise(ILLEGAL_FUNCTION_CALL);
  // QuickBASIC's numbers for RANDOM, BINARY, INPUT and OUTPUT.
  const modes = ascii("\u0004\u0020\u0001\u0002");
  return hasFlag(file, APPENDS) ? APPEND_ATTRIBUTE : byteAt(modes, load<i32>(file, MODE) - 1);
}

/** QB64-PE compiles this, and then raises the error. */
export function setFileWidth(_number: i32, _columns: i32): void {
  raise(ILLEGAL_FUNCTION_CALL);
}

export function startTracing(): void {
  tracing = true;
}

export function stopTracing(): void {
  tracing = false;
}

export function isTracing(): bool {
  return tracing;
}
