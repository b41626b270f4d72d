// What hardware images are drawn on when their target is the screen. The layer lies over the page that is shown,
// is no part of that page, and lasts for one frame.
import { byteSizeOf, pixelsOf } from "./image";
import { hasScreenSize, screenSizedImage } from "./size";

let layer: usize = 0;
let inUse = false;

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
