// The keywords that make, free, choose and measure images.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { noteAnyChange } from "../graphics/dirty-tiles";
import { copyWholeImage } from "../graphics/refreshing";
import { PALETTE_SIZE } from "../images/default-palettes";
import { assignFont } from "../images/font-metrics";
import { findImage, makeHardware, NO_IMAGE } from "../images/handles";
import { backgroundOf, BLENDS, bytesPerPixelOf, CLEAR_COLOR, colorMaskOf, fontOf, foregroundOf } from "../images/image";
import { handleOf, HARDWARE_MODE, hasFlag, heightOf, IS_CONSOLE, IS_HARDWARE, IS_PAGE, isText } from "../images/image";
import { isTrueColor, LOCK, modeOf, paletteOf, pixelBytesOf, PRINT_MODE, setColors, widthOf } from "../images/image";
import { createImage, destroyImage, duplicateImage } from "../images/lifetime";
import { isImageMode } from "../images/mode-facts";
import { anyImageOrDestination, destination, displayed, imageOf, imageOrDestination, pageAt } from "../images/pages";
import { setDestination, setSource, source } from "../images/pages";
import { createLock } from "../language/locks";
import { memOfImage } from "../language/mem-blocks";
import { consoleImage } from "./modes";

function adoptSettings(image: usize, model: usize): void {
  if (paletteOf(model)) memory.copy(paletteOf(image), paletteOf(model), PALETTE_SIZE);
  assignFont(image, fontOf(model));
  setColors(image, foregroundOf(model), backgroundOf(model));
  store<i32>(image, load<i32>(model, CLEAR_COLOR), CLEAR_COLOR);
  store<i32>(image, load<i32>(model, BLENDS), BLENDS);
  store<i32>(image, load<i32>(model, PRINT_MODE), PRINT_MODE);
}

export function newImage(width: i32, height: i32, mode: i32, given: i32): i32 {
  if (width <= 0 || height <= 0 || !isImageMode(mode)) {
    raise(ILLEGAL_FUNCTION_CALL);
    return 0;
  }
  const image = createImage(width, height, given ? mode : modeOf(destination));
  if (!image) return NO_IMAGE;
  if (!given) adoptSettings(image, destination);
  return handleOf(image);
}

export function copyImage(handle: i32, mode: i32, given: i32): i32 {
  const original = imageOf(handle);
  if (!original) return 0;
  const toHardware = mode == HARDWARE_MODE && isTrueColor(original);
  if (given && !toHardware && mode != modeOf(original)) {
    raise(ILLEGAL_FUNCTION_CALL);
    return NO_IMAGE;
  }
  const image = duplicateImage(original);
  if (!image) return NO_IMAGE;
  if (toHardware) makeHardware(image);
  return handleOf(image);
}

export function freeImage(handle: i32, given: i32): void {
  const image = anyImageOrDestination(handle, given);
  if (!image) return;
  if (hasFlag(image, IS_PAGE | IS_CONSOLE)) return raise(ILLEGAL_FUNCTION_CALL);
  if (image == destination) setDestination(displayed);
  if (image == source) setSource(displayed);
  destroyImage(image);
}

export function chooseDestination(handle: i32): void {
  const image = imageOf(handle);
  if (image) setDestination(image);
}

export function chooseSource(handle: i32): void {
  const image = imageOf(handle);
  if (image) setSource(image);
}

export function destinationHandle(): i32 {
  return handleOf(destination);
}

export function sourceHandle(): i32 {
  return handleOf(source);
}

export function displayHandle(): i32 {
  return handleOf(displayed);
}

export function imageWidth(handle: i32, given: i32): i32 {
  const image = anyImageOrDestination(handle, given);
  return image ? widthOf(image) : 0;
}

export function imageHeight(handle: i32, given: i32): i32 {
  const image = anyImageOrDestination(handle, given);
  return image ? heightOf(image) : 0;
}

export function pixelSize(handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  return image && !isText(image) ? bytesPerPixelOf(image) : 0;
}

/** _MEMIMAGE. After an error it returns the console's block, which the statement never gets to store. */
export function memImage(handle: i32, given: i32): usize {
  let image = imageOrDestination(handle, given);
  if (!image) image = consoleImage;
  if (!load<usize>(image, LOCK)) store<usize>(image, createLock(0, 0), LOCK);
  noteAnyChange(image);
  const pixels = pixelBytesOf(image);
  return memOfImage(pixels, bytesPerPixelOf(image), load<usize>(image, LOCK), handleOf(image));
}

export function copyPage(from: i32, to: i32): void {
  const original = from < 0 ? findImage(from) : pageAt(from);
  const copy = to < 0 ? findImage(to) : pageAt(to);
  if (!original || !copy || hasFlag(original, IS_HARDWARE) || hasFlag(copy, IS_HARDWARE))
    return raise(ILLEGAL_FUNCTION_CALL);
  const sameSize = widthOf(original) == widthOf(copy) && heightOf(original) == heightOf(copy);
  if (!sameSize || bytesPerPixelOf(original) != bytesPerPixelOf(copy) || colorMaskOf(copy) < colorMaskOf(original))
    return raise(ILLEGAL_FUNCTION_CALL);
  copyWholeImage(original, copy);
}
