// Colours by hue (0 to 360), saturation and brightness (0 to 100). None of this needs a screen.

function fraction(percent: f64): f64 {
  return min(max(percent, 0), 100) / 100;
}

function level(share: f64): u32 {
  const scaled = share * 255;
  return <u32>scaled + <u32>(scaled - floor(scaled) >= 0.5);
}

/** Red's level in each sixth of the colour wheel is: full, falling, least, least, rising, full. */
function channel(sixth: i32, progress: f64, saturation: f64, brightness: f64): u32 {
  const loss: f64 = sixth == 1 ? progress : sixth == 4 ? 1 - progress : sixth == 2 || sixth == 3 ? 1 : 0;
  return level(brightness * (1 - saturation * loss));
}

export function colorFromHsb(hue: f64, saturation: f64, brightness: f64, alpha: f64): u32 {
  const turned = min(max(hue, 0), 360) / 60;
  let color = level(fraction(alpha));
  // Green lags red by two sixths, and blue by four.
  for (let lead = 6; lead > 0; lead -= 2) {
    const sixth = (<i32>turned + lead) % 6;
    color = (color << 8) | channel(sixth, turned - floor(turned), fraction(saturation), fraction(brightness));
  }
  return color;
}

function shareAt(color: u32, shift: i32): f64 {
  return <f64>((color >> shift) & 255) / 255;
}

function brightest(color: u32): f64 {
  return max(max(shareAt(color, 16), shareAt(color, 8)), shareAt(color, 0));
}

function spread(color: u32): f64 {
  return brightest(color) - min(min(shareAt(color, 16), shareAt(color, 8)), shareAt(color, 0));
}

export function hueOfColor(color: u32): f64 {
  const red = shareAt(color, 16);
  const green = shareAt(color, 8);
  const blue = shareAt(color, 0);
  if (!spread(color)) return 0;
  if (red == brightest(color)) return ((green - blue) / spread(color) + (green < blue ? 6 : 0)) * 60;
  return (green == brightest(color) ? 2 + (blue - red) / spread(color) : 4 + (red - green) / spread(color)) * 60;
}

export function saturationOfColor(color: u32): f64 {
  return spread(color) ? (spread(color) / brightest(color)) * 100 : 0;
}

export function brightnessOfColor(color: u32): f64 {
  return brightest(color) * 100;
}
