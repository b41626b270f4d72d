// What hardware images are drawn on when their target is the screen. The layer lies over the page that is shown,
// is no part of that page, and lasts for one frame.

import { OUT_OF_MEMORY } from "../errors/codes";
import { abortWithError } from "../errors/report";
import { heightOfFont, widthOfFont } from "./font-metrics";
import { byteSizeOf, fontOf, heightOf, isText, pixelsOf, TRUE_COLOR_MODE, widthOf } from "./image";
import { createUnlistedImage, destroyImage } from "./lifetime";
import { displayed } from "./pages";

let layer: usize = 0;
let inUse = false;

export function screenWidthInPixels(): i32 {
  return widthOf(displayed) * (isText(displayed) ? widthOfFont(fontOf(displayed)) : 1);
}

export function screenHeightInPixels(): i32 {
  return heightOf(displayed) * (isText(displayed) ? heightOfFont(fontOf(displayed)) : 1);
}

export function hasScreenSize(image: usize): bool {
  return image != 0 && widthOf(image) == screenWidthInPixels() && heightOf(image) == screenHeightInPixels();
}

/** A 32-bit image as large as the screen: `old`, which may be 0, or else a new one in its place. */
export function screenSizedImage(old: usize): usize {
  if (hasScreenSize(old)) return old;
  if (old) destroyImage(old);
  const image = createUnlistedImage(screenWidthInPixels(), screenHeightInPixels(), TRUE_COLOR_MODE);
  if (!image) abortWithError(OUT_OF_MEMORY);
  return image;
}

/** The image to draw on. It starts each frame transparent. */
export function hardwareLayer(): usize {
  layer = screenSizedImage(layer);
  if (!inUse) memory.fill(pixelsOf(layer), 0, byteSizeOf(layer));
  inUse = true;
  return layer;
}

/** What this frame has drawn, or 0. */
export function drawnHardwareLayer(): usize {
  return inUse && hasScreenSize(layer) ? layer : 0;
}

export function endHardwareFrame(): void {
  inUse = false;
}
