// The size of the screen in pixels, which for a text page depends on its font.
import { OUT_OF_MEMORY } from "../errors/codes";
import { abortWithError } from "../errors/report";
import { heightOfFont, widthOfFont } from "./font-metrics";
import { fontOf, heightOf, isText, TRUE_COLOR_MODE, widthOf } from "./image";
import { createUnlistedImage, destroyImage } from "./lifetime";
import { displayed } from "./pages";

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
