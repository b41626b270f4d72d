// Which character of a loaded font each byte stands for: that of code page 437, until _MAPUNICODE changes it.
import { pictureOfByte } from "../base/code-page";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";

const mapping = memory.data(2 * 256, 2);
let hasMapping = false;
/** Whether the bytes from 32 to 126 still stand for the code points of the same numbers. */
export let keepsAscii = true;

function fillMapping(): void {
  hasMapping = true;
  for (let byte = 0; byte < 256; byte++) store<u16>(mapping + 2 * byte, pictureOfByte(byte));
}

/** The address of a u16 code point for each byte. */
export function codePage(): usize {
  if (!hasMapping) fillMapping();
  return mapping;
}

export function mapUnicode(point: i32, byte: i32): void {
  if (<u32>point > 0xffff || <u32>byte > 255) return raise(ILLEGAL_FUNCTION_CALL);
  store<u16>(codePage() + 2 * byte, point);
  if (byte < 128 && point != byte) keepsAscii = false;
}

export function mappedUnicode(byte: i32): i32 {
  if (<u32>byte <= 255) return load<u16>(codePage() + 2 * byte);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}
