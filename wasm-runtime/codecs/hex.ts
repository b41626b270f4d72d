// Bytes as pairs of hexadecimal digits.

function digitOf(value: u32): u32 {
  return value + (value < 10 ? 48 : 55);
}

/** In capitals. */
export function storeHexByte(target: usize, byte: u32): void {
  store<u16>(target, digitOf(byte >> 4) | (digitOf(byte & 15) << 8));
}

/** -1 for a character that is not a digit. */
export function hexValue(character: i32): i32 {
  if (<u32>(character - 48) < 10) return character - 48;
  return <u32>((character | 32) - 97) < 6 ? (character | 32) - 87 : -1;
}
