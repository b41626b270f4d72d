// _BLEND, _DONTBLEND, _CLEARCOLOR and _SETALPHA.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { OPAQUE } from "../images/default-palettes";
import { BLENDS, blends, byteSizeOf, CLEAR_COLOR, isText, isTrueColor, pixelsOf } from "../images/image";
import { anyImageOrDestination, imageOrDestination } from "../images/pages";
import { noteAnyChange } from "./dirty-tiles";

// The bits of _SETALPHA's `given`.
const HAS_COLOR = 1;
const HAS_RANGE = 2;
const HAS_HANDLE = 4;

export function startBlending(handle: i32, given: i32): void {
  const image = anyImageOrDestination(handle, given);
  if (image && !isTrueColor(image)) raise(ILLEGAL_FUNCTION_CALL);
  else if (image) store<i32>(image, 1, BLENDS);
}

export function stopBlending(handle: i32, given: i32): void {
  const image = anyImageOrDestination(handle, given);
  if (image && isTrueColor(image)) store<i32>(image, 0, BLENDS);
}

export function isBlending(handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  return image && isTrueColor(image) && blends(image) ? -1 : 0;
}

function withAlpha(colors: v128, alphas: v128, lows: v128, highs: v128): v128 {
  const matches = i32x4.eq(colors, i8x16.min_u(i8x16.max_u(colors, lows), highs));
  return v128.bitselect(alphas, colors, v128.and(matches, i32x4.splat(OPAQUE)));
}

/** Sets the alpha of each pixel whose four channels all lie between those of two colours. */
function setAlphaBetween(image: usize, alpha: u32, first: u32, second: u32): void {
  const lows = i8x16.min_u(i32x4.splat(first), i32x4.splat(second));
  const highs = i8x16.max_u(i32x4.splat(first), i32x4.splat(second));
  const alphas = i32x4.splat(alpha << 24);
  const end = pixelsOf(image) + byteSizeOf(image);
  let next = pixelsOf(image);
  noteAnyChange(image);
  for (; next + 16 <= end; next += 16) v128.store(next, inline.always(withAlpha(v128.load(next), alphas, lows, highs)));
  for (; next < end; next += 4)
    store<u32>(next, i32x4.extract_lane(withAlpha(v128.load32_zero(next), alphas, lows, highs), 0));
}

export function setAlpha(alpha: u32, first: u32, second: u32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given & HAS_HANDLE);
  if (!image) return;
  if (!isTrueColor(image) || alpha > 255) return raise(ILLEGAL_FUNCTION_CALL);
  setAlphaBetween(image, alpha, first, given & HAS_RANGE ? second : given & HAS_COLOR ? first : -1);
}

/** A 32-bit image has its pixels changed. Others note the palette index, or the text cell, that is left out. */
export function setClearColor(color: u32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given);
  if (!image) return;
  if (isTrueColor(image)) setAlphaBetween(image, 0, color & ~OPAQUE, color | OPAQUE);
  else if (color >> (isText(image) ? 16 : 8)) raise(ILLEGAL_FUNCTION_CALL);
  else store<i32>(image, color, CLEAR_COLOR);
}

export function dropClearColor(_none: i32, handle: i32, given: i32): void {
  const image = imageOrDestination(handle, given);
  if (image) store<i32>(image, -1, CLEAR_COLOR);
}

export function clearColorOf(handle: i32, given: i32): i32 {
  const image = imageOrDestination(handle, given);
  return image && !isTrueColor(image) ? load<i32>(image, CLEAR_COLOR) : 0;
}
