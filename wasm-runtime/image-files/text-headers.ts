// Reads the headers that PGM, PPM and HDR files have in plain text.
import { HASH, LINE_FEED, ZERO } from "../base/characters";
import { SPACE } from "../base/view";
import { byteAtOffset, bytesLeft, position, readByte } from "../codecs/reader";

export function skipLine(): void {
  while (bytesLeft() && readByte() != LINE_FEED);
}

/** Reads a number, skipping the blanks and comments before it and one byte after it. */
export function readDecimal(): u32 {
  while (bytesLeft() && (byteAtOffset(position) <= SPACE || byteAtOffset(position) == HASH))
    if (readByte() == HASH) skipLine();
  let value: u32 = 0;
  for (let digit: u32; (digit = readByte() - ZERO) < 10;) value = min(value, 100_000_000) * 10 + digit;
  return value;
}
