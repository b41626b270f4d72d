// Hands an image to a page, for its icon or its pointer.
import { view } from "../base/view";
import { encodeBase64 } from "../codecs/base64";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { addArgument, addNumberArgument, hasDesktop, sendRequest, startRequest } from "../host/desktop";
import { OPAQUE, paletteEntry } from "../images/default-palettes";
import { CLEAR_COLOR, heightOf, isText, isTrueColor, pixelAddress, widthOf } from "../images/image";
import { imageOf } from "../images/pages";
import { allocateScratch } from "../memory/scratch";

/** No browser shows an icon or a pointer with a longer side, so a larger image is sampled down to this. */
const LONGEST_SIDE = 256;

/** Raises an error and returns 0 unless the handle is that of a software image with pixels. */
export function graphicsImageOf(handle: i32): usize {
  const image = imageOf(handle);
  if (!image || !isText(image)) return image;
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

function colorAt(image: usize, x: i32, y: i32): u32 {
  if (isTrueColor(image)) return load<u32>(pixelAddress(image, x, y));
  const index = <i32>load<u8>(pixelAddress(image, x, y));
  return index == load<i32>(image, CLEAR_COLOR) ? 0 : paletteEntry(image, index) | OPAQUE;
}

/** Adds the pixels as blue, green, red and alpha in base 64, then their width, then the step between samples. */
export function addPictureArguments(image: usize): void {
  const step = (max(widthOf(image), heightOf(image)) - 1) / LONGEST_SIDE + 1;
  const width = (widthOf(image) - 1) / step + 1;
  const count = width * ((heightOf(image) - 1) / step + 1);
  const pixels = allocateScratch(count << 2);
  for (let i = 0; i < count; i++) store<u32>(pixels + (i << 2), colorAt(image, (i % width) * step, (i / width) * step));
  addArgument(encodeBase64(view(pixels, count << 2)));
  addNumberArgument(width);
  addNumberArgument(step);
}

/** _ICON. A tab's icon is small, so the second image is used if there is one. With no image, $EXEICON's is. */
export function setIcon(large: i32, small: i32, given: i32): void {
  let image = given & 1 ? graphicsImageOf(large) : 0;
  if (given & 2) image = graphicsImageOf(small);
  if ((given && !image) || !hasDesktop()) return;
  startRequest(ascii("icon"));
  if (image) addPictureArguments(image);
  sendRequest();
}
