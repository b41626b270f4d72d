// Reads the headers that PGM, PPM and HDR files have in plain text.
import { byteAtOffset, bytesLeft, position, readByte } from "../codecs/reader";
import { HASH, LINE_FEED, ZERO } from "../strings/characters";
import { SPACE } from "../strings/view";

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
