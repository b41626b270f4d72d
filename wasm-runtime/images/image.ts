// An image: a page of the screen, a surface from _NEWIMAGE, a hardware image, or the stand-in for the console.
// Its record stays at one address for its whole life. Each field is at one of the offsets below, so that
// `load<i32>(image, VIEW_LEFT)` reads it. A field is an i32 unless its comment says otherwise.
//
//   0                         60             96                                      184        200         232
//   | pixels, format, colours | font, cursor | geometry: VIEW, WINDOW, the pen, DRAW | hardware | refreshes |
import { Str, view } from "../base/view";

/** Rows follow each other with no gap. A text cell is a character, then its attribute. */
export const PIXELS: usize = 0;
/** The size, in cells for a text image and otherwise in pixels. */
export const WIDTH: usize = 4;
export const HEIGHT: usize = 8;
/** 1 with a palette, 2 for text, and 4 for 32-bit colour. */
export const BYTES_PER_PIXEL: usize = 12;
/** 1, 2, 4, 8, 16 for text, or 32. */
export const BITS_PER_PIXEL: usize = 16;
/** The bits of a colour that count. */
export const COLOR_MASK: usize = 20;
/** As _NEWIMAGE takes it: 0 to 2, 7 to 13, 256 or 32. */
export const MODE: usize = 24;
/** The address of 256 32-bit colours, which a screen's pages share. It is 0 for a 32-bit image. */
export const PALETTE: usize = 28;
export const FOREGROUND: usize = 32;
export const BACKGROUND: usize = 36;
/** 0 after _DONTBLEND. */
export const BLENDS: usize = 40;
/** The palette index that _CLEARCOLOR made transparent, or -1. */
export const CLEAR_COLOR: usize = 44;
export const FLAGS: usize = 48;
export const HANDLE: usize = 52;
/** The lock of its _MEMIMAGE blocks, or 0. */
export const LOCK: usize = 56;

/** 8, 14 or 16; one more for the double width of 40 columns; or a loaded font's handle. */
export const FONT: usize = 60;
/** The text cursor, counted from 1. With a proportional font the column counts pixels. */
export const CURSOR_COLUMN: usize = 64;
export const CURSOR_ROW: usize = 68;
/** The rows that VIEW PRINT scrolls. */
export const TOP_ROW: usize = 72;
export const BOTTOM_ROW: usize = 76;
/** 1 while the cursor waits in a row's last column, to wrap when the next character comes. */
export const CURSOR_HELD: usize = 80;
export const CURSOR_SHOWN: usize = 84;
export const PRINT_MODE: usize = 88;
/** DRAW's colour. */
export const DRAW_COLOR: usize = 92;

// The fields from here to GEOMETRY_END follow the program from one active page to the next.
export const GEOMETRY: usize = 96;
/** The VIEW rectangle, in pixels of the image. All four edges are inside it. */
export const VIEW_LEFT: usize = 96;
export const VIEW_TOP: usize = 100;
export const VIEW_RIGHT: usize = 104;
export const VIEW_BOTTOM: usize = 108;
/** Added to coordinates: the rectangle's corner after VIEW, and 0 after VIEW SCREEN. */
export const VIEW_OFFSET_X: usize = 112;
export const VIEW_OFFSET_Y: usize = 116;
export const MAPPING: usize = 120;
/** f32s. WINDOW maps x to `x * SCALE_X + SHIFT_X`, before the view's offset is added. */
export const SCALE_X: usize = 124;
export const SCALE_Y: usize = 128;
export const SHIFT_X: usize = 132;
export const SHIFT_Y: usize = 136;
/** f32s: the corners that WINDOW was given. */
export const WINDOW_LEFT: usize = 140;
export const WINDOW_TOP: usize = 144;
export const WINDOW_RIGHT: usize = 148;
export const WINDOW_BOTTOM: usize = 152;
/** f32s: the graphics cursor, in the program's coordinates. */
export const PEN_X: usize = 156;
export const PEN_Y: usize = 160;
/** f64s: DRAW's angle, which starts at 0, and its scale, which starts at 1. */
export const DRAW_ANGLE: usize = 168;
export const DRAW_SCALE: usize = 176;
export const GEOMETRY_END: usize = 184;

// These are 0 except in hardware images and layers.
/** The address of its depth buffer, once software has needed one. */
export const DEPTHS: usize = 184;
export const DEPTH_MODE: usize = 188;
/** The number of its copy on the GPU. */
export const TEXTURE: usize = 192;
/** The frame in which the GPU last drew on it, or 0 if PIXELS are up to date. */
export const DRAWN_IN_FRAME: usize = 196;

// See graphics/refreshing.ts.
/** The address of its table of dirty tiles, or 0 while they are not tracked. */
export const DIRTY_TILES: usize = 200;
/** How many more refreshes go by before tracking is tried again. */
export const UNTRACKED_REFRESHES: usize = 204;
/** The box of the image's last refresh, as four i32s: left, top, right and bottom. */
export const LAST_REFRESH_BOX: usize = 208;
/** The colour and the way of that refresh, as two i32s. */
export const LAST_REFRESH_INK: usize = 224;
export const RECORD_SIZE: usize = 232;

// The bits of FLAGS.
export const IS_PAGE = 1;
export const IS_CONSOLE = 2;
export const IS_HARDWARE = 4;
export const SHARES_PALETTE = 8;

// The values of MAPPING.
export const NO_MAPPING = 0;
export const VIEW_MAPPING = 1;
/** There is a WINDOW, with or without a VIEW. */
export const WINDOW_MAPPING = 2;

// The values of PRINT_MODE.
export const KEEP_BACKGROUND = 1;
export const ONLY_BACKGROUND = 2;
export const FILL_BACKGROUND = 3;

export const TEXT_MODE = 0;
export const TRUE_COLOR_MODE = 32;
/** What a program asks for to get a hardware image. Its MODE is then 32. */
export const HARDWARE_MODE = 33;

export function pixelsOf(image: usize): usize {
  return load<usize>(image, PIXELS);
}

export function widthOf(image: usize): i32 {
  return load<i32>(image, WIDTH);
}

export function heightOf(image: usize): i32 {
  return load<i32>(image, HEIGHT);
}

export function bytesPerPixelOf(image: usize): i32 {
  return load<i32>(image, BYTES_PER_PIXEL);
}

/** The bytes from a pixel to the one below it. */
export function strideOf(image: usize): i32 {
  return widthOf(image) * bytesPerPixelOf(image);
}

export function byteSizeOf(image: usize): usize {
  return widthOf(image) * heightOf(image) * bytesPerPixelOf(image);
}

export function pixelBytesOf(image: usize): Str {
  return view(pixelsOf(image), <i32>byteSizeOf(image));
}

/** The address of a pixel or a cell. The coordinates count from 0, and are not checked. */
// @inline
export function pixelAddress(image: usize, x: i32, y: i32): usize {
  return pixelsOf(image) + (y * widthOf(image) + x) * bytesPerPixelOf(image);
}

export function modeOf(image: usize): i32 {
  return load<i32>(image, MODE);
}

export function colorMaskOf(image: usize): u32 {
  return load<u32>(image, COLOR_MASK);
}

export function paletteOf(image: usize): usize {
  return load<usize>(image, PALETTE);
}

export function foregroundOf(image: usize): u32 {
  return load<u32>(image, FOREGROUND);
}

export function backgroundOf(image: usize): u32 {
  return load<u32>(image, BACKGROUND);
}

export function setColors(image: usize, foreground: u32, background: u32): void {
  store<u32>(image, foreground, FOREGROUND);
  store<u32>(image, background, BACKGROUND);
}

export function resetDrawSettings(image: usize): void {
  store<f64>(image, 0, DRAW_ANGLE);
  store<f64>(image, 1, DRAW_SCALE);
}

export function fontOf(image: usize): i32 {
  return load<i32>(image, FONT);
}

export function handleOf(image: usize): i32 {
  return load<i32>(image, HANDLE);
}

/** Of the images that can be drawn on, only a hardware layer has no handle. */
export function isHardwareLayer(target: usize): bool {
  return !handleOf(target);
}

/** Whether the image holds text cells, as the console's does too. */
export function isText(image: usize): bool {
  return modeOf(image) == TEXT_MODE;
}

export function isTrueColor(image: usize): bool {
  return modeOf(image) == TRUE_COLOR_MODE;
}

export function blends(image: usize): bool {
  return load<i32>(image, BLENDS) != 0;
}

export function hasFlag(image: usize, flag: i32): bool {
  return (load<i32>(image, FLAGS) & flag) != 0;
}

export function setFlag(image: usize, flag: i32, on: bool): void {
  const flags = load<i32>(image, FLAGS);
  store<i32>(image, on ? flags | flag : flags & ~flag, FLAGS);
}
