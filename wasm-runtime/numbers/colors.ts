// 32-bit colours: | alpha | red | green | blue | from the top byte down.

function clampChannel(level: i32): u32 {
  return min(max(level, 0), 255);
}

/** _RGBA32. Saturating narrowing clamps all four channels at once, in little enough code to be inlined. */
export function colorFromChannels(red: i32, green: i32, blue: i32, alpha: i32): u32 {
  const levels = i32x4(blue, green, red, alpha);
  const words = i16x8.narrow_i32x4_s(levels, levels);
  return i32x4.extract_lane(i8x16.narrow_i16x8_u(words, words), 0);
}

export function colorFromGray(level: i32, alpha: i32): u32 {
  return (clampChannel(alpha) << 24) | (clampChannel(level) * 0x010101);
}

export function alphaChannel(color: u32): i32 {
  return color >> 24;
}

export function redChannel(color: u32): i32 {
  return (color >> 16) & 255;
}

export function greenChannel(color: u32): i32 {
  return (color >> 8) & 255;
}

export function blueChannel(color: u32): i32 {
  return color & 255;
}
