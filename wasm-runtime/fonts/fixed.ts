// Fixed-point arithmetic. Glyphs are laid out in 64ths of a pixel, and scales have 16 bits of fraction.
// Halves round away from zero.

export const PIXEL = 64;
export const ONE = 0x10000;

export function shiftRounded(value: i64, bits: i32): i32 {
  return <i32>((value + ((<i64>1) << (bits - 1)) + (value >> 63)) >> bits);
}

export function scaleBy(value: i32, scale: i32): i32 {
  return shiftRounded(<i64>value * scale, 16);
}

/** value * numerator / denominator, or 0 if that has no meaning. */
export function proportion(value: i32, numerator: i32, denominator: i32): i32 {
  if (!denominator) return 0;
  const product = <i64>value * numerator;
  const divisor = abs(<i64>denominator);
  const size = <i32>((abs(product) + (divisor >> 1)) / divisor);
  return product < 0 != denominator < 0 ? -size : size;
}

/** Rounds 64ths to a whole pixel. Unlike in the other functions, halves round up. */
export function roundToPixel(value: i32): i32 {
  return (value + PIXEL / 2) & -PIXEL;
}
