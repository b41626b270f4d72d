// Making, copying and destroying images.
import { swapBytes } from "../base/bytes";
import { FREE_TEXTURE, isLiveTexture, queueCommand } from "../host/gpu";
import { releaseLock } from "../language/locks";
import { allocate, allocateZeros, free, LARGEST_ALLOCATION, tryAllocate } from "../memory/heap";
import { OPAQUE, PALETTE_SIZE, restorePalette } from "./default-palettes";
import { assignFont } from "./font-metrics";
import { giveHandle, releaseHandle } from "./handles";
import { BACKGROUND, BITS_PER_PIXEL, BLENDS, BYTES_PER_PIXEL, byteSizeOf, CLEAR_COLOR, COLOR_MASK } from "./image";
import { colorMaskOf, DRAW_COLOR, DRAW_SCALE, FILL_BACKGROUND, FLAGS, FOREGROUND, HANDLE, hasFlag } from "./image";
import { HEIGHT, heightOf, isText, isTrueColor, LOCK, MODE, modeOf, PALETTE, paletteOf, PEN_X, PEN_Y } from "./image";
import { PIXELS, pixelsOf, PRINT_MODE, RECORD_SIZE, SCALE_X, SCALE_Y, SHARES_PALETTE, TEXT_MODE } from "./image";
import { TRUE_COLOR_MODE, VIEW_BOTTOM, VIEW_RIGHT, WIDTH, widthOf, WINDOW_BOTTOM, WINDOW_RIGHT } from "./image";
import { DEPTHS, DIRTY_TILES, TEXTURE } from "./image";
import { bitsOfMode, fontOfMode } from "./mode-facts";

/** A space, grey on black. */
export const BLANK_CELL = 0x0720;

export function resetColors(image: usize): void {
  const color: u32 = isText(image) ? 7 : isTrueColor(image) ? 0xffffffff : colorMaskOf(image) & 15;
  store<u32>(image, color, FOREGROUND);
  store<u32>(image, color, DRAW_COLOR);
  store<u32>(image, isTrueColor(image) ? OPAQUE : 0, BACKGROUND);
}

function startGeometry(image: usize): void {
  store<i32>(image, widthOf(image) - 1, VIEW_RIGHT);
  store<i32>(image, heightOf(image) - 1, VIEW_BOTTOM);
  store<f32>(image, <f32>(widthOf(image) - 1), WINDOW_RIGHT);
  store<f32>(image, <f32>(heightOf(image) - 1), WINDOW_BOTTOM);
  store<f32>(image, 1, SCALE_X);
  store<f32>(image, 1, SCALE_Y);
  store<f32>(image, <f32>widthOf(image) / 2, PEN_X);
  store<f32>(image, <f32>heightOf(image) / 2, PEN_Y);
  store<f64>(image, 1, DRAW_SCALE);
}

function fillCells(start: usize, count: i32, cell: i32): void {
  for (let i = 0; i < count; i++) store<u16>(start + (i << 1), cell);
}

/** A blank image with no handle, for the runtime's own use. The size is positive. Returns 0 when there is no room. */
export function createUnlistedImage(width: i32, height: i32, mode: i32): usize {
  const bits = bitsOfMode(mode);
  const bytes = (bits + 7) >> 3;
  const size = <u64>width * <u64>height * <u64>bytes;
  const pixels = size <= <u64>LARGEST_ALLOCATION ? tryAllocate(<usize>size) : 0;
  if (!pixels) return 0;
  if (mode == TEXT_MODE) fillCells(pixels, width * height, BLANK_CELL);
  else memory.fill(pixels, 0, <usize>size);

  const image = allocateZeros(RECORD_SIZE);
  store<usize>(image, pixels, PIXELS);
  store<i32>(image, width, WIDTH);
  store<i32>(image, height, HEIGHT);
  store<i32>(image, bytes, BYTES_PER_PIXEL);
  store<i32>(image, bits, BITS_PER_PIXEL);
  store<u32>(image, (<u32>-1) >> (32 - bits), COLOR_MASK);
  store<i32>(image, mode, MODE);
  store<i32>(image, 1, BLENDS);
  store<i32>(image, -1, CLEAR_COLOR);
  store<i32>(image, FILL_BACKGROUND, PRINT_MODE);
  if (mode != TRUE_COLOR_MODE) store<usize>(image, allocateZeros(PALETTE_SIZE), PALETTE);
  restorePalette(image);
  resetColors(image);
  assignFont(image, fontOfMode(mode));
  startGeometry(image);
  return image;
}

/** A blank image with a handle. The size is positive. Returns 0 when there is no room. */
export function createImage(width: i32, height: i32, mode: i32): usize {
  const image = createUnlistedImage(width, height, mode);
  if (image) giveHandle(image);
  return image;
}

/** A copy of an image, with a new handle. Returns 0 when there is no room. */
export function duplicateImage(original: usize): usize {
  const pixels = tryAllocate(byteSizeOf(original));
  if (!pixels) return 0;
  const image = allocate(RECORD_SIZE);
  memory.copy(pixels, pixelsOf(original), byteSizeOf(original));
  memory.copy(image, original, RECORD_SIZE);
  store<usize>(image, pixels, PIXELS);
  store<i32>(image, 0, FLAGS);
  store<usize>(image, 0, LOCK);
  store<usize>(image, 0, DIRTY_TILES);
  if (paletteOf(original)) {
    store<usize>(image, allocate(PALETTE_SIZE), PALETTE);
    memory.copy(paletteOf(image), paletteOf(original), PALETTE_SIZE);
  }
  giveHandle(image);
  return image;
}

/** Makes an image as new, at this size, under its old handle. Returns false when there is no room. */
export function renewImage(image: usize, width: i32, height: i32): bool {
  const fresh = createUnlistedImage(width, height, modeOf(image));
  if (!fresh) return false;
  swapBytes(image, fresh, RECORD_SIZE);
  swapBytes(image + HANDLE, fresh + HANDLE, 4);
  store<i32>(image, load<i32>(fresh, FLAGS), FLAGS);
  destroyImage(fresh);
  return true;
}

export function destroyImage(image: usize): void {
  releaseHandle(image);
  releaseLock(load<usize>(image, LOCK));
  if (paletteOf(image) && !hasFlag(image, SHARES_PALETTE)) free(paletteOf(image));
  if (isLiveTexture(load<i32>(image, TEXTURE))) queueCommand(FREE_TEXTURE, load<i32>(image, TEXTURE));
  if (load<usize>(image, DEPTHS)) free(load<usize>(image, DEPTHS));
  if (load<usize>(image, DIRTY_TILES)) free(load<usize>(image, DIRTY_TILES));
  free(pixelsOf(image));
  free(image);
}
