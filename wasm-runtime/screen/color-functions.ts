// The colour functions whose answer depends on an image: _RGB, _RED and their kin, and its current colours.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { blueChannel, colorFromChannels, greenChannel, redChannel } from "../numbers/colors";
import { lastPaletteIndexOf, OPAQUE, paletteEntry } from "./default-palettes";
import { backgroundOf, CLEAR_COLOR, colorMaskOf, foregroundOf, isTrueColor } from "./image";
import { imageOrDestination } from "./pages";

/** The first of the palette's colours whose channels differ least, in sum. */
function nearestPaletteIndex(image: usize, color: u32): u32 {
  let best = 0;
  let least = i32.MAX_VALUE;
  for (let index = 0; index <= <i32>lastPaletteIndexOf(image) && least; index++) {
    const entry = paletteEntry(image, index);
    const distance =
      abs(redChannel(entry) - redChannel(color)) +
      abs(greenChannel(entry) - greenChannel(color)) +
      abs(blueChannel(entry) - blueChannel(color));
    if (distance < least) best = index;
    least = min(least, distance);
  }
  return best;
}

export function imageRgba(red: i32, green: i32, blue: i32, alpha: i32, handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  const color = colorFromChannels(red, green, blue, alpha);
  if (!image || isTrueColor(image)) return color;
  const clear = load<i32>(image, CLEAR_COLOR);
  return alpha <= 0 && clear >= 0 ? clear : nearestPaletteIndex(image, color);
}

export function imageRgb(red: i32, green: i32, blue: i32, handle: i32, given: i32): u32 {
  return imageRgba(red, green, blue, 255, handle, given);
}

function asTrueColor(color: u32, handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  if (!image || isTrueColor(image)) return color;
  if (color > min<u32>(colorMaskOf(image), 255)) {
    raise(ILLEGAL_FUNCTION_CALL);
    return 0;
  }
  const entry = paletteEntry(image, color);
  return color == load<u32>(image, CLEAR_COLOR) ? entry & ~OPAQUE : entry | OPAQUE;
}

export function imageRed(color: u32, handle: i32, given: i32): i32 {
  return redChannel(asTrueColor(color, handle, given));
}

export function imageGreen(color: u32, handle: i32, given: i32): i32 {
  return greenChannel(asTrueColor(color, handle, given));
}

export function imageBlue(color: u32, handle: i32, given: i32): i32 {
  return blueChannel(asTrueColor(color, handle, given));
}

export function imageAlpha(color: u32, handle: i32, given: i32): i32 {
  return asTrueColor(color, handle, given) >> 24;
}

export function defaultColor(handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  return image ? foregroundOf(image) : 0;
}

export function backgroundColor(handle: i32, given: i32): u32 {
  const image = imageOrDestination(handle, given);
  return image ? backgroundOf(image) : 0;
}
