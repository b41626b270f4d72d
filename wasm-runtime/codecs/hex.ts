// Bytes as pairs of hexadecimal digits.

function digitOf(value: u32): u32 {
  return value + (value < 10 ? 48 : 55);
}

/** In capitals. */
export function storeHexByte(target: usize, byte: u32): void {
  store<u16>(target, digitOf(byte >> 4) | (digitOf(byte & 15) << 8));
}
