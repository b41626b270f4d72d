// 32-bit colours: | alpha | red | green | blue | from the top byte down.

function clampChannel(level: i32): u32 {
  return min(max(level, 0), 255);
}

export function colorFromChannels(red: i32, green: i32, blue: i32, alpha: i32): u32 {
  return (clampChannel(alpha) << 24) | (clampChannel(red) << 16) | (clampChannel(green) << 8) | clampChannel(blue);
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
